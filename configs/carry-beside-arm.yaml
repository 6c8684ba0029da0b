# Two Pandas carry a bar to and fro over the place where a UR5e fetches cubes.
# The pair gives way as one, and so does the UR5e. See docs/carry.md.
version: 1
name: carry-beside-arm
clearance: 0.01
grip_time: 0.3
table: {height: 0.0}
simulation: {time_limit: 90}
objects:
- name: bar
  box: [0.4, 0.02, 0.02]
  xyz: [0.478, 0.0, 0.4869]
- name: o1
  box: [0.05, 0.05, 0.05]
  xyz: [0.42, -0.22, 0.025]
- name: o2
  box: [0.05, 0.05, 0.05]
  xyz: [0.54, -0.18, 0.025]
- name: o3
  box: [0.05, 0.05, 0.05]
  xyz: [0.47, -0.1, 0.025]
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
- name: r3
  model: ur5e
  base: {xyz: [0.478, -0.8, 0.0], rpy: [0.0, 0.0, 0.0]}
  tool: {length: 0.12, radius: 0.03}
  limits: {velocity: 3.14, acceleration: 3.14}
  home: [0.0, -1.5708, 1.5708, -1.5708, -1.5708, 0.0]
  tasks:
  - {pick: o1}
  - place: [1.0, -0.7, 0.025]
  - {pick: o2}
  - place: [1.0, -0.8, 0.025]
  - {pick: o3}
  - place: [1.0, -0.9, 0.025]
  - {move: home}
carry:
  object: bar
  robots: [r1, r2]  # they hold the bar just as they stand at home
  tasks:
  - move: {xyz: [0.478, -0.2, 0.25]}
  - {wait: 3}
  - move: {xyz: [0.478, 0.2, 0.35]}
  - move: {xyz: [0.478, 0.0, 0.4869]}
