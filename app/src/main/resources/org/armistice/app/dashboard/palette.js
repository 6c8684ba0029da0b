const ROBOTS = [
  '#5ab0ff', '#ff9d5c', '#b794ff', '#4fd6c8', '#ff86bd', '#c4dc5a', '#7f8cff', '#e2c08d', '#6fd98a',
];

export const robotColour = (index) => ROBOTS[index % ROBOTS.length];

/** In the order in which the page lists them. */
export const ACTIVITIES = {
  moving: '#35b37e',
  gripping: '#5b8fe8',
  yielding: '#f5b83d',
  blocked: '#f0524f',
  stopped: '#e055c8',
  paused: '#a9b4c4',
  offline: '#8a5a5a',
  idle: '#47505e',
};

export const INK = { text: '#e6eaf0', dim: '#96a1b1', line: '#2a313c', bad: '#ff6b6b', back: '#161a21' };

export const FONT = `11px ${getComputedStyle(document.body).fontFamily}`;
