import { Arc, indexAt } from './curves.js';

/** One scenario's arcs, folded from its center updates, and the events between them. */
export class Timeline {
  arcs = [];
  /**
   * `{from, cause, before, arc, turn}` wherever something changes. `before` and `arc` are null beside a time without
   * points. A turn is a change of motion that keeps the support set.
   */
  events = [];
  from = NaN;
  to = NaN;
  ended = false;

  get known() {
    return this.from < this.to;
  }

  apply(update) {
    const cut = update.reset ? -Infinity : update.from;
    const { arcs, events } = this;
    while (arcs.length && arcs.at(-1).from >= cut) arcs.pop();
    if (arcs.length) arcs.at(-1).to = Math.min(arcs.at(-1).to, cut);
    const settled = arcs.at(-1)?.to ?? -Infinity;
    while (events.length && events.at(-1).from >= settled) events.pop();
    for (const published of update.arcs) {
      const arc = new Arc(published);
      const before = this.#closeBefore(arc.from);
      const turn = before?.support.length === arc.support.length && arc.support.every((id) => before.support.includes(id));
      if (arc.cause !== 'continue') events.push({ from: arc.from, cause: arc.cause, before, arc, turn });
      if (before && before.overRange !== arc.overRange) events.push({ from: arc.from, cause: 'range', before, arc });
      arcs.push(arc);
    }
    this.#closeBefore(update.to);
    this.from = update.reset || !(this.from <= update.from) ? update.from : this.from;
    this.to = update.to;
    this.ended = update.ended === true;
  }

  /** The last arc if it reaches a time. If it falls short, its end is recorded as an event. */
  #closeBefore(time) {
    const last = this.arcs.at(-1) ?? null;
    if (last === null || last.to >= time) return last;
    this.events.push({ from: last.to, cause: 'empty', before: last, arc: null });
    return null;
  }

  forgetBefore(time) {
    if (!(time > this.from)) return;
    this.from = time;
    this.arcs.splice(0, Math.max(0, indexAt(this.arcs, time)));
    this.events.splice(0, indexAt(this.events, time) + 1);
  }

  /** The arc at a time, or null. The very end of the known span counts as part of the last arc. */
  arcAt(time) {
    const arc = this.arcs[indexAt(this.arcs, time)];
    return arc && (time < arc.to || (time === arc.to && time === this.to)) ? arc : null;
  }

  /** The index of the first event after a time. */
  nextEventIndex(time) {
    return indexAt(this.events, time) + 1;
  }

  /** Up to `limit` of `{event, count}`, from an index on in steps of 1 or -1. Turns in a row come as the first of them. */
  eventsFrom(index, step, limit) {
    const found = [];
    for (let i = index; this.events[i]; i += step) {
      const event = this.events[i];
      if (event.turn && found.at(-1)?.event.turn) found.at(-1).count++;
      else if (found.length < limit) found.push({ event, count: 1 });
      else break;
    }
    return found;
  }

  /** The first arc after a time that is over the range, or that is not; null if none is known. */
  nextOnSide(time, overRange) {
    for (let i = indexAt(this.arcs, time) + 1; i < this.arcs.length; i++) {
      if (this.arcs[i].overRange === overRange) return this.arcs[i];
    }
    return null;
  }

  /** The arcs that overlap an interval. */
  between(from, to) {
    const first = Math.max(0, indexAt(this.arcs, from));
    return this.arcs.slice(first, indexAt(this.arcs, to) + 1).filter((arc) => arc.to > from);
  }
}
