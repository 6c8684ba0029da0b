// A card for each robot, and a count of each activity that also filters the cards.

import { byId, element, setText, withTone } from './dom.js';
import { ACTIVITIES, robotColour } from './palette.js';
import { capitalised, isPaused, millimetres, milliseconds, why } from './words.js';

const FIGURES = {
  gamma: ['γ', '1 if the robot may go for its target, 0 if it must give way'],
  link: ['link', 'Whether its agent is linked to the coordinator'],
  solve: ['solve', 'How long its last solve took'],
  gap: ['gap', 'Its clearance now, and from what'],
  least: ['least', 'Its least clearance so far'],
};

class Card {
  #page;
  #index;
  #figures = {};
  #chip = element('span', 'chip timed');
  #task = element('span', 'task');
  #count = element('span', 'count timed');
  #hold = element('button', 'hold live-only');
  #why = element('div', 'why timed');
  #todo = element('ol', 'todo');
  #tasks;

  constructor(page, robot, index) {
    this.#page = page;
    this.#index = index;
    this.robot = robot;
    const figures = element('dl', 'figures timed');
    for (const [key, [term, meaning]] of Object.entries(FIGURES)) {
      this.#figures[key] = element('dd', key);
      figures.append(Object.assign(element('div', '', element('dt', '', term), this.#figures[key]), { title: meaning }));
    }
    const name = element('button', 'name', robot.name);
    const headline = element('div', 'headline', name, this.#chip, this.#task, this.#count, this.#hold);
    this.node = element('li', '', headline, this.#why, figures, this.#todo);
    this.node.style.setProperty('--robot', robotColour(index));
    this.node.onclick = (event) => event.target !== this.#hold && page.select(index);
  }

  draw(frame) {
    const { mode, recording, selected } = this.#page;
    this.node.classList.toggle('selected', selected === this.#index);
    if (mode === 'preview') {
      this.#drawTasks(recording);
    } else {
      this.#drawStatus(frame.statuses[this.#index]);
      this.#drawFigures(frame, recording.scene);
    }
  }

  #drawTasks({ scene, tasks }) {
    setText(this.#task, scene.models[this.robot.model].name);
    if (this.#tasks !== tasks) {
      this.#tasks = tasks;
      this.#todo.replaceChildren(...(tasks[this.#index] ?? []).map(({ task }) => element('li', '', task)));
    }
  }

  #drawStatus(status) {
    setText(withTone(this.#chip, ACTIVITIES[status.activity]), capitalised(status.activity));
    setText(this.#task, (this.#task.title = status.task ?? ''));
    setText(this.#count, `${status.done}/${status.done + status.left}`);
    setText(this.#why, (this.#why.title = why(status)));
    const urgent = ['yielding', 'blocked', 'stopped'].includes(status.activity);
    this.#why.style.color = urgent ? ACTIVITIES[status.activity] : '';
    const action = isPaused(status) ? 'resume' : 'pause';
    setText(this.#hold, capitalised(action));
    this.#hold.setAttribute('aria-label', `${capitalised(action)} ${this.robot.name}`);
    this.#hold.onclick = () => this.#page.command(`robots/${encodeURIComponent(this.robot.name)}/${action}`);
    setText(this.#figures.gamma, `${status.gamma}`);
    setText(this.#figures.link, status.linked ? 'up' : 'down');
    this.#figures.link.classList.toggle('bad', !status.linked);
  }

  #drawFigures(frame, scene) {
    const i = this.#index;
    const { solve, gap, least } = this.#figures;
    setText(solve, frame.solveMicros[i] > 0 ? milliseconds(frame.solveMicros[i]) : '–');
    setText(gap, millimetres(frame.gapMillis[i], scene) + (frame.nearest[i] && `, ${frame.nearest[i]}`));
    setText(least, millimetres(frame.leastMillis[i], scene));
    gap.classList.toggle('bad', frame.gapMillis[i] < Math.floor(scene.clearance * 1000));
    least.classList.toggle('bad', frame.leastMillis[i] < Math.floor(scene.clearance * 1000));
  }
}

export class RobotList {
  #page;
  #cards = [];
  #counts = new Map();
  #only;
  #drawn = [];

  constructor(page) {
    this.#page = page;
    for (const [activity, tone] of Object.entries(ACTIVITIES)) {
      const button = withTone(element('button', 'chip'), tone);
      button.title = `Show only the robots that are ${activity}`;
      button.onclick = () => {
        this.#only = this.#only === activity ? undefined : activity;
        page.redraw();
      };
      this.#counts.set(activity, button);
      byId('census').append(button);
    }
  }

  reset() {
    this.#cards = this.#page.recording.scene.robots.map((robot, i) => new Card(this.#page, robot, i));
    byId('robots').replaceChildren(...this.#cards.map((card) => card.node));
  }

  draw(frame) {
    const { selected, recording } = this.#page;
    const [, wasSelected] = this.#drawn;
    const now = [frame, selected, this.#only, recording.tasks];
    if (now.every((value, i) => value === this.#drawn[i])) return;
    this.#drawn = now;
    for (const [activity, button] of this.#counts) {
      const count = frame.statuses.filter((status) => status.activity === activity).length;
      button.hidden = count === 0 && activity !== this.#only;
      button.setAttribute('aria-pressed', activity === this.#only);
      setText(button, `${count} ${activity}`);
    }
    this.#cards.forEach((card, i) => {
      card.node.hidden = this.#only !== undefined && frame.statuses[i].activity !== this.#only;
      card.draw(frame);
    });
    if (selected !== wasSelected) this.#cards[selected]?.node.scrollIntoView({ block: 'nearest' });
  }
}
