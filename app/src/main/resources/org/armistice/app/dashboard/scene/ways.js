// Lines in the cell: where each tool will go, its target, and a ring round the selected robot.

import * as THREE from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { INK, robotColour } from '../palette.js';
import { point } from './parts.js';

const PIECES_A_STEP = 4;

/** Keeps a line on the floor from sinking into it. */
const LIFT = new THREE.Vector3(0, 0, 0.003);

function ring(centre, radius, sides = 20) {
  const at = (k) => point([Math.cos((2 * Math.PI * k) / sides), Math.sin((2 * Math.PI * k) / sides), 0]);
  return [...Array(sides + 1).keys()].map((k) => at(k).multiplyScalar(radius).add(centre));
}

/** From the tool point through a path's points, which are in millimetres. */
function pathFrom(start, millis) {
  const points = [start];
  for (let i = 0; i < millis.length; i += 3) points.push(point(millis.slice(i, i + 3)).divideScalar(1000));
  return points.length < 2 ? [] : new THREE.CatmullRomCurve3(points).getPoints(PIECES_A_STEP * points.length);
}

export class Ways {
  lines = new LineSegments2(undefined, new LineMaterial({ vertexColors: true, linewidth: 2.5 }));

  /** `tasks` has each robot's whole list if a cell file is on show. */
  show({ frame, next, share }, { scene, tasks }, robots, selected, withPaths) {
    const [ends, colours] = [[], []];
    const draw = (points, colour) => {
      const rgb = new THREE.Color(colour).toArray();
      for (let i = 1; i < points.length; i++) {
        ends.push(...points[i - 1].clone().add(LIFT), ...points[i].clone().add(LIFT));
        colours.push(...rgb, ...rgb);
      }
    };
    for (const robot of withPaths ? robots : []) {
      const i = robot.index;
      draw(pathFrom(robot.toolPoint, (share > 0 ? next : frame).paths[i]), robotColour(i));
      for (const { target } of tasks[i] ?? [frame.statuses[i]]) {
        if (target) draw(ring(point(target), robot.rolls ? 0.1 : 0.025), robotColour(i));
      }
    }
    for (const track of withPaths ? scene.tracks : []) draw(track.map(({ at }) => point(at)), '#a8604e');
    if (selected >= 0) {
      draw(ring(robots[selected].foot, 1.6 * robots[selected].model.capsules[0].radius, 40), INK.text);
    }
    this.lines.geometry.dispose();
    this.lines.visible = ends.length > 0;
    if (this.lines.visible) this.lines.geometry = new LineSegmentsGeometry().setPositions(ends).setColors(colours);
  }
}
