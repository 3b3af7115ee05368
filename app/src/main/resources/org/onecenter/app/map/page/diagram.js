const RETRY_MILLIS = 3000;

/** The static points' farthest-point Voronoi diagram at the time on show, fetched anew whenever those points differ. */
export class Diagram {
  /** `{start, direction, from, to}`: the places `start + t * direction` for t between two bounds, maybe infinite. */
  edges = null;
  /** Why there is none, if the server said so. */
  problem = '';
  #pieces = [];
  #fetching = false;

  constructor(onChange) {
    this.onChange = onChange;
  }

  update({ id, fleet }, time) {
    const pieces = fleet.static.map((track) => track.piece);
    if (pieces.length === this.#pieces.length && pieces.every((piece, i) => piece === this.#pieces[i])) return;
    this.edges = null;
    if (!this.#fetching) this.#fetch(id, time, pieces);
  }

  async #fetch(id, time, pieces) {
    this.#fetching = true;
    try {
      const response = await fetch(`page/voronoi?scenario=${encodeURIComponent(id)}&t=${encodeURIComponent(time)}`);
      const { edges, message } = await response.json();
      this.edges = edges?.map((edge) => ({ from: -Infinity, to: Infinity, ...edge })) ?? null;
      this.problem = message ?? '';
      this.#pieces = pieces;
    } catch {
      // The status in the header already says that the server is away.
      await new Promise((resume) => setTimeout(resume, RETRY_MILLIS));
    }
    this.#fetching = false;
    this.onChange();
  }
}
