# Two arms face each other across a table, and each fetches a part from the other's side.
#
#     armistice check FILE      lists every error, and moves nothing
#     armistice simulate FILE   runs it on a virtual clock
#     armistice run FILE        runs it in real time, with a process for each robot
#
# Numbers are in metres, radians and seconds, unless they carry a unit: 350 mm, 90 deg, 200 ms.
# For completion in an editor, run "armistice schema > cell.schema.json" beside this file.
# yaml-language-server: $schema=cell.schema.json

version: 1
clearance: 10 mm  # the least gap between a robot and any other robot or obstacle
grip_time: 0.3  # how long a tool holds still to grip or release
table: {height: 0.8}  # a plane that nothing may pass

# Each solid is a box, a cylinder or a sphere, centred on xyz and turned by rpy.
obstacles:
- name: post
  cylinder: {radius: 30 mm, length: 0.4}
  xyz: [0.5, -0.6, 1.0]

objects:
- name: red
  box: [50 mm, 50 mm, 50 mm]
  xyz: [0.55, 0.12, 0.825]
- name: blue
  box: [50 mm, 50 mm, 50 mm]
  xyz: [0.45, -0.12, 0.825]

robots:
- &arm  # an anchor, so that the next robot can copy this one
  name: left
  model: ur5e  # or ur3, ur3e, ur10e, panda
  base: {xyz: [0, 0, 0.8], rpy: [0, 0, 0]}
  tool: {length: 120 mm, radius: 30 mm}  # a capsule that contains your gripper; its tip grips
  limits: {velocity: 180 deg/s, acceleration: 3}  # one number, or a list with one a joint
  home: [90 deg, -90 deg, 90 deg, -90 deg, -90 deg, 0]
  tasks:  # done in order
  - pick: red
  - place: [0.1, 0.5, 0.825]  # where the object's centre goes
  - move: {xyz: [0.1, 0.5, 1.0]}  # the tool point, with the tool straight down
  - wait: 0.5
  - move: home

- <<: *arm
  name: right
  base: {xyz: [1.0, 0, 0.8], rpy: [0, 0, 180 deg]}
  tasks:
  - pick: blue
  - place: [0.9, -0.5, 0.825]
  - move: home

simulation:
  time_limit: 60  # an unfinished run comes to rest then
  # faults: [{at: 2, crash: right, for: 1}]  # kills an agent, and restarts it
