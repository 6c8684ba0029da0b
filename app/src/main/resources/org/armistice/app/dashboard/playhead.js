// Which instant is on show, and which span of time the timeline and the charts cover.

const LIVE_SPAN_SECONDS = [10, 60];
const LEAST_SPAN_SECONDS = 1;

/** The live view trails the newest frame by up to this, so that it has one to move towards. */
const TRAIL_SECONDS = 0.35;

export class Playhead {
  time = 0;
  speed = 1;
  playing = false;

  #recording;
  #zoomed;
  #advancedAt = 0;

  constructor(recording) {
    this.#recording = recording;
  }

  /** Moves on with the wall clock, in milliseconds. Tells whether there is further to go. */
  advance(now, live) {
    const { start, end } = this.#recording;
    const elapsed = (now - this.#advancedAt) / 1000;
    this.#advancedAt = now;
    if (live) {
      this.time = Math.min(end, Math.max(this.time + Math.min(elapsed, 0.03), end - TRAIL_SECONDS));
      return this.time < end;
    }
    this.time = Math.min(end, Math.max(start, this.time + (this.playing ? elapsed * this.speed : 0)));
    this.playing &&= this.time < end;
    return this.playing;
  }

  toggle() {
    this.playing = !this.playing;
    this.#advancedAt = performance.now();
    if (this.playing && this.time >= this.#recording.end) this.time = this.#recording.start;
  }

  /** Narrows or widens a replay's span by a factor, about a time that stays where it is. */
  zoom(factor, about) {
    const { start, end } = this.#recording;
    const [from, to] = this.span(false);
    const width = Math.max(LEAST_SPAN_SECONDS, (to - from) * factor);
    const left = Math.max(start, Math.min(end - width, about - ((about - from) * width) / (to - from)));
    this.#zoomed = width < end - start ? [left, left + width] : undefined;
  }

  span(live) {
    const { start, end } = this.#recording;
    if (live) {
      const from = Math.max(start, end - LIVE_SPAN_SECONDS[1]);
      return [from, Math.max(end, from + LIVE_SPAN_SECONDS[0])];
    }
    if (this.#zoomed && this.playing && (this.time > this.#zoomed[1] || this.time < this.#zoomed[0])) {
      this.#zoomed = [this.time, this.time + this.#zoomed[1] - this.#zoomed[0]];
    }
    return this.#zoomed ?? [start, Math.max(end, start + LEAST_SPAN_SECONDS)];
  }
}
