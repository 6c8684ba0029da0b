// The logs of all daemons in one list, up to the instant on show.

import { byId, element, withTone } from './dom.js';
import { robotColour } from './palette.js';
import { lastUpTo } from './recording.js';
import { clock } from './words.js';

const LEVELS = ['DEBUG', 'INFO', 'WARN', 'ERROR'];
const MOST_ROWS = 300;

export class LogList {
  #page;
  #rows = new Map();
  #tones = new Map();
  #drawn;

  constructor(page) {
    this.#page = page;
    for (const id of ['log-source', 'log-level', 'log-text']) byId(id).oninput = page.redraw;
  }

  reset() {
    const names = this.#page.recording.scene.robots.map((robot) => robot.name);
    this.#tones = new Map(names.map((name, i) => [`agent-${name}`, robotColour(i)]));
    byId('log-source').replaceChildren(
      new Option('All sources', ''),
      ...names.map((name) => new Option(name, `agent-${name}`)),
      new Option('Coordinator', 'coordinator'),
      new Option('Plant', 'plant'),
    );
    this.#drawn = undefined;
  }

  draw(frame) {
    const { logs } = this.#page.recording;
    const last = lastUpTo(logs, frame.time);
    const filter = ['log-source', 'log-level', 'log-text'].map((id) => byId(id).value);
    const now = [logs[last], ...filter];
    if (this.#drawn?.every((value, i) => value === now[i])) return;
    this.#drawn = now;
    const wanted = matcher(...filter);
    const lines = [];
    for (let i = last; i >= 0 && lines.length < MOST_ROWS; i--) {
      if (wanted(logs[i])) lines.push(logs[i]);
    }
    this.#show(lines.reverse());
  }

  /** Rows that stay are left in place, so that a reader keeps their scrolling and selection. */
  #show(lines) {
    const list = byId('log');
    const atEnd = list.scrollHeight - list.scrollTop - list.clientHeight < 24;
    const rows = new Map(lines.map((line) => [line, this.#rows.get(line) ?? this.#row(line)]));
    this.#rows.forEach((row, line) => rows.has(line) || row.remove());
    let next = list.firstChild;
    for (const row of rows.values()) {
      if (row === next) next = next.nextSibling;
      else list.insertBefore(row, next);
    }
    this.#rows = rows;
    if (atEnd) list.scrollTop = list.scrollHeight;
  }

  #row(line) {
    const wall = new Date(line.wall);
    const when = element('time', '', this.#page.live ? wall.toLocaleTimeString('en-GB') : clock(line.time));
    const daemon = withTone(element('span', 'daemon', line.daemon), this.#tones.get(line.daemon) ?? '');
    const row = element('li', '', when, daemon, element('span', 'text', line.text));
    row.dataset.level = line.level;
    row.title = `${line.level} from ${line.daemon}, ${wall.toLocaleString()}`;
    return row;
  }
}

/** A robot's lines are those of its agent, and those of other daemons about it. */
function matcher(source, level, text) {
  const sought = text.trim().toLowerCase();
  return (line) =>
    (!source || line.daemon === source || `agent-${line.robot}` === source) &&
    Math.max(0, LEVELS.indexOf(line.level)) >= LEVELS.indexOf(level) &&
    (!sought || line.text.toLowerCase().includes(sought));
}
