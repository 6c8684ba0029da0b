// Joins the feed to the panels. Nothing is drawn unless something has changed.

import { Charts } from './charts.js';
import { byId, setText } from './dom.js';
import { follow, post } from './feed.js';
import { Header } from './header.js';
import { LogList } from './logs.js';
import { Player } from './player.js';
import { Playhead } from './playhead.js';
import { Recording } from './recording.js';
import { RobotList } from './robots.js';
import { CellScene } from './scene/cell.js';
import { Timeline } from './timeline.js';

const LIVE_SECONDS_KEPT = 120;
const LIVE_LINES_KEPT = 5000;
const REFUSAL_MILLIS = 8000;
const SILENCE_MILLIS = 3000;

const recording = new Recording();

/** What all panels share. Each has `reset()`, for a new scene or run, and `draw(frame)`. */
const page = {
  recording,
  playhead: new Playhead(recording),
  mode: undefined,
  loading: true,
  lost: false,
  selected: -1,
  get live() {
    return this.mode === 'live';
  },
  redraw,
  select(robot) {
    page.selected = robot === page.selected ? -1 : robot;
    redraw();
  },
  seek(time) {
    page.playhead.time = time;
    redraw();
  },
  async command(path) {
    const cause = await post(path);
    refusal = cause && `The request failed. ${cause}`;
    clearTimeout(refusalTimer);
    refusalTimer = setTimeout(() => {
      refusal = undefined;
      redraw();
    }, REFUSAL_MILLIS);
    redraw();
  },
};

let refusal;
let refusalTimer;
let scheduled = false;
let edition = 0;
let heardAt = performance.now();

const header = new Header(page);
const scene = new CellScene(page);
const panels = [scene, ...[RobotList, Player, Timeline, Charts, LogList].map((Panel) => new Panel(page))];

function redraw() {
  if (!scheduled) {
    scheduled = true;
    setTimeout(() => requestAnimationFrame(draw), scene.restMillis());
  }
}

function draw() {
  scheduled = false;
  const moving = page.playhead.advance(performance.now(), page.live);
  const ready = !page.loading && recording.frames.length > 0;
  const { frame } = ready ? recording.at(page.live ? recording.end : page.playhead.time) : {};
  document.body.className = `${page.mode ?? ''} ${page.lost ? 'lost' : ''}`;
  header.draw(frame);
  const text = notice();
  byId('notice').hidden = !text;
  setText(byId('notice'), text);
  if (!ready) return;
  if (edition !== recording.edition) {
    edition = recording.edition;
    if (page.selected >= recording.lanes.length) page.selected = -1;
    panels.forEach((panel) => panel.reset());
  }
  panels.forEach((panel) => panel.draw(frame));
  if (moving) redraw();
}

function notice() {
  const damaged = page.mode === 'replay' && recording.unreadable > 0;
  return [
    page.lost && 'The connection is lost, so this is not the present state. Trying again…',
    refusal,
    ...recording.problems,
    damaged && `Damaged lines of the recording are left out: ${recording.unreadable}.`,
    scene.failure,
  ]
    .filter(Boolean)
    .join('\n');
}

follow(
  (head, lines) => {
    lines.forEach((line) => recording.read(line));
    if (lines.length > 0) heardAt = performance.now();
    // A coordinator that hangs can still answer, with nothing new.
    const lost = head.mode === 'live' && performance.now() - heardAt > SILENCE_MILLIS;
    const news = lines.length > 0 || page.lost !== lost || page.loading;
    Object.assign(page, { mode: head.mode, lost, loading: page.loading && head.more });
    if (page.live) recording.keep(LIVE_SECONDS_KEPT, LIVE_LINES_KEPT);
    if (news) redraw();
  },
  () => {
    page.lost = true;
    redraw();
  },
);
