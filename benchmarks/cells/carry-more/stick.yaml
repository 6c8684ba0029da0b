# The experiment of He et al., section 5: two Pandas are to keep a stud where it is, while a stick
# comes near at four places.
version: 1
name: stick
planner: carry
clearance: 0.01
grip_time: 0.3
table: {height: 0.0}
simulation: {time_limit: 70}
obstacles:
- name: stick
  cylinder: {radius: 0.015, length: 0.6}
  rpy: [1.5708, 0.0, 0.0]
  path:
  - [2, 0.478, 0.0, 0.15]
  - [6, 0.29, 0.0, 0.38]  # under r1's gripper
  - [10, 0.29, 0.0, 0.38]
  - [14, 0.478, 0.0, 0.15]
  - [18, 0.62, 0.0, 0.39]  # under r2's gripper
  - [22, 0.62, 0.0, 0.39]
  - [26, 0.478, 0.0, 0.15]
  - [28, 0.478, 1.0, 0.15]
  - [30, 0.478, 1.0, 1.1]
  - [32, 0.478, 0.0, 1.1]
  - [36, 0.36, 0.0, 0.86]  # over r1's wrist
  - [40, 0.36, 0.0, 0.86]
  - [44, 0.478, 0.0, 1.15]
  - [48, 0.8, 0.0, 0.89]  # over r2's forearm
  - [52, 0.8, 0.0, 0.89]
  - [56, 0.478, 0.0, 1.15]
objects:
- name: stud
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
  object: stud
  robots: [r1, r2]
  reaction: 0.15
  tasks:
  - {wait: 60}
