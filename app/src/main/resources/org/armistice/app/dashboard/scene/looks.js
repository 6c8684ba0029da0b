// What robots look like. A look is for the eye alone: the gate knows only the capsules.
//
// Each yields parts as [frame, paint, geometry], where frame k is the one after k joints.

import { point } from './parts.js';

export const PAINT = { shell: '#eef1f4', metal: '#e4e8ed', cast: '#aab3bf', dark: '#363c46', own: 'own' };
const { shell, metal, cast, dark, own } = PAINT;

export function partsOf(model, shapes) {
  if (model.name === 'diff-drive') return [...rover(model, shapes)];
  const look = model.name === 'panda' ? panda : isUniversal(model) ? universal : plain;
  return [...look(model, shapes)];
}

const capsulesOf = (model, frame) => model.capsules.filter((each) => each.frame === frame && !each.tool);
const girth = (model, frame) => Math.max(0, ...capsulesOf(model, frame).map((each) => each.radius));
const origin = (model, joint) => model.joints[joint].pose.slice(9);

/** Every arm of Universal Robots has this chain, so one that is imported gets the look too. */
function isUniversal(model) {
  const signs = ['00+', '000', '-00', '-0+', '0-0', '0+0'];
  const signOf = (value) => (Math.abs(value) < 1e-3 ? '0' : value > 0 ? '+' : '-');
  return (
    model.joints.length === signs.length &&
    model.joints.every(
      (joint, j) => joint.axis[2] === 1 && origin(model, j).map(signOf).join('') === signs[j] && girth(model, j) > 0,
    )
  );
}

function* universal(model, shapes) {
  const { drum, tube } = shapes;
  const [height, upper, fore] = [origin(model, 0)[2], origin(model, 2)[0], origin(model, 3)[0]];
  const [offset, wrist, flange] = [origin(model, 3)[2], -origin(model, 4)[1], origin(model, 5)[1]];
  const [large, small] = [0.71 * girth(model, 1), 0.84 * girth(model, 4)];
  const medium = 0.7 * large + 0.3 * small;
  const middle = (frame) => {
    const reach = (sign) => Math.max(...capsulesOf(model, frame).flatMap((c) => [c.from, c.to].map((p) => sign * p[2] + c.radius)));
    return (reach(1) - reach(-1)) / 2;
  };
  const [upperZ, foreZ] = [middle(2), middle(3)];
  const seam = (upperZ + foreZ) / 2;

  /** A joint's housing: a seal at `from`, and a cap in the robot's colour at `to`. */
  function* housing(frame, from, to, radius) {
    const at = (share) => point(from).lerp(point(to), share).toArray();
    yield [frame, dark, tube(at(-0.03), at(0.05), 0.95 * radius)];
    yield [frame, cast, drum(at(0.02), at(0.84), radius)];
    yield [frame, own, drum(at(0.8), to, radius, 0.9 * radius)];
  }

  function* boom(frame, length, z, radius, first, last) {
    yield [frame, metal, tube([0, 0, z], [length, 0, z], radius)];
    yield [frame, cast, drum([0, 0, z], [-1.5 * first, 0, z], Math.min(first, 1.25 * radius), 1.1 * radius)];
    yield [frame, cast, drum([length, 0, z], [length + 1.6 * last, 0, z], Math.max(0.96 * last, radius), 1.08 * radius)];
  }

  yield [0, dark, drum([0, 0, 0], [0, 0, 0.016], 1.25 * large)];
  yield [0, cast, drum([0, 0, 0.01], [0, 0, height - 1.15 * large], 1.1 * large, large)];
  yield* housing(1, [0, 0, -1.15 * large], [0, 0, 1.3 * large], large);
  yield [1, cast, drum([0, 0, 0], [0, -seam, 0], 0.98 * large)];
  yield* housing(2, [0, 0, seam], [0, 0, upperZ + 1.3 * large], large);
  yield* boom(2, upper, upperZ, 0.7 * large, large, medium);
  yield* housing(2, [upper, 0, seam], [upper, 0, upperZ + 1.3 * medium], medium);
  yield [3, cast, drum([0, 0, foreZ - 0.8 * medium], [0, 0, seam], 0.9 * medium, medium)];
  yield* boom(3, fore, foreZ, 0.58 * large, medium, small);
  yield* housing(3, [fore, 0, offset - 1.35 * small], [fore, 0, foreZ - 1.3 * small], small);
  yield [4, cast, drum([0, 0, -1.35 * small], [0, 0, 0], 0.98 * small)];
  yield* housing(4, [0, -wrist / 2, 0], [0, 1.35 * small, 0], small);
  yield [5, cast, drum([0, 0, -wrist / 2], [0, 0, 0], 0.98 * small)];
  yield* housing(5, [0, flange / 2, 0], [0, -1.35 * small, 0], small);
  yield [6, metal, drum([0, 0, -flange / 2], [0, 0, 0], small, 0.9 * small)];
  yield* tool(model, shapes);
}

