// Evaluates motions and arcs as they are published: polynomials in s = (t - epoch) / scale.

function horner(coefficients, s) {
  let value = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) value = value * s + coefficients[i];
  return value;
}

function slope(coefficients, s) {
  let value = 0;
  for (let i = coefficients.length - 1; i > 0; i--) value = value * s + i * coefficients[i];
  return value;
}

const ONE = [1];

/** A rational motion on [from, to): a piece of a flight plan, or the center on an arc. */
export class Piece {
  constructor({ epoch, scale = 1, num, den = ONE }, from, to) {
    this.from = from;
    this.to = to ?? Infinity;
    this.epoch = epoch ?? from;
    this.scale = scale;
    this.num = num;
    this.den = den;
    this.denPerAxis = Array.isArray(den[0]);
  }

  localTime(time) {
    return (time - this.epoch) / this.scale;
  }

  /** Fills as many coordinates of `out` as both it and the motion have. */
  position(time, out = new Array(this.num.length)) {
    const s = this.localTime(time);
    const count = Math.min(out.length, this.num.length);
    for (let axis = 0; axis < count; axis++) {
      out[axis] = horner(this.num[axis], s) / horner(this.denPerAxis ? this.den[axis] : this.den, s);
    }
    return out;
  }

  velocity(time) {
    const s = this.localTime(time);
    return this.num.map((num, axis) => {
      const den = this.denPerAxis ? this.den[axis] : this.den;
      const below = horner(den, s);
      return (slope(num, s) - (horner(num, s) / below) * slope(den, s)) / below / this.scale;
    });
  }
}

export class Arc extends Piece {
  constructor({ from, to, cause, support, center, radiusSquared, overRange = false }) {
    super(center, from, to);
    Object.assign(this, { cause, support, radiusSquared, overRange });
  }

  radius(time) {
    const s = this.localTime(time);
    const { num, den = ONE } = this.radiusSquared;
    return Math.sqrt(Math.max(0, horner(num, s) / horner(den, s)));
  }
}

/** In a list sorted by `from`, the index of the last item that starts at or before a time; -1 if none does. */
export function indexAt(items, time) {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (items[middle].from <= time) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
