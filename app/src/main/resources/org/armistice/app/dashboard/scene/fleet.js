// The robots: their forward kinematics, their looks, and on request their capsules and ellipsoids.
// All robots of one model share their geometry, so 64 arms take as few draw calls as one.

import * as THREE from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import { robotColour } from '../palette.js';
import { PAINT, partsOf } from './looks.js';
import { between, lengthOf, matrixOf, point, shapes } from './parts.js';

const JOINT_UNIT = 1e-4;
const step = new THREE.Matrix4();

class Robot {
  constructor(entry, model, index, firstJoint) {
    Object.assign(this, { name: entry.name, model, index, firstJoint });
    this.joints = model.joints.map(({ slides, pose, axis }) => ({ slides, pose: matrixOf(pose), axis: point(axis) }));
    this.frames = [matrixOf(entry.base), ...this.joints.map(() => new THREE.Matrix4())];
    this.lastFromTool = matrixOf(model.tip);
    this.worldFromTool = new THREE.Matrix4();
    this.rolls = model.name === 'diff-drive';
  }

  pose(positions) {
    this.joints.forEach(({ slides, pose, axis }, j) => {
      const q = positions[this.firstJoint + j] * JOINT_UNIT;
      if (slides) step.makeTranslation(axis.x * q, axis.y * q, axis.z * q);
      else step.makeRotationAxis(axis, q);
      this.frames[j + 1].multiplyMatrices(this.frames[j], pose).multiply(step);
    });
    this.worldFromTool.multiplyMatrices(this.frames.at(-1), this.lastFromTool);
  }

  get toolPoint() {
    return new THREE.Vector3().setFromMatrixPosition(this.worldFromTool);
  }

  /** Where it stands. */
  get foot() {
    return new THREE.Vector3().setFromMatrixPosition(this.rolls ? this.worldFromTool : this.frames[0]);
  }

  /** The corners of boxes round the ends of its capsules. */
  get outline() {
    return this.model.capsules.flatMap(({ frame, from, to, radius }) =>
      [from, to].flatMap((end) => [-radius, radius].map((by) => point(end).applyMatrix4(this.frames[frame]).addScalar(by))),
    );
  }
}

export class Fleet {
  group = new THREE.Group();
  robots = [];
  #layers = { bodies: new THREE.Group(), capsules: new THREE.Group(), ellipsoids: new THREE.Group() };

  constructor(scene) {
    let joints = 0;
    scene.robots.forEach((entry, index) => {
      this.robots.push(new Robot(entry, scene.models[entry.model], index, joints));
      joints += scene.models[entry.model].joints.length;
    });
    const sides = this.robots.length > 16 ? 12 : 28;
    for (const model of scene.models) {
      const robots = this.robots.filter((robot) => robot.model === model);
      this.#addBodies(robots, partsOf(model, shapes(sides)));
      this.#addHulls(robots, model.capsules, scene.clearance + scene.margin, sides);
    }
    this.group.add(...Object.values(this.#layers));
  }

  #add(layer, robots, frame, geometry, material, ownColour) {
    const mesh = new THREE.InstancedMesh(geometry, material, robots.length);
    Object.assign(mesh, { frustumCulled: false, userData: { robots, frame } });
    if (ownColour) robots.forEach(({ index }, i) => mesh.setColorAt(i, new THREE.Color(robotColour(index))));
    this.#layers[layer].add(mesh);
    return mesh;
  }

  #addBodies(robots, parts) {
    const material = new THREE.MeshPhongMaterial({ vertexColors: true, shininess: 50, specular: '#444' });
    for (let frame = 0; frame < robots[0].frames.length; frame++) {
      for (const own of [false, true]) {
        const geometries = parts
          .filter(([at, paint]) => at === frame && (paint === PAINT.own) === own)
          .map(([, paint, geometry]) => painted(geometry, own ? 'white' : paint));
        if (geometries.length > 0) {
          this.#add('bodies', robots, frame, mergeGeometries(geometries), material, own).castShadow = true;
        }
      }
    }
  }

  /**
   * An ellipsoid has the semi-axes a = L/2 + R and b = √(R a) of the planner, where R is the
   * capsule's radius plus the gap. Another robot's planner adds its own link's radius to R.
   */
  #addHulls(robots, capsules, gap, sides) {
    const veil = (opacity) => new THREE.MeshLambertMaterial({ transparent: true, opacity, depthWrite: false });
    const [forCapsules, forEllipsoids] = [veil(0.3), veil(0.16)];
    for (const capsule of capsules) {
      const { frame, from, to, radius } = capsule;
      this.#add('capsules', robots, frame, shapes(sides).capsule(from, to, radius), forCapsules, true);
      const a = lengthOf(capsule) / 2 + radius + gap;
      const b = Math.sqrt((radius + gap) * a);
      const ellipsoid = new THREE.SphereGeometry(1, sides, sides >> 1).scale(b, a, b).applyMatrix4(between(from, to));
      if (!robots[0].rolls) this.#add('ellipsoids', robots, frame, ellipsoid, forEllipsoids, true);
    }
  }

  /** Takes all robots' joint positions in a row, and the names of the layers to show. */
  pose(positions, shown) {
    this.robots.forEach((robot) => robot.pose(positions));
    for (const [name, layer] of Object.entries(this.#layers)) {
      layer.visible = name === 'bodies' || shown.has(name);
      for (const mesh of layer.visible ? layer.children : []) {
        mesh.userData.robots.forEach((robot, i) => mesh.setMatrixAt(i, robot.frames[mesh.userData.frame]));
        mesh.instanceMatrix.needsUpdate = true;
        mesh.boundingSphere = null;
      }
    }
  }

  /** The index of the first robot on a ray, or −1. */
  hit(raycaster) {
    const [first] = raycaster.intersectObjects(this.#layers.bodies.children);
    return first ? first.object.userData.robots[first.instanceId].index : -1;
  }
}

/** Geometries can be merged only if all have an index, and the same attributes. */
function painted(geometry, paint) {
  const { count } = geometry.attributes.position;
  const rgb = new THREE.Color(paint).toArray();
  if (!geometry.index) geometry.setIndex([...Array(count).keys()]);
  const colours = Float32Array.from({ length: 3 * count }, (_, i) => rgb[i % 3]);
  return geometry.deleteAttribute('uv').setAttribute('color', new THREE.BufferAttribute(colours, 3));
}
