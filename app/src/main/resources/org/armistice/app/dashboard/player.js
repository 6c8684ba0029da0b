// The controls of a replay.

import { byId, setText } from './dom.js';
import { clock } from './words.js';

const STEP_SECONDS = { ArrowLeft: -0.1, ArrowRight: 0.1 };

export class Player {
  #page;

  constructor(page) {
    this.#page = page;
    byId('play').onclick = () => this.#toggle();
    byId('scrubber').oninput = (event) => page.seek(Number(event.target.value));
    byId('speed').onchange = (event) => (page.playhead.speed = Number(event.target.value));
    addEventListener('keydown', (event) => this.#press(event));
  }

  #toggle() {
    this.#page.playhead.toggle();
    this.#page.redraw();
  }

  #press(event) {
    if (this.#page.mode !== 'replay' || event.target.matches('[type=search], select')) return;
    if (event.key === ' ' && !event.target.matches('button')) {
      this.#toggle();
    } else if (event.key in STEP_SECONDS) {
      this.#page.seek(this.#page.playhead.time + STEP_SECONDS[event.key] * (event.shiftKey ? 10 : 1));
    } else {
      return;
    }
    event.preventDefault();
  }

  reset() {
    const { start, end } = this.#page.recording;
    Object.assign(byId('scrubber'), { min: Math.floor(start * 100) / 100, max: Math.ceil(end * 100) / 100 });
  }

  draw() {
    const { playhead, recording } = this.#page;
    byId('scrubber').value = playhead.time;
    setText(byId('play'), playhead.playing ? 'Stop' : 'Play');
    setText(byId('clock'), `${clock(playhead.time)} / ${clock(recording.end)}`);
  }
}
