# A Panda, a UR5e and a UR10e carry one plate, and a ball passes under it.
version: 1
name: three-makes
planner: carry
clearance: 0.01
grip_time: 0.3
table: {height: -0.07}
simulation: {time_limit: 60}
obstacles:
- name: ball
  sphere: 0.05
  path:
  - [8, 0.55, -0.8, 0.43]
  - [12, 0.55, 0.05, 0.43]
  - [16, 0.55, -0.8, 0.43]
objects:
- name: plate
  box: [0.6, 0.4, 0.02]
  xyz: [0.56, 0.1, 0.4769]
robots:
- name: r1
  model: panda
  base: {xyz: [0.0, 0.0, 0.0], rpy: [0.0, 0.0, 0.0]}
  limits: {acceleration: [7.5, 3.75, 5.0, 6.25, 7.5, 10.0, 10.0]}
  home: [0.0, -0.7854, 0.0, -2.3562, 0.0, 1.5708, 0.7854]
- name: r2
  model: ur5e
  base: {xyz: [1.312, 0.133, 0.119], rpy: [0.0, 0.0, 3.1416]}
  tool: {length: 0.12, radius: 0.03}
  limits: {velocity: 0.5, acceleration: 1.0}
  home: [0.0, -1.5708, 1.5708, -1.5708, -1.5708, 0.0]
- name: r3
  model: ur10e
  base: {xyz: [0.386, 0.961, -0.07], rpy: [0.0, 0.0, -1.5708]}
  tool: {length: 0.12, radius: 0.03}
  limits: {velocity: 2.0, acceleration: 2.0}
  home: [0.0, -1.5708, 1.5708, -1.5708, -1.5708, 0.0]
carry:
  object: plate
  robots: [r1, r2, r3]
  tasks:
  - move: {xyz: [0.66, 0.0, 0.35]}
  - move: {xyz: [0.56, 0.1, 0.4769]}
  - {wait: 10}
  - move: {xyz: [0.56, 0.1, 0.4769]}
