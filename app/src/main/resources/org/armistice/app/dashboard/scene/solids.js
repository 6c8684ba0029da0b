// Obstacles, and objects at rest or in a robot's tool.

import * as THREE from 'three';
import { clear, matrixOf, point } from './parts.js';

const LOOKS = {
  object: { color: '#f2d27a' },
  obstacle: { color: '#d0806a', transparent: true, opacity: 0.62 },
};

function geometryOf({ shape, half: [x, y, z] }) {
  if (shape === 'box') return new THREE.BoxGeometry(2 * x, 2 * y, 2 * z);
  if (shape === 'sphere') return new THREE.SphereGeometry(x, 28, 14);
  return new THREE.CylinderGeometry(x, x, 2 * z, 28).rotateX(Math.PI / 2);
}

function meshOf(solid, kind) {
  const mesh = new THREE.Mesh(geometryOf(solid), new THREE.MeshLambertMaterial(LOOKS[kind]));
  if (kind === 'obstacle' && solid.shape !== 'sphere') {
    const edges = new THREE.EdgesGeometry(mesh.geometry, 30);
    mesh.add(new THREE.LineSegments(edges, new THREE.LineBasicMaterial({ color: '#f0a892' })));
  }
  return Object.assign(mesh, { name: solid.name, castShadow: true, matrixAutoUpdate: false });
}

/** The corners of the box round a solid. */
export function cornersOf({ half, pose }) {
  const signs = [...Array(8).keys()].map((bits) => [1, 2, 4].map((bit) => (bits & bit ? 1 : -1)));
  return signs.map((sign) => point(half).multiply(point(sign)).applyMatrix4(matrixOf(pose)));
}

export class Solids {
  group = new THREE.Group();
  #meshes = new Map();

  /** Shows the instant that lies a share of the way from one frame to the next. */
  show({ frame, next, share }, robots) {
    const shown = new Map();
    const place = (solid, kind, matrix) => {
      const key = `${[kind, solid.name, solid.shape, solid.half]}`;
      const mesh = shown.get(key) ?? this.#meshes.get(key) ?? meshOf(solid, kind);
      mesh.matrix.copy(matrix);
      mesh.matrixWorldNeedsUpdate = true;
      shown.set(key, mesh);
      if (!mesh.parent) this.group.add(mesh);
    };
    frame.obstacles.forEach((solid, i) => {
      const later = next.obstacles[i]?.name === solid.name ? next.obstacles[i] : solid;
      const centre = point(solid.pose.slice(9)).lerp(point(later.pose.slice(9)), share);
      place(solid, 'obstacle', matrixOf(solid.pose).setPosition(centre));
    });
    frame.objects.forEach((solid) => place(solid, 'object', matrixOf(solid.pose)));
    frame.statuses.forEach(({ load }, i) => {
      if (load) place(load, 'object', matrixOf(load.pose).premultiply(robots[i].worldFromTool));
    });
    for (const [key, mesh] of this.#meshes) {
      if (!shown.has(key)) clear(mesh.removeFromParent());
    }
    this.#meshes = shown;
  }
}
