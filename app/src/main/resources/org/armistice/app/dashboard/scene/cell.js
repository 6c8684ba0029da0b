// The 3D view: builds the cell, and renders it only when the picture would differ.

import * as THREE from 'three';
import { byId } from '../dom.js';
import { ACTIVITIES, robotColour } from '../palette.js';
import { Fleet } from './fleet.js';
import { groundUnder } from './ground.js';
import { showLabels } from './labels.js';
import { clear, point } from './parts.js';
import { cornersOf, Solids } from './solids.js';
import { ABOVE, OBLIQUE, Stage } from './stage.js';
import { Ways } from './ways.js';

/** A browser with no graphics card may share its cores with the daemons, and must leave them some. */
const SOFTWARE_REST_MILLIS = 250;

/** In a larger cell the camera goes to the robot that is selected. */
const MOST_ROBOTS_AT_A_GLANCE = 12;
const POSES_SAMPLED = 24;

export class CellScene {
  /** Why there is no picture, if there is none. */
  failure;

  #page;
  #stage;
  #cell = new THREE.Group();
  #layers = new Set(['paths', 'names']);
  #fleet;
  #solids;
  #ways;
  #framed = { points: [], from: OBLIQUE };
  #selected = -1;
  #drawn = [];
  #renderedAt = 0;

  constructor(page) {
    this.#page = page;
    const canvas = byId('stage');
    try {
      this.#stage = new Stage(canvas, () => this.#outdate());
    } catch {
      this.failure = 'This browser has no WebGL, so there is no 3D view.';
      return;
    }
    this.#stage.world.add(this.#cell);
    for (const button of document.querySelectorAll('[data-layer]')) {
      button.onclick = () => {
        const { layer } = button.dataset;
        if (!this.#layers.delete(layer)) this.#layers.add(layer);
        button.setAttribute('aria-pressed', this.#layers.has(layer));
        this.#outdate();
      };
    }
    byId('camera-fit').onclick = () => this.#refit(OBLIQUE);
    byId('camera-top').onclick = () => this.#refit(ABOVE);
    let pressed;
    canvas.addEventListener('pointerdown', (event) => (pressed = event));
    canvas.onclick = (event) => {
      const dragged = Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY) > 4;
      if (this.#fleet && !dragged) page.select(this.#fleet.hit(this.#stage.rayThrough(event)));
    };
  }

  #outdate() {
    this.#drawn = [];
    this.#page.redraw();
  }

  /** Things may have been added or have driven off since the last fit, so the ground is laid anew. */
  #refit(from) {
    if (!this.#fleet) return;
    this.#framed.from = from;
    this.#stage.steered = false;
    this.reset();
    this.#page.redraw();
  }

  #frame(points, from) {
    this.#framed = { points, from };
    this.#stage.fit(points, from);
  }

  /** How long the page should wait before it draws again. */
  restMillis() {
    return this.#stage?.inSoftware ? Math.max(0, this.#renderedAt + SOFTWARE_REST_MILLIS - performance.now()) : 0;
  }

  /** A viewer who has placed the camera keeps it through an edit of the cell file. */
  reset() {
    if (!this.#stage) return;
    const { scene } = this.#page.recording;
    clear(this.#cell);
    [this.#fleet, this.#solids, this.#ways] = [new Fleet(scene), new Solids(), new Ways()];
    const extent = this.#extent();
    const feet = this.#fleet.robots.map((robot) => robot.foot);
    const height = scene.table ?? Math.min(...feet.map((foot) => foot.z));
    const whole = extent.concat(extent.map((p) => p.clone().setZ(height)));
    this.#cell.add(groundUnder(whole, height), this.#fleet.group, this.#solids.group, this.#ways.lines);
    this.#stage.light(whole);
    this.#stage.resize();
    if (!this.#stage.steered) this.#frame(whole, this.#framed.from);
    this.#drawn = [];
  }

  /** Points round all that the recording has in it so far. */
  #extent() {
    const { frames, scene } = this.#page.recording;
    const stride = Math.ceil(frames.length / (this.#fleet.robots.length > 16 ? 3 : POSES_SAMPLED));
    const targets = (list) => list.filter(({ target }) => target).map(({ target }) => point(target));
    return frames
      .filter((_, i) => i % stride === 0 || i === frames.length - 1)
      .flatMap((frame) => {
        this.#fleet.pose(frame.joints, this.#layers);
        const solids = [...frame.objects, ...frame.obstacles].flatMap(cornersOf);
        return [...this.#fleet.robots.flatMap((robot) => robot.outline), ...solids, ...targets(frame.statuses)];
      })
      .concat([...scene.targets, ...scene.tracks.flat()].map(({ at }) => point(at)));
  }

  draw() {
    if (!this.#stage) return;
    const { playhead, recording, selected } = this.#page;
    const instant = recording.at(playhead.time);
    const { frame, next, share } = instant;
    const joints = frame.joints.map((q, j) => q + share * (next.joints[j] - q));
    const drifting = next.obstacles !== frame.obstacles && share;
    const now = [`${joints}`, `${frame.paths}`, frame.statuses, frame.objects, frame.obstacles, drifting, selected, recording.tasks];
    if (now.every((value, i) => value === this.#drawn[i])) return;
    if (this.#stage.resize() && !this.#stage.steered) this.#frame(this.#framed.points, this.#framed.from);
    const { robots } = this.#fleet;
    this.#fleet.pose(joints, this.#layers);
    if (selected !== this.#selected && selected >= 0 && robots.length > MOST_ROBOTS_AT_A_GLANCE) {
      this.#frame([...robots[selected].outline, ...[-1, 1].map((by) => robots[selected].foot.add(point([by, by, 0])))], OBLIQUE);
    }
    this.#selected = selected;
    this.#solids.show(instant, robots);
    this.#ways.show(instant, recording, robots, selected, this.#layers.has('paths'));
    this.#stage.render();
    showLabels(this.#layers.has('names') ? this.#labels(frame) : [], this.#stage.camera);
    this.#drawn = now;
    this.#renderedAt = performance.now();
  }

  /** In the order in which they get room. Things are named in a cell file, where names are typed. */
  #labels({ statuses }) {
    const { mode, selected } = this.#page;
    const many = this.#fleet.robots.length > MOST_ROBOTS_AT_A_GLANCE;
    const robots = this.#fleet.robots.map(({ name, foot, index }) => {
      const { activity } = statuses[index];
      const held = mode !== 'preview' && !['moving', 'gripping', 'idle'].includes(activity);
      const kind = index === selected ? 'selected' : held ? 'held' : many ? 'quiet' : '';
      const text = held ? `${name} · ${activity}` : name;
      return { text, at: foot, kind, tone: held ? ACTIVITIES[activity] : robotColour(index), offset: many ? 11 : 24 };
    });
    const things = this.#solids.group.children.map(({ name, matrix }) => ({
      text: name,
      at: new THREE.Vector3().setFromMatrixPosition(matrix),
      kind: 'thing',
      tone: '',
      offset: -18,
    }));
    const rank = ({ kind }) => ['selected', 'held', '', 'quiet', 'thing'].indexOf(kind);
    return [...robots, ...(mode === 'preview' && !many ? things : [])].sort((a, b) => rank(a) - rank(b));
  }
}
