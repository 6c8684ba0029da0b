# yaml-language-server: $schema=cell.schema.json
#
# Three UR5e arms share the middle of one table, each under another planner. One runs a taught
# inspection path over the cubes, while the other two clear them away. See docs/planners.md.
#
#     ./armistice run configs/three-planners.yaml

version: 1
name: three-planners
clearance: 0.01
grip_time: 0.3
table: {height: 0.85}
simulation: {time_limit: 120}

objects:
- {name: o1, box: [0.05, 0.05, 0.05], xyz: [-0.06, 0.09, 0.875]}
- {name: o2, box: [0.05, 0.05, 0.05], xyz: [-0.09, -0.08, 0.875]}
- {name: o3, box: [0.05, 0.05, 0.05], xyz: [0.08, 0.05, 0.875]}
- {name: o4, box: [0.05, 0.05, 0.05], xyz: [0.04, -0.09, 0.875]}

robots:
# It never leaves these lines, and gives way only by waiting or backing up.
- name: taught
  planner: fixed-path
  model: ur5e
  base: {xyz: [0.7, 0.0, 0.85], rpy: [0.0, 0.0, 3.1416]}
  tool: {length: 0.12, radius: 0.03}
  limits: {velocity: 3.14, acceleration: 3.14}
  home: [1.3602, -1.7615, 2.1823, -1.9916, -1.5708, 0.0]
  tasks:
  - follow:
    - [1.3602, -1.7615, 2.1823, -1.9916, -1.5708, 0.0]
    - [-0.1413, -1.343, 1.6192, -1.8469, -1.5708, 0.0]
    - [-0.1413, -1.2236, 1.7457, -2.0929, -1.5708, 0.0]
    - [-0.1413, -1.343, 1.6192, -1.8469, -1.5708, 0.0]
    - [1.3602, -1.7615, 2.1823, -1.9916, -1.5708, 0.0]
  - {wait: 2}
  - follow:
    - [1.3602, -1.7615, 2.1823, -1.9916, -1.5708, 0.0]
    - [-0.2282, -0.7764, 0.7528, -1.5471, -1.5708, 0.0]
    - [-0.2282, -0.7199, 0.9107, -1.7616, -1.5708, 0.0]
    - [-0.2282, -0.7764, 0.7528, -1.5471, -1.5708, 0.0]
    - [1.3602, -1.7615, 2.1823, -1.9916, -1.5708, 0.0]
- name: fabric
  planner: fabrics
  model: ur5e
  base: {xyz: [-0.35, 0.6062, 0.85], rpy: [0.0, 0.0, 5.236]}
  tool: {length: 0.12, radius: 0.03}
  limits: {velocity: 3.14, acceleration: 3.14}
  home: [1.3602, -1.7615, 2.1823, -1.9916, -1.5708, 0.0]
  tasks:
  - {pick: o1}
  - place: [0.05, 0.85, 0.875]
  - {pick: o3}
  - place: [0.15, 0.85, 0.875]
  - {move: home}
- name: predictive
  planner: mpc
  model: ur5e
  base: {xyz: [-0.35, -0.6062, 0.85], rpy: [0.0, 0.0, 1.0472]}
  tool: {length: 0.12, radius: 0.03}
  limits: {velocity: 3.14, acceleration: 3.14}
  home: [1.3602, -1.7615, 2.1823, -1.9916, -1.5708, 0.0]
  tasks:
  - {pick: o2}
  - place: [-0.76, -0.38, 0.875]
  - {pick: o4}
  - place: [-0.81, -0.3, 0.875]
  - {move: home}
