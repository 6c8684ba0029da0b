// The renderer, the lights and the camera. The z axis points up, as in the cell file.

import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

export const OBLIQUE = new THREE.Vector3(0.3, -1, 0.72).normalize();
export const ABOVE = new THREE.Vector3(0, -0.001, 1).normalize();
const SUN = new THREE.Vector3(-0.35, -0.5, 1).normalize();

/** The share of the picture's width and height that a fit fills. */
const FILL = 0.88;

export class Stage {
  world = new THREE.Scene();
  camera = new THREE.PerspectiveCamera(30);
  /** Whether the viewer has moved the camera since the last fit. */
  steered = false;

  #canvas;
  #renderer;
  #controls;
  #sun = new THREE.DirectionalLight('#fff6ea', 1.9);

  /** Throws if the browser has no WebGL. `onChange` hears whenever the picture is out of date. */
  constructor(canvas, onChange) {
    this.#canvas = canvas;
    this.#renderer = new THREE.WebGLRenderer({ canvas, antialias: true, alpha: true });
    const gl = this.#renderer.getContext();
    const name = gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
    this.inSoftware = /swiftshader|llvmpipe|software|basic render/i.test(name);
    this.#renderer.shadowMap.enabled = true;
    this.#sun.castShadow = true;
    this.#sun.shadow.mapSize.setScalar(this.inSoftware ? 1024 : 2048);
    this.#sun.shadow.intensity = 0.7;
    const sky = new THREE.HemisphereLight('#e4edff', '#4a4f5a', 1.5);
    sky.position.set(0, 0, 1);
    const fill = new THREE.DirectionalLight('#cfe0ff', 0.6);
    fill.position.set(1, 0.2, 0.3);
    this.world.add(sky, fill, this.#sun, this.#sun.target);
    this.camera.up.set(0, 0, 1);
    this.#controls = new OrbitControls(this.camera, canvas);
    this.#controls.zoomToCursor = true;
    this.#controls.addEventListener('start', () => (this.steered = true));
    this.#controls.addEventListener('change', onChange);
    canvas.addEventListener('webglcontextrestored', onChange);
    new ResizeObserver(onChange).observe(canvas);
  }

  /** Follows the canvas's size, and tells whether that has changed. */
  resize() {
    const size = new THREE.Vector2(this.#canvas.clientWidth, this.#canvas.clientHeight);
    if (size.equals(this.#renderer.getSize(new THREE.Vector2()))) return false;
    this.#renderer.setPixelRatio(Math.min(devicePixelRatio, this.inSoftware ? 1.5 : 2));
    this.#renderer.setSize(size.x, size.y, false);
    this.camera.aspect = size.x / size.y;
    return true;
  }

  /** Lights these points, with shadows as sharp as their spread allows. */
  light(points) {
    const { center, radius } = new THREE.Sphere().setFromPoints(points);
    const reach = radius + 0.3;
    this.#sun.target.position.copy(center);
    this.#sun.position.copy(center).addScaledVector(SUN, 2 * reach);
    const view = this.#sun.shadow.camera;
    Object.assign(view, { left: -reach, right: reach, bottom: -reach, top: reach, near: 0, far: 4 * reach });
    view.updateProjectionMatrix();
    this.camera.far = 100 * reach;
  }

  /** Looks at these points from a direction, from as near as shows them all. */
  fit(points, from) {
    const right = new THREE.Vector3(0, 0, 1).cross(from).normalize();
    const up = from.clone().cross(right);
    const target = new THREE.Box3().setFromPoints(points).getCenter(new THREE.Vector3());
    const slope = FILL * Math.tan(THREE.MathUtils.degToRad(this.camera.fov / 2));
    let distance = 0;
    for (const [axis, tangent] of [[right, slope * this.camera.aspect], [up, slope]]) {
      const beyond = (sign) =>
        points.reduce((most, p) => {
          const offset = p.clone().sub(target);
          return Math.max(most, sign * offset.dot(axis) + tangent * offset.dot(from));
        }, -Infinity);
      const [plus, minus] = [beyond(1), beyond(-1)];
      target.addScaledVector(axis, (plus - minus) / 2);
      distance = Math.max(distance, (plus + minus) / (2 * tangent));
    }
    this.#controls.target.copy(target);
    this.camera.position.copy(target).addScaledVector(from, distance);
    this.#controls.update();
    this.steered = false;
  }

  rayThrough(event) {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const raycaster = new THREE.Raycaster();
    raycaster.setFromCamera(new THREE.Vector2((2 * event.offsetX) / width - 1, 1 - (2 * event.offsetY) / height), this.camera);
    return raycaster;
  }

  render() {
    this.camera.near = Math.max(0.01, this.camera.position.distanceTo(this.#controls.target) / 50);
    this.camera.updateProjectionMatrix();
    this.#renderer.render(this.world, this.camera);
  }
}