/** A tool of one capsule is drawn as a suction gripper, and any other as its capsules. */
function* tool(model, { capsule, drum }) {
  const parts = model.capsules.filter((each) => each.tool);
  for (const { frame, from, to, radius } of parts) {
    if (parts.length > 1 || point(from).equals(point(to))) {
      yield [frame, dark, capsule(from, to, 0.9 * radius)];
      continue;
    }
    const tip = point(to).addScaledVector(point(to).sub(point(from)).normalize(), radius);
    const at = (share) => point(from).lerp(tip, share).toArray();
    yield [frame, dark, drum(from, at(0.5), radius, 0.9 * radius)];
    yield [frame, metal, drum(at(0.48), at(0.9), 0.35 * radius)];
    yield [frame, own, drum(at(0.86), at(1), 0.4 * radius, 0.7 * radius)];
  }
}

function* panda(_, { drum, tube, bend, block, capsule }) {
  function* knuckle(frame, seam, end, radius) {
    const at = (share) => point(seam).lerp(point(end), share).toArray();
    yield [frame, dark, tube(at(-0.04), at(0.06), 0.96 * radius)];
    yield [frame, shell, drum(at(0.03), at(0.93), radius, 0.94 * radius)];
    yield [frame, own, drum(at(0.85), end, 0.8 * radius, 0.72 * radius)];
  }

  yield [0, dark, block([-0.035, 0, 0.012], [0.22, 0.17, 0.024])];
  yield [0, shell, block([-0.055, 0, 0.055], [0.17, 0.125, 0.08])];
  yield [0, shell, drum([0, 0, 0.02], [0, 0, 0.138], 0.074, 0.057)];
  yield [1, dark, drum([0, 0, -0.2], [0, 0, -0.185], 0.056)];
  yield [1, shell, bend([[0, 0, -0.19], [0, -0.002, -0.14], [0, -0.04, -0.06], [0, -0.055, 0]], 0.054)];
  yield* knuckle(1, [0, 0, 0], [0, -0.125, 0], 0.058);
  yield* knuckle(2, [0, 0, 0], [0, 0, 0.125], 0.058);
  yield [2, shell, bend([[0, 0, 0.055], [0, -0.06, 0.04], [0, -0.14, 0.002], [0, -0.192, 0]], 0.054)];
  yield [3, dark, drum([0, 0, -0.128], [0, 0, -0.114], 0.055)];
  yield [3, shell, bend([[0, 0, -0.118], [0.003, 0.002, -0.085], [0.045, 0.035, -0.035], [0.0825, 0.05, 0]], 0.051)];
  yield* knuckle(3, [0.0825, 0, 0], [0.0825, 0.11, 0], 0.054);
  yield* knuckle(4, [0, 0, 0], [0, 0, 0.11], 0.054);
  yield [4, shell, bend([[0, 0, 0.05], [-0.04, 0.035, 0.035], [-0.08, 0.088, 0.002], [-0.0825, 0.122, 0]], 0.051)];
  yield [5, dark, drum([0, 0, -0.266], [0, 0, -0.252], 0.053)];
  yield [5, shell, drum([0, 0, -0.256], [0, 0.004, -0.175], 0.053, 0.046)];
  yield [5, shell, bend([[0, 0.008, -0.22], [0, 0.035, -0.16], [0, 0.078, -0.085], [0, 0.082, 0]], 0.034)];
  yield* knuckle(5, [0, 0.035, 0], [0, 0.125, 0], 0.046);
  yield [6, shell, drum([0, 0, -0.035], [0, 0, 0.048], 0.045)];
  yield [6, shell, capsule([0.01, 0, 0.005], [0.08, 0.01, 0], 0.04)];
  yield* knuckle(6, [0.088, -0.05, 0], [0.088, 0.08, 0], 0.045);
  yield [7, metal, drum([0, 0, 0.052], [0, 0, 0.107], 0.043, 0.036)];
  yield [7, shell, block([0, 0, 0.135], [0.2, 0.056, 0.062], Math.PI / 4)];
  for (const side of [-0.007, 0.007]) {
    yield [7, dark, block([side, side, 0.19], [0.018, 0.02, 0.056], Math.PI / 4)];
  }
}

/** A disc on two wheels, with an arrow along its heading. */
function* rover(model, { drum, block }) {
  const [{ frame, radius: r, to: [, , height] }] = model.capsules;
  const wheel = Math.min(0.45 * r, 0.3 * height);
  yield [frame, dark, drum([0, 0, 0.08 * height], [0, 0, 0.45 * height], 0.74 * r)];
  yield [frame, shell, drum([0, 0, 0.4 * height], [0, 0, 0.86 * height], r)];
  yield [frame, own, drum([0, 0, 0.84 * height], [0, 0, 0.97 * height], r, 0.94 * r)];
  for (const side of [-1, 1]) {
    yield [frame, dark, drum([0, side * 0.72 * r, wheel], [0, side * 0.88 * r, wheel], wheel)];
    yield [frame, dark, block([0.2 * r, side * 0.22 * r, 0.975 * height], [0.8 * r, 0.18 * r, 0.05 * height], -side * 0.7)];
  }
}

/** Any other arm: its capsules, slimmed, and a hub in the robot's colour on each joint's axis. */
function* plain(model, { capsule, drum }) {
  for (const { frame, from, to, radius, tool: isTool } of model.capsules) {
    yield [frame, isTool || frame === 0 ? cast : shell, capsule(from, to, 0.85 * radius)];
  }
  for (const [j, { axis, slides }] of model.joints.entries()) {
    const radius = girth(model, j + 1);
    const end = (sign) => axis.map((part) => sign * 0.95 * radius * part);
    if (!slides && radius > 0) yield [j + 1, own, drum(end(-1), end(1), 0.6 * radius)];
  }
}
