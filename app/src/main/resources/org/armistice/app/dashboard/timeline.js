// A lane for each robot, coloured by what it was doing, with the deadlocks marked.

import { byId, element, showTip, withTone } from './dom.js';
import { ACTIVITIES, FONT, INK, robotColour } from './palette.js';
import { lastUpTo } from './recording.js';
import { capitalised, clock, TICK_SECONDS, why } from './words.js';

const MARGIN = { top: 9, right: 18, bottom: 22, name: 12 };
const TALLEST_LANE = 48;
const LABEL_HEIGHT = 13;

/** These join the legend once a lane has shown them. */
const RARE = ['stopped', 'paused', 'offline'];

export class Timeline {
  #page;
  #canvas = byId('timeline');
  #pen = this.#canvas.getContext('2d');
  #names = [];
  #keys = new Map();
  #drawn;
  /** Where things were last drawn, in CSS pixels. */
  #box = { left: 0, width: 1, lane: 1, from: 0, to: 1 };

  constructor(page) {
    this.#page = page;
    for (const [activity, tone] of Object.entries(ACTIVITIES)) {
      this.#keys.set(activity, withTone(element('span', '', activity), tone));
      this.#keys.get(activity).hidden = RARE.includes(activity);
    }
    byId('legend').append(...this.#keys.values(), withTone(element('span', 'deadlock', 'deadlock'), INK.text));
    const canvas = this.#canvas;
    canvas.onpointerdown = (event) => {
      if (page.live || event.offsetX < this.#box.left) return page.select(this.#robotAt(event));
      canvas.setPointerCapture(event.pointerId);
      page.seek(this.#timeAt(event));
    };
    canvas.onpointermove = (event) => {
      if (canvas.hasPointerCapture(event.pointerId)) page.seek(this.#timeAt(event));
      showTip(event, this.#describe(this.#robotAt(event), this.#timeAt(event)));
    };
    canvas.onpointerleave = (event) => showTip(event);
    canvas.onwheel = (event) => {
      if (page.live) return;
      event.preventDefault();
      page.playhead.zoom(event.deltaY > 0 ? 1.25 : 0.8, this.#timeAt(event));
      page.redraw();
    };
    new ResizeObserver(page.redraw).observe(canvas);
  }

  #x(time) {
    const { left, width, from, to } = this.#box;
    return left + ((time - from) / (to - from)) * width;
  }

  #y(robot) {
    return MARGIN.top + robot * this.#box.lane;
  }

  #timeAt(event) {
    const { left, width, from, to } = this.#box;
    return from + ((event.offsetX - left) / width) * (to - from);
  }

  #robotAt(event) {
    const robot = Math.floor((event.offsetY - MARGIN.top) / this.#box.lane);
    return robot in this.#names ? robot : -1;
  }

  #describe(robot, time) {
    const { lanes, end } = this.#page.recording;
    const status = time <= end && lanes[robot]?.[lastUpTo(lanes[robot], time)]?.status;
    if (!status) return undefined;
    const task = status.task ? `: ${status.task}` : '';
    return `${this.#names[robot]} at ${clock(time)}\n${capitalised(status.activity)}${task}\n${why(status)}`;
  }

  reset() {
    this.#names = this.#page.recording.scene.robots.map((robot) => robot.name);
  }

  draw() {
    const { live, playhead, recording, selected } = this.#page;
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const [from, to] = playhead.span(live);
    const now = `${[width, height, from, to, selected, recording.revision, live || playhead.time]}`;
    if (width === 0 || now === this.#drawn) return;
    this.#drawn = now;
    const pen = this.#pen;
    this.#canvas.width = width * devicePixelRatio;
    this.#canvas.height = height * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.font = FONT;
    pen.textBaseline = 'middle';
    const longest = Math.max(...this.#names.map((name) => pen.measureText(name).width));
    const left = MARGIN.name + Math.min(90, longest) + 8;
    const floor = height - MARGIN.bottom;
    const lane = Math.min(TALLEST_LANE, (floor - MARGIN.top) / this.#names.length);
    this.#box = { left, width: width - left - MARGIN.right, lane, from, to };
    this.#drawAxis(floor);
    this.#drawNames();
    recording.lanes.forEach((spans, robot) => this.#drawLane(spans, robot));
    recording.deadlocks
      .filter(({ time }) => time >= from && time <= to)
      .forEach((deadlock) => this.#drawDeadlock(deadlock));
    if (!live && playhead.time >= from && playhead.time <= to) {
      pen.fillStyle = INK.text;
      pen.fillRect(this.#x(playhead.time) - 0.75, 0, 1.5, floor + 3);
    }
  }

  #drawAxis(floor) {
    const pen = this.#pen;
    const { width, from, to } = this.#box;
    const step = TICK_SECONDS.find((seconds) => (seconds * width) / (to - from) >= 55) ?? to - from;
    pen.textAlign = 'center';
    for (let time = Math.ceil(from / step) * step; time <= to; time += step) {
      pen.fillStyle = INK.line;
      pen.fillRect(Math.round(this.#x(time)), MARGIN.top, 1, floor - MARGIN.top + 3);
      pen.fillStyle = INK.dim;
      pen.fillText(clock(time, step < 1 ? 1 : 0), this.#x(time), floor + 12);
    }
  }

  /** Where lanes are too thin for a name each, every few get one, and the selected robot always. */
  #drawNames() {
    const { selected } = this.#page;
    const { left, lane } = this.#box;
    const every = Math.ceil(LABEL_HEIGHT / lane);
    this.#pen.textAlign = 'left';
    this.#names.forEach((name, robot) => {
      const crowded = selected >= 0 && Math.abs(robot - selected) < every;
      if (robot === selected || (robot % every === 0 && !crowded)) {
        this.#pen.fillStyle = every === 1 ? robotColour(robot) : robot === selected ? INK.text : INK.dim;
        this.#pen.fillText(name, MARGIN.name, this.#y(robot + 0.5), left - MARGIN.name - 8);
      }
    });
  }

  #drawLane(spans, robot) {
    const pen = this.#pen;
    const { lane, from } = this.#box;
    const { recording, selected } = this.#page;
    const to = Math.min(this.#box.to, recording.end);
    const inset = lane > 6 ? lane * 0.18 : 0;
    const [top, bottom] = [this.#y(robot) + inset, this.#y(robot + 1) - inset].map(onPixel);
    pen.globalAlpha = selected < 0 || selected === robot ? 1 : 0.4;
    for (let i = Math.max(0, lastUpTo(spans, from)); i < spans.length && spans[i].time < to; i++) {
      const start = onPixel(this.#x(Math.max(from, spans[i].time)));
      const end = onPixel(this.#x(Math.min(to, spans[i + 1]?.time ?? to)));
      const { activity } = spans[i].status;
      if (end > start) this.#keys.get(activity).hidden = false;
      pen.fillStyle = ACTIVITIES[activity];
      pen.fillRect(start, top, end - start, bottom - top);
    }
    pen.globalAlpha = 1;
  }

  #drawDeadlock({ time, losers, winners }) {
    const pen = this.#pen;
    const x = this.#x(time);
    const robots = [...losers, ...winners.map((name) => this.#names.indexOf(name))];
    const ys = robots.length > 0 ? robots.map((robot) => this.#y(robot + 0.5)) : [MARGIN.top - 3];
    const size = this.#box.lane > 10 ? 6 : 3.5;
    pen.fillStyle = INK.text;
    pen.strokeStyle = INK.back;
    pen.fillRect(x - 0.5, Math.min(...ys), 1, Math.max(...ys) - Math.min(...ys));
    for (const y of ys) {
      pen.beginPath();
      [[0, -1], [1, 0], [0, 1], [-1, 0]].forEach(([dx, dy]) => pen.lineTo(x + dx * size, y + dy * size));
      pen.closePath();
      pen.fill();
      pen.stroke();
    }
  }
}

const onPixel = (position) => Math.round(position * devicePixelRatio) / devicePixelRatio;
