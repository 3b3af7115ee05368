/* global uPlot */
import { clock, isUnixTime, roundLength, roundStep } from './format.js';

const SAMPLES = 400;
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400];

/** The radius over time: solid up to the time on show, dashed after it, and shaded where it is over the range. */
export class RadiusChart {
  #plot;
  /** How many seconds after the time on show a running scenario's chart has room for. */
  #ahead = 0;
  #shown = { from: 0, to: 1, time: 0, range: null, earth: null, breaches: [] };

  constructor(container, palette, onSeek) {
    this.container = container;
    this.palette = palette;
    const axis = { stroke: palette.muted, font: `11px ${palette.font}`, ticks: { show: false }, gap: 4 };
    const line = { width: 1.8, points: { show: false } };
    const options = {
      width: container.clientWidth,
      height: container.clientHeight,
      padding: [10, 36, 0, 0],
      pxAlign: false,
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
      scales: {
        x: { time: false, range: () => [this.#shown.from, this.#shown.to] },
        y: { range: (_, least, greatest) => this.#radiusRange(least, greatest) },
      },
      axes: [
        { ...axis, size: 25, gap: 8, grid: { show: false }, splits: () => this.#ticks(), values: (_, ticks) => this.#name(ticks) },
        {
          ...axis,
          size: 56,
          space: 26,
          grid: { stroke: palette.line, width: 0.6 },
          values: (_, ticks) => ticks.map((tick) => roundLength(tick, this.#shown.earth)),
        },
      ],
      series: [
        {},
        { ...line, stroke: palette.ball, fill: `${palette.ball}14` },
        { ...line, stroke: palette.forecast, dash: [5, 4] },
      ],
      hooks: { draw: [() => this.#annotate()] },
    };
    const plot = (this.#plot = new uPlot(options, [[], [], []], container));
    plot.over.addEventListener('click', (event) => onSeek(plot.posToVal(event.offsetX, 'x')));
  }

  close() {
    this.#plot.destroy();
  }

  /** Shows an ended scenario whole, and a running one with its forecast and at least twice `reach` of its past. */
  show({ timeline, playhead, range, earth }, time, reach) {
    const [from, to] = timeline.ended ? [timeline.from, timeline.to] : this.#window(timeline, playhead, time, reach);
    const breaches = [];
    for (const arc of range === null ? [] : timeline.between(from, to)) {
      if (!arc.overRange) continue;
      if (breaches.at(-1)?.to === arc.from) breaches.at(-1).to = arc.to;
      else breaches.push({ from: arc.from, to: arc.to });
    }
    this.#shown = { from, to, time, range, earth, breaches };

    // Samples sit on a fixed grid and on the events, so that the line keeps its shape while it scrolls.
    const step = 2 ** Math.floor(Math.log2((to - from) / SAMPLES));
    const times = [time, timeline.from, timeline.to];
    for (let i = 0; i <= 2 * SAMPLES + 1; i++) times.push((Math.floor(from / step) + i) * step);
    const events = timeline.events.slice(timeline.nextEventIndex(from), timeline.nextEventIndex(to));
    if (events.length < SAMPLES) times.push(...events.map((event) => event.from));
    const xs = [...new Set(times)].filter((t) => t >= from - step && t <= to + step).sort((a, b) => a - b);
    const radii = xs.map((t) => timeline.arcAt(t)?.radius(t) ?? null);

    const { clientWidth: width, clientHeight: height } = this.container;
    if (width !== this.#plot.width) this.#plot.setSize({ width, height });
    this.#plot.setData([
      xs,
      radii.map((radius, i) => (xs[i] <= time ? radius : null)),
      radii.map((radius, i) => (xs[i] >= time ? radius : null)),
    ]);
  }

  #window(timeline, { present }, time, reach) {
    // The forecast runs down and is extended by turns, and the scale should not follow that.
    const needed = Math.max(reach / 4, timeline.to - present || 0);
    if (needed > this.#ahead || needed < this.#ahead / 4) this.#ahead = 1.2 * needed;
    const behind = Math.max(2 * reach, this.#ahead);
    const from = Math.max(timeline.from, time - behind);
    return [from, from + behind + this.#ahead];
  }

  #radiusRange(least, greatest) {
    const { range } = this.#shown;
    const low = Math.min(least ?? 0, range ?? Infinity);
    const high = Math.max(greatest ?? range ?? 1, range ?? 0);
    const step = roundStep(Math.max(high - low, high / 20) / 3 || 1);
    return [Math.max(0, Math.floor(low / step - 0.2) * step), Math.ceil(high / step + 0.2) * step];
  }

  #ticks() {
    const { from, to } = this.#shown;
    const least = ((to - from) * 90) / Math.max(90, this.container.clientWidth);
    const onClock = isUnixTime(from) && CLOCK_STEPS.find((step) => step >= least);
    const step = onClock || (isUnixTime(from) ? 86400 * Math.ceil(least / 86400) : roundStep(2.5 * least));
    const first = Math.ceil(from / step);
    this.step = step;
    return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
  }

  #name(ticks) {
    return ticks.map((tick) => {
      if (!isUnixTime(tick)) return clock(tick, -Math.floor(Math.log10(this.step)));
      if (tick % 86400 === 0) return new Date(tick * 1000).toISOString().slice(0, 10);
      return clock(tick).slice(0, this.step >= 60 ? 5 : 8);
    });
  }

  #annotate() {
    const plot = this.#plot;
    const { palette } = this;
    const { time, range, breaches } = this.#shown;
    const { ctx, bbox } = plot;
    const ratio = devicePixelRatio;
    const x = (t) => Math.min(Math.max(plot.valToPos(t, 'x', true), bbox.left), bbox.left + bbox.width);
    ctx.save();
    ctx.fillStyle = `${palette.alarm}22`;
    for (const { from, to } of breaches) ctx.fillRect(x(from), bbox.top, Math.max(ratio, x(to) - x(from)), bbox.height);
    if (range !== null) {
      const y = plot.valToPos(range, 'y', true);
      ctx.fillStyle = palette.alarm;
      for (let left = 0; left < bbox.width; left += 8 * ratio) ctx.fillRect(bbox.left + left, y, 4 * ratio, ratio);
      Object.assign(ctx, { font: `${11 * ratio}px ${palette.font}`, textAlign: 'left', textBaseline: 'middle' });
      ctx.fillText('range', bbox.left + bbox.width + 4 * ratio, y);
    }
    ctx.fillStyle = palette.text;
    ctx.fillRect(x(time) - ratio / 2, bbox.top, ratio, bbox.height);
    ctx.restore();
  }
}
