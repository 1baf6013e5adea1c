import { along, clearance, cross, dot, minus, pointsOf } from './scene.js';

/** @import { Scene, Vector } from './scene.js' */

/** A parallel projection with z up, or y up in the plane. Moves on the screen are in halves of a panel's shorter side. */
export class Camera {
  /** @param {Scene} scene */
  constructor(scene) {
    this.scene = scene;
    this.centre = scene.centre;
    this.radius = 1;
    this.yaw = 0;
    this.pitch = 0;
    /** The yaw and pitch of the first view. */
    this.home = [0.55, 0.45];
    this.reset();
  }

  /** Goes back to the first view, which fits the first panel and the marks near it. */
  reset() {
    const { centre, radius, layers, marks, panels } = this.scene;
    [this.centre, this.radius, [this.yaw, this.pitch]] = [centre, radius, this.home];
    const seen = [
      ...layers.filter(layer => layer.panel === panels[0].name).flatMap(pointsOf),
      ...marks.map(mark => mark.at).filter(point => Math.hypot(...minus(point, centre)) < 3 * radius),
    ].map(this.projection(2, 2));
    const [[left, right], [top, bottom]] = [0, 1].map(axis =>
      seen.reduce(([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])], [Infinity, -Infinity]));
    const size = Math.max(right - left, bottom - top);
    if (!(size > 0)) return;
    this.pan(-(left + right) / 2, (top + bottom) / 2);
    this.radius *= 0.6 * size;
  }

  /** @returns {[right: Vector, up: Vector, toEye: Vector]} */
  get axes() {
    if (this.scene.dimension === 2) return [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
    const [sin, cos] = [Math.sin(this.yaw), Math.cos(this.yaw)];
    /** @type {Vector[]} */
    const [right, up] = [[cos, sin, 0], [-sin * Math.sin(this.pitch), cos * Math.sin(this.pitch), Math.cos(this.pitch)]];
    return [right, up, cross(right, up)];
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  turn(x, y) {
    this.yaw -= 1.5 * x;
    this.pitch = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, this.pitch - 1.5 * y));
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  pan(x, y) {
    const [right, up] = this.axes;
    this.centre = along(along(this.centre, right, -x * this.radius), up, -y * this.radius);
  }

  /**
   * Keeps the given place on the screen still, and stops where rounding would begin to show.
   * @param {number} factor
   */
  zoom(factor, x = 0, y = 0) {
    const least = Math.max(1e-13 * Math.hypot(...this.centre), this.scene.dimension === 2 ? 1e-250 : 1e-13);
    this.pan(-x, -y);
    this.radius = Math.max(least, Math.min(1e9, this.radius / factor));
    this.pan(x, y);
  }

  /**
   * Comes near enough to tell the points from the boundaries beside them.
   * @param {Vector[]} points
   */
  approach(points) {
    this.centre = points[0];
    const [x, y, z] = minus(points[1] ?? points[0], points[0]);
    const spread = Math.hypot(x, y, z);
    if (spread > 0) {
      // Nearly along the line between two points, so that the surface which should part them is not seen edge on.
      this.yaw = Math.atan2(-x, y);
      this.pitch = Math.asin(-z / spread) + (z < 0 ? -0.5 : 0.5);
    }
    this.radius = Math.max(3 * spread, Math.min(0.6 * this.scene.radius, 6 * clearance(this.scene, points[0])));
    this.zoom(1);
  }

  /**
   * @param {number} width
   * @param {number} height
   * @returns {(point: Vector) => Vector} Pixels rightwards and downwards from the panel's middle, and towards the eye.
   */
  projection(width, height) {
    const [right, up, toEye] = this.axes;
    const scale = Math.min(width, height) / 2 / this.radius;
    return point => {
      const offset = minus(point, this.centre);
      return [scale * dot(offset, right), -scale * dot(offset, up), scale * dot(offset, toEye)];
    };
  }
}
