// How a robot's status and the figures read.

export const capitalised = (word) => word[0].toUpperCase() + word.slice(1);

/** A robot that grips finishes that first, and is paused all the same. */
export const isPaused = (status) => status.activity === 'paused' || status.directive === 'pause';

/** Whom a robot waits for and why, or else what it is about. */
export function why(status) {
  const others = status.waitsFor.join(', ');
  if (!status.linked) return 'No link to its agent: the others treat it as an obstacle';
  switch (status.activity) {
    case 'offline':
      return 'Its agent is not ready';
    case 'stopped':
      return 'It has left its plan, and must start afresh';
    case 'paused':
      return 'Comes to rest on an admitted plan, and stays there';
    case 'blocked':
      return others ? `Blocked by ${others}` : 'Blocked: there is no way to its target';
    case 'gripping':
      return isPaused(status) ? 'Holds still, and pauses afterwards' : 'Holds still, and cannot give way';
    case 'yielding':
      if (status.directive === 'repel') return `Gives way to ${others}, to end a deadlock`;
      return status.task ? `Waits for ${others} to clear its target` : `Makes room for ${others}`;
    case 'idle':
      return status.task ? 'Waits, and can give way' : 'Waits for work';
    default:
      if (status.directive === 'search') return 'Had stalled, and follows a global path';
      return status.load ? `Has right of way, and holds ${status.load.name}` : 'Has right of way';
  }
}

/** The steps that a time axis may take. */
export const TICK_SECONDS = [0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600, 7200, 21600];

/** Seconds as 12.3 s, 4:05.6 or 1:04:05. */
export function clock(seconds, decimals = 1) {
  const rounded = Number(seconds.toFixed(decimals));
  if (rounded < 60) return `${rounded.toFixed(decimals)} s`;
  const padded = (value, places) => value.toFixed(places).padStart(places ? places + 3 : 2, '0');
  const minutes = Math.floor(rounded / 60);
  if (minutes < 60) return `${minutes}:${padded(rounded % 60, decimals)}`;
  return `${Math.floor(minutes / 60)}:${padded(minutes % 60, 0)}:${padded(Math.floor(rounded % 60), 0)}`;
}

export function milliseconds(micros) {
  return `${(micros / 1000).toFixed(micros < 10 ? 3 : micros < 9995 ? 2 : 0)} ms`;
}

/** Gaps from the scene's farthest on are not measured. */
export function millimetres(gap, scene) {
  return `${gap >= scene.farthestGap * 1000 ? '>' : ''}${gap} mm`;
}
