// The cell's name, state and totals, and the buttons that pause and resume all of it.

import { byId, element, setText, withTone } from './dom.js';
import { ACTIVITIES } from './palette.js';
import { clock, isPaused, millimetres } from './words.js';

export class Header {
  #page;

  constructor(page) {
    this.#page = page;
    byId('pause-all').onclick = () => page.command('pause');
    byId('resume-all').onclick = () => page.command('resume');
  }

  /** There is no frame until the first has come. */
  draw(frame) {
    const [state, tone] = this.#state(frame);
    setText(withTone(byId('state'), tone), state);
    if (!frame) return;
    const { name } = this.#page.recording.scene;
    setText(byId('name'), name);
    document.title = `${name} · Armistice`;
    // A pause is always worth a try, even if the feed has stopped.
    byId('pause-all').disabled = !this.#page.lost && frame.statuses.every(isPaused);
    byId('resume-all').disabled = this.#page.lost || !frame.statuses.some(isPaused);
    const totals = Object.entries(this.#totals(frame));
    const list = byId('totals');
    if (list.children.length !== totals.length) {
      list.replaceChildren(...totals.map(() => element('div', '', element('dt'), element('dd'))));
    }
    totals.forEach((pair, i) => pair.forEach((text, k) => setText(list.children[i].children[k], `${text}`)));
  }

  #state(frame) {
    const { lost, mode, recording } = this.#page;
    if (lost) return ['No connection', ACTIVITIES.blocked];
    if (recording.problems.length > 0) return ['Errors in the file', ACTIVITIES.blocked];
    if (!frame) return ['Loading', ACTIVITIES.paused];
    if (mode === 'preview') return ['Cell file', ACTIVITIES.gripping];
    if (mode === 'replay') return ['Replay', ACTIVITIES.gripping];
    if (frame.state === 'starting') return ['Waiting for agents', ACTIVITIES.yielding];
    if (frame.statuses.every(isPaused)) return ['Paused', ACTIVITIES.yielding];
    return [frame.state === 'done' ? 'Done' : 'Running', ACTIVITIES.moving];
  }

  #totals(frame) {
    const sum = (key) => frame.statuses.reduce((total, status) => total + status[key], 0);
    const { mode, playhead, recording } = this.#page;
    if (mode === 'preview') {
      return {
        Robots: frame.statuses.length,
        Objects: frame.objects.length,
        Obstacles: frame.obstacles.length,
        Tasks: sum('left'),
      };
    }
    return {
      Time: clock(mode === 'replay' ? playhead.time : frame.time),
      Round: frame.round,
      Tasks: `${sum('done')} of ${sum('done') + sum('left')}`,
      ...(frame.jobs > 0 && { 'Jobs queued': frame.jobs }),
      Deadlocks: frame.deadlocks,
      'Least clearance': millimetres(Math.min(...frame.leastMillis), recording.scene),
    };
  }
}
