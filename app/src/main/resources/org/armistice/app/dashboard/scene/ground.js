// The table, or else the floor, under everything in the cell.

import * as THREE from 'three';

const THICKNESS = 0.03;
const PITCHES = [0.1, 0.25, 0.5, 1, 5, 10, 100];
const MOST_SQUARES = 40;

/** Its lines lie 10 cm apart in a small cell, and further in a hall. */
export function groundUnder(points, height) {
  const box = new THREE.Box3().setFromPoints(points);
  const size = box.getSize(new THREE.Vector3());
  const pitch = PITCHES.find((metres) => Math.max(size.x, size.y) / metres <= MOST_SQUARES) ?? PITCHES.at(-1);
  const [west, south] = [box.min.x, box.min.y].map((edge) => Math.floor(edge / pitch - 0.3) * pitch);
  const [east, north] = [box.max.x, box.max.y].map((edge) => Math.ceil(edge / pitch + 0.3) * pitch);
  const slab = new THREE.Mesh(
    new THREE.BoxGeometry(east - west, north - south, THICKNESS),
    new THREE.MeshLambertMaterial({ color: '#3a4352', polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 }),
  );
  slab.position.set((west + east) / 2, (south + north) / 2, height - THICKNESS / 2);
  slab.receiveShadow = true;
  const ends = [];
  for (let x = west; x < east + pitch / 2; x += pitch) ends.push(x, south, height, x, north, height);
  for (let y = south; y < north + pitch / 2; y += pitch) ends.push(west, y, height, east, y, height);
  const grid = new THREE.LineSegments(
    new THREE.BufferGeometry().setAttribute('position', new THREE.Float32BufferAttribute(ends, 3)),
    new THREE.LineBasicMaterial({ color: '#c8d6ee', transparent: true, opacity: 0.09, depthWrite: false }),
  );
  return new THREE.Group().add(slab, grid);
}
