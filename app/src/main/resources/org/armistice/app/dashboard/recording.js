// What the page knows of a run, built from the entries of its recording.

const VERSION = 1;

/** Time that goes back by more than this belongs to a new run. */
const JITTER_SECONDS = 0.5;

/** The index of the last item whose time is at most `time`, or −1. */
export function lastUpTo(items, time) {
  let [low, high] = [-1, items.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (items[middle].time <= time) low = middle;
    else high = middle;
  }
  return low;
}

export class Recording {
  scene;
  /** Rises with each new scene or run, after which nothing drawn from the last one holds. */
  edition = 0;
  /** Rises with each entry. */
  revision = 0;
  /** Whole frames by time. Each shares what has not changed with the one before. */
  frames = [];
  /** For each robot, the times at which its status changed. */
  lanes = [];
  deadlocks = [];
  logs = [];
  tasks = [];
  problems = [];
  unreadable = 0;

  #sceneLine;
  #carried = {};
  /** The lines logged since the cell was last seen running, which belong to a run that follows. */
  #startupLogs = 0;

  get start() {
    return this.frames[0]?.time ?? 0;
  }

  get end() {
    return this.frames.at(-1)?.time ?? 0;
  }

  /** A line that a kill has cut short, or one of another version, is counted and left out. */
  read(line) {
    this.revision++;
    try {
      const entry = JSON.parse(line);
      if (entry.type === 'scene') this.#begin(entry, line);
      else if (entry.type === 'frame') this.#frame(entry);
      else if (entry.type === 'log') this.#log(entry);
      else if (entry.type === 'tasks') this.tasks = entry.robots;
      else if (entry.type === 'problems') this.problems = entry.lines;
    } catch {
      this.unreadable++;
    }
  }

  #begin(scene, line) {
    this.#carried = undefined;
    if (scene.version !== VERSION) throw new Error('another version');
    this.#carried = { statuses: [] };
    if (line !== this.#sceneLine) {
      this.#sceneLine = line;
      this.scene = scene;
      this.logs = [];
      this.#forgetRun();
    }
  }

  #forgetRun() {
    this.edition++;
    this.frames = [];
    this.lanes = this.scene.robots.map(() => []);
    this.deadlocks = [];
    this.logs = this.logs.slice(Math.max(0, this.logs.length - this.#startupLogs));
    this.logs.forEach((line) => (line.time = 0));
  }

  #frame(entry) {
    const carried = this.#carried;
    if (entry.statuses.length > 0) carried.statuses = [...carried.statuses];
    entry.statuses.forEach((status) => (carried.statuses[status.robot] = status));
    carried.objects = entry.objects ?? carried.objects;
    carried.obstacles = entry.obstacles ?? carried.obstacles;
    if (carried.statuses.length !== this.lanes.length) throw new Error('no whole frame came before');
    let frame = { ...entry, ...carried, time: entry.ms / 1000 };
    if (entry.state !== 'starting') {
      if (frame.time < this.end - JITTER_SECONDS) this.#forgetRun();
      this.#startupLogs = 0;
      continueTallies(frame, this.frames.at(-1));
    } else if (this.end > 0) {
      // A coordinator that has just restarted knows neither the time nor where the robots are.
      frame = { ...this.frames.at(-1), state: entry.state, statuses: carried.statuses };
    }
    this.#append(frame);
  }

  #append(frame) {
    const last = this.frames.at(-1);
    if (last && frame.time <= last.time) frame.time = this.frames.pop().time;
    this.frames.push(frame);
    if (last && frame.deadlocks > last.deadlocks) this.deadlocks.push(deadlockAt(frame, last));
    if (frame.statuses === last?.statuses) return;
    frame.statuses.forEach((status, robot) => {
      const lane = this.lanes[robot];
      if (lane.at(-1)?.status === status) return;
      if (lane.at(-1)?.time === frame.time) lane.pop();
      lane.push({ time: frame.time, status });
    });
  }

  #log(entry) {
    this.logs.push({ ...entry, time: this.end });
    if (this.frames.at(-1)?.state === 'starting') this.#startupLogs++;
  }

  /** Bounds the memory of a page that stays open. */
  keep(seconds, logLines) {
    const from = this.end - seconds;
    for (const items of [this.frames, this.deadlocks, ...this.lanes]) {
      items.splice(0, Math.max(0, lastUpTo(items, from)));
    }
    this.logs.splice(0, Math.max(0, this.logs.length - logLines));
  }

  /** The frames on either side of a time, and how far it lies from the one to the other. */
  at(time) {
    const index = Math.max(0, lastUpTo(this.frames, time));
    const frame = this.frames[index];
    const next = this.frames[index + 1] ?? frame;
    const share = next === frame ? 0 : Math.max(0, time - frame.time) / (next.time - frame.time);
    return { frame, next, share };
  }
}

/** A coordinator that has restarted counts afresh, and the run's totals must not fall with it. */
function continueTallies(frame, last) {
  frame.counted = frame.deadlocks;
  if (last?.counted === undefined) return;
  frame.deadlocks = last.deadlocks + Math.max(0, frame.counted - last.counted);
  frame.leastMillis = frame.leastMillis.map((gap, robot) => Math.min(gap, last.leastMillis[robot]));
}

/** A deadlock is between those who have just been told to give way, and those they give it to. */
function deadlockAt(frame, before) {
  const losers = frame.statuses.filter((status, robot) => {
    const was = before.statuses[robot];
    const same = status.directive === was.directive && `${status.waitsFor}` === `${was.waitsFor}`;
    return !same && status.directive === 'repel';
  });
  return {
    time: frame.time,
    losers: losers.map((status) => status.robot),
    winners: losers.flatMap((status) => status.waitsFor),
  };
}
