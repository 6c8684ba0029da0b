// Poses and simple shapes, from the arrays of a recording.

import * as THREE from 'three';
import { RoundedBoxGeometry } from 'three/addons/geometries/RoundedBoxGeometry.js';

const Y = new THREE.Vector3(0, 1, 0);

export const point = (xyz) => new THREE.Vector3(...xyz);

/** A pose is three axes and then an origin. */
export const matrixOf = (pose) =>
  new THREE.Matrix4()
    .makeBasis(point(pose.slice(0, 3)), point(pose.slice(3, 6)), point(pose.slice(6, 9)))
    .setPosition(...pose.slice(9));

/** Takes a shape that lies along y about the origin to lie between two points. */
export function between(from, to) {
  const along = point(to).sub(point(from));
  const turn = new THREE.Quaternion();
  if (along.length() > 1e-9) turn.setFromUnitVectors(Y, along.normalize());
  return new THREE.Matrix4().makeRotationFromQuaternion(turn).setPosition(point(from).lerp(point(to), 0.5));
}

export const lengthOf = ({ from, to }) => point(from).distanceTo(point(to));

/** Makes shapes with so many sides, so that a large cell can have coarser ones. */
export function shapes(sides) {
  return {
    /** A cylinder with chamfered rims, whose radius may change along it. */
    drum(from, to, radius, endRadius = radius) {
      const half = lengthOf({ from, to }) / 2;
      const rim = Math.min(0.14 * Math.min(radius, endRadius), half / 2);
      const slope = (endRadius - radius) / (2 * half);
      const outline = [
        [0, -half], [radius - 1.2 * rim, -half], [radius - rim, -half], [radius + slope * rim, rim - half],
        [endRadius - slope * rim, half - rim], [endRadius - rim, half], [endRadius - 1.2 * rim, half], [0, half],
      ];
      const lathe = new THREE.LatheGeometry(outline.map((xy) => new THREE.Vector2(...xy)), sides);
      return lathe.applyMatrix4(between(from, to));
    },

    tube(from, to, radius) {
      const tube = new THREE.CylinderGeometry(radius, radius, lengthOf({ from, to }), sides, 1, true);
      return tube.applyMatrix4(between(from, to));
    },

    capsule(from, to, radius) {
      const capsule = new THREE.CapsuleGeometry(radius, lengthOf({ from, to }), sides >> 2, sides);
      return capsule.applyMatrix4(between(from, to));
    },

    /** A tube along a smooth curve through some points. */
    bend(points, radius) {
      return new THREE.TubeGeometry(new THREE.CatmullRomCurve3(points.map(point)), sides >> 1, radius, sides);
    },

    block(centre, size, yaw = 0) {
      return new RoundedBoxGeometry(...size, 2, 0.3 * Math.min(...size)).rotateZ(yaw).translate(...centre);
    },
  };
}

/** Frees what a group holds on the graphics card, and empties it. */
export function clear(group) {
  group.traverse((object) => {
    object.geometry?.dispose();
    object.material?.dispose();
    if (object.isInstancedMesh) object.dispose();
  });
  group.clear();
}
