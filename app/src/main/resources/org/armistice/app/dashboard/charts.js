// Solve time and clearance over the timeline's span.

import uPlot from 'uplot';
import { byId, element, setText, showTip } from './dom.js';
import { FONT, INK, robotColour } from './palette.js';
import { lastUpTo } from './recording.js';
import { clock, TICK_SECONDS } from './words.js';

/** A larger cell gets a line for its worst robot and one for its median, and not one for each. */
const MOST_LINES = 8;
const LIVE_REFRESH_MILLIS = 500;

class Chart {
  #page;
  #kind;
  #host;
  #plot;
  #lines = [];
  #playhead = element('div', 'playhead replay-only');
  #values = new WeakMap();

  constructor(page, kind) {
    this.#page = page;
    this.#kind = kind;
    this.#host = byId(`${kind.id}-chart`);
    new ResizeObserver(() => {
      this.#plot?.setSize(this.#size());
      page.redraw();
    }).observe(this.#host);
  }

  #size() {
    return { width: this.#host.clientWidth, height: this.#host.clientHeight };
  }

  /** Each line picks its value from a frame's values, which it also gets in rising order. */
  #chooseLines() {
    const { recording, selected } = this.#page;
    const { robots } = recording.scene;
    const own = robots.map(({ name }, i) => ({
      label: name,
      stroke: robotColour(i) + (selected < 0 || selected === i ? '' : '40'),
      pick: (values) => values[i],
    }));
    if (robots.length <= MOST_LINES) return own;
    return [
      { label: 'median', stroke: '#6b7788', pick: (_, sorted) => sorted[sorted.length >> 1] },
      { label: 'worst', stroke: INK.text, pick: (_, sorted) => sorted.at(this.#kind.worst) },
      ...own.filter((_, i) => i === selected),
    ];
  }

  build() {
    const { scene } = this.#page.recording;
    const kind = this.#kind;
    const limit = kind.limit?.(scene);
    this.#lines = this.#chooseLines();
    this.#values = new WeakMap();
    const axis = { stroke: INK.dim, font: FONT, ticks: { show: false }, grid: { stroke: INK.line, width: 1 } };
    const label = (_, times, _axis, _space, step) => times.map((time) => clock(time, step < 1 ? 1 : 0));
    const labelled = { size: 22, gap: 5, values: label };
    this.#plot?.destroy();
    this.#plot = new uPlot(
      {
        ...this.#size(),
        padding: [6, 18, 0, 0],
        legend: { show: false },
        cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
        scales: { x: { time: false, range: () => this.#page.playhead.span(this.#page.live) }, y: kind.scale(scene) },
        axes: [
          { ...axis, space: 55, incrs: TICK_SECONDS, size: 6, values: () => [], ...(kind.timeAxis && labelled) },
          { ...axis, size: 42, space: 20, ...kind.axis },
        ],
        series: [{}, ...this.#lines.map(({ stroke }) => ({ stroke, width: 1.25, points: { show: false } }))],
        hooks: { draw: limit === undefined ? [] : [(plot) => drawLimit(plot, limit)] },
      },
      [[], ...this.#lines.map(() => [])],
      this.#host,
    );
    const { over } = this.#plot;
    over.append(this.#playhead);
    over.onpointermove = (event) => showTip(event, this.#describe(this.#plot.posToIdx(event.offsetX)));
    over.onpointerleave = (event) => showTip(event);
    over.onpointerdown = (event) => this.#page.live || this.#page.seek(this.#plot.posToVal(event.offsetX, 'x'));
    const key = [
      scene.robots.length > MOST_LINES && 'worst and median robot',
      limit !== undefined && `limit ${limit}`,
    ];
    setText(byId(`${kind.id}-key`), key.filter(Boolean).join(' · '));
  }

  #describe(index) {
    const [times, ...columns] = this.#plot.data;
    if (!(index in times)) return undefined;
    const rows = this.#lines.map(({ label }, i) => `${label}: ${columns[i][index] ?? '–'} ${this.#kind.unit}`);
    return [clock(times[index]), ...rows].join('\n');
  }

  #valuesOf(frame) {
    if (!this.#values.has(frame)) {
      const values = this.#kind.values(frame);
      const sorted = Float64Array.from(values.filter((value) => value !== null)).sort();
      this.#values.set(frame, this.#lines.map(({ pick }) => pick(values, sorted) ?? null));
    }
    return this.#values.get(frame);
  }

  fill(frames) {
    const rows = frames.map((frame) => this.#valuesOf(frame));
    this.#plot.setData([frames.map(({ time }) => time), ...this.#lines.map((_, i) => rows.map((row) => row[i]))]);
  }

  /** Puts the playhead at a share of the span. */
  mark(share) {
    this.#playhead.hidden = share < 0 || share > 1;
    this.#playhead.style.left = `${100 * share}%`;
  }
}

function drawLimit(plot, value) {
  const { ctx: pen, bbox } = plot;
  const y = plot.valToPos(value, 'y', true);
  pen.save();
  pen.strokeStyle = INK.bad;
  pen.lineWidth = devicePixelRatio;
  pen.setLineDash([4 * devicePixelRatio, 4 * devicePixelRatio]);
  pen.beginPath();
  pen.moveTo(bbox.left, y);
  pen.lineTo(bbox.left + bbox.width, y);
  pen.stroke();
  pen.restore();
}

/** Logarithmic, so that one slow solve does not flatten the rest. */
const SOLVE_TIME = {
  id: 'solve',
  unit: 'ms',
  worst: -1,
  values: (frame) => frame.solveMicros.map((micros) => (micros > 0 ? Math.max(10, micros) / 1000 : null)),
  scale: () => ({ distr: 3, range: (_, _least, most) => [0.01, 10 ** Math.ceil(Math.log10(Math.max(1, most)))] }),
  axis: {
    splits: (_, _axis, _least, most) => (most > 10 ? [0.01, 1, 100] : [0.01, 0.1, 1, 10]).filter((ms) => ms <= most),
    filter: (_, splits) => splits,
    values: (_, splits) => splits.map(String),
  },
};

const CLEARANCE = {
  id: 'gap',
  unit: 'mm',
  worst: 0,
  timeAxis: true,
  values: (frame) => frame.gapMillis,
  scale: (scene) => ({ range: (_, least) => [Math.min(0, least), scene.farthestGap * 1000] }),
  limit: (scene) => Number((scene.clearance * 1000).toFixed(1)),
};

export class Charts {
  #page;
  #charts;
  #builtFor;
  #filledFor;
  #filledAt = 0;

  constructor(page) {
    this.#page = page;
    this.#charts = [SOLVE_TIME, CLEARANCE].map((kind) => new Chart(page, kind));
  }

  reset() {
    this.#builtFor = undefined;
  }

  draw() {
    const { mode, live, playhead, recording, selected } = this.#page;
    if (mode === 'preview') return;
    const [from, to] = playhead.span(live);
    const rebuilt = this.#builtFor !== selected;
    if (rebuilt) this.#charts.forEach((chart) => chart.build());
    this.#builtFor = selected;
    const contents = `${[from, to, recording.end]}`;
    const due = !live || performance.now() - this.#filledAt > LIVE_REFRESH_MILLIS;
    if (rebuilt || (due && contents !== this.#filledFor)) {
      const { frames } = recording;
      const shown = frames.slice(Math.max(0, lastUpTo(frames, from)), lastUpTo(frames, to) + 2);
      this.#charts.forEach((chart) => chart.fill(shown));
      [this.#filledFor, this.#filledAt] = [contents, performance.now()];
    }
    this.#charts.forEach((chart) => chart.mark((playhead.time - from) / (to - from)));
  }
}
