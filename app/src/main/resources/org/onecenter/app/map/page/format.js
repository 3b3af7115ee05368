// Numbers, times and events as words.

/** Times past this, in 1973, are read as Unix time. */
const UNIX_FROM = 1e8;

function fixed(value, decimals) {
  const text = value.toFixed(Math.min(Math.max(decimals, 0), 12));
  return Number(text) === 0 ? text.replace('-', '') : text.replace('-', '−');
}

/** A number with the decimals that show `size` to four digits. */
export function number(value, size = value) {
  const magnitude = Math.abs(size);
  if (magnitude === 0) return String(value);
  if (magnitude >= 1e9 || magnitude < 1e-7) return value.toPrecision(4);
  return fixed(value, 3 - Math.floor(Math.log10(magnitude)));
}

/** Lengths have a unit only on the Earth. */
export function length(value, earth) {
  if (!earth) return number(value);
  return value >= 1e4 ? `${number(value / 1000)} km` : `${number(value, Math.max(value, 1))} m`;
}

/** A length such as a tick's or a setting's, without trailing zeros. */
export function roundLength(value, earth) {
  const short = (v) => String(Number(v.toPrecision(6)));
  if (!earth) return short(value);
  return value >= 1000 ? `${short(value / 1000)} km` : `${short(value)} m`;
}

export function speed(value, earth) {
  return earth ? `${fixed(value, 1)} m/s` : `${number(value, Math.max(value, 1e-1))} per second`;
}

export function lonLat(lon, lat) {
  const wrapped = lon - 360 * Math.round(lon / 360);
  return `${Math.abs(lat).toFixed(5)}° ${lat < 0 ? 'S' : 'N'}, ${Math.abs(wrapped).toFixed(5)}° ${wrapped < 0 ? 'W' : 'E'}`;
}

export function place(position, earth, size) {
  if (!earth) return position.map((value) => number(value, size || value)).join(', ');
  const [lon, lat, alt] = earth.locate(position);
  return lonLat(lon, lat) + (earth.dimension > 2 ? `, ${fixed(alt, 0)} m` : '');
}

export function duration(seconds) {
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor((whole % 3600) / 60)} min`;
}

export function isUnixTime(time) {
  return time > UNIX_FROM && time < 2e11;
}

/** The time of day in UTC, or plain seconds. */
export function clock(time, decimals = 1) {
  return isUnixTime(time) ? new Date(time * 1000).toISOString().slice(11, 19) : `${fixed(time, decimals)} s`;
}

export function dateAndClock(time) {
  return isUnixTime(time) ? `${new Date(time * 1000).toISOString().slice(0, 10)} ${clock(time)} UTC` : clock(time, 2);
}

export function count(amount, noun) {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** What an event does to the support set or to the range. */
export function event({ cause, before, arc }) {
  if (cause === 'empty') return 'No points are left';
  if (cause === 'range') return arc.overRange ? 'The radius exceeds the range' : 'Back within range';
  if (!before) return `Support is ${arc.support.join(', ')}`;
  const joining = arc.support.filter((id) => !before.support.includes(id));
  const leaving = before.support.filter((id) => !arc.support.includes(id));
  const does = (ids, verb) => `${ids.join(', ')} ${verb}${ids.length === 1 ? 's' : ''}`;
  if (joining.length && leaving.length) return `${does(joining, 'replace')} ${leaving.join(', ')}`;
  if (joining.length) return `${does(joining, 'join')} the support`;
  if (leaving.length) return `${does(leaving, 'leave')} the support`;
  return 'A support point changes course';
}

/** The greatest of 1, 2 and 5 times a power of ten that is at most `limit`. */
export function roundStep(limit) {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((factor) => factor * power <= limit) ?? 1);
}
