# The bar goes over a rail, comes down to the table, and dodges a crate that passes right through.
version: 1
name: rail
planner: carry
clearance: 0.01
grip_time: 0.3
table: {height: 0.0}
simulation: {time_limit: 60}
obstacles:
- name: rail
  cylinder: {radius: 0.02, length: 0.1}
  xyz: [0.478, 0.15, 0.47]
  rpy: [0.0, 1.5708, 0.0]
- name: crate
  box: [0.1, 0.1, 0.1]
  path:
  - [17, 0.478, -0.9, 0.25]
  - [23, 0.478, 0.9, 0.25]
objects:
- name: bar
  box: [0.4, 0.02, 0.02]
  xyz: [0.478, 0.0, 0.4869]
robots:
- name: r1
  model: panda
  base: {xyz: [0.0, 0.0, 0.0], rpy: [0.0, 0.0, 0.0]}
  limits: {acceleration: [7.5, 3.75, 5.0, 6.25, 7.5, 10.0, 10.0]}
  home: [0.0, -0.7854, 0.0, -2.3562, 0.0, 1.5708, 0.7854]
- name: r2
  model: panda
  base: {xyz: [0.956, 0.0, 0.0], rpy: [0.0, 0.0, 3.1416]}
  limits: {acceleration: [7.5, 3.75, 5.0, 6.25, 7.5, 10.0, 10.0]}
  home: [0.0, -0.7854, 0.0, -2.3562, 0.0, 1.5708, 0.7854]
carry:
  object: bar
  robots: [r1, r2]
  tasks:
  - move: {xyz: [0.478, 0.3, 0.4869]}
  - move: {xyz: [0.478, 0.25, 0.025]}
  - move: {xyz: [0.478, 0.0, 0.25]}
  - {wait: 8}
  - move: {xyz: [0.478, 0.0, 0.25]}
