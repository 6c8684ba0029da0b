# A ball swings through one arm's pick points, and a crate passes through where another is idle.
version: 1
name: passing
clearance: 0.01
grip_time: 0.3
table: {height: 0.0}
simulation: {time_limit: 60}
obstacles:
- name: ball
  sphere: 0.06
  path:
  - [0, 0.45, 1.0, 0.15]
  - [4, 0.45, -0.6, 0.15]
  - [9, 0.45, 1.0, 0.25]
  - [12, 0.45, -0.8, 0.3]
  - [16, 0.45, 1.2, 0.3]
- name: crate
  box: [0.15, 0.15, 0.15]
  path:
  - [3, 1.2, 1.0, 0.5]
  - [9, 1.2, -1.0, 0.5]
objects:
- name: o1
  box: [0.05, 0.05, 0.05]
  xyz: [0.45, 0.1, 0.025]
- name: o2
  box: [0.05, 0.05, 0.05]
  xyz: [0.45, -0.2, 0.025]
robots:
- name: r1
  model: ur5e
  base: {xyz: [0.0, 0.0, 0.0], rpy: [0.0, 0.0, 0.0]}
  tool: {length: 0.12, radius: 0.03}
  limits: {velocity: 3.14, acceleration: 3.14}
  home: [0.0, -1.5708, 1.5708, -1.5708, -1.5708, 0.0]
  tasks:
  - {pick: o1}
  - place: [-0.1, 0.5, 0.025]
  - {pick: o2}
  - place: [-0.1, -0.5, 0.025]
  - move: {xyz: [0.45, 0.0, 0.2]}
  - {wait: 2}
  - {move: home}
- name: r2
  model: panda
  base: {xyz: [1.55, 0.0, 0.0], rpy: [0.0, 0.0, 3.1416]}
  limits: {acceleration: [7.5, 3.75, 5.0, 6.25, 7.5, 10.0, 10.0]}
  home: [0.0, -0.7854, 0.0, -2.3562, 0.0, 1.5708, 0.7854]
