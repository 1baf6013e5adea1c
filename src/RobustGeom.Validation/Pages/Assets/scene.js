// A scene, as Scene.cs writes it, and what is measured on it. The figure is about one unit wide, with its focus at the origin.

/** @typedef {[number, number, number]} Vector */

/**
 * @typedef {object} Layer
 * @property {string} name
 * @property {string} role The CSS variable of its colour.
 * @property {string} panel Layers of one panel are drawn together.
 * @property {number[]} points Three coordinates each.
 * @property {number} corners The points after this many only steady the edges that pass the focus.
 * @property {number[]} triangles Three indices each.
 * @property {number[][][]} polygons Each is a shell and its holes.
 * @property {number[][]} lines
 * @property {boolean} solid Whether the triangles are meant to enclose something.
 */

/** @typedef {{label: string, role: string, group: string, at: Vector}} Mark */

/** @typedef {{name: string, points: Vector[]}} Focus */

/**
 * @typedef {object} Scene
 * @property {2 | 3} dimension
 * @property {number} unit One unit here is 2 to this power in the case's own coordinates.
 * @property {Vector} centre
 * @property {number} radius With the centre, a ball round the first panel's layers.
 * @property {Focus | null} focus
 * @property {Focus[]} stops Places that the reader can choose instead of the focus.
 * @property {{name: string, remark: string}[]} panels
 * @property {Layer[]} layers
 * @property {Mark[]} marks
 */

/** @type {(a: Vector, b: Vector) => Vector} */
export const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

/** @type {(a: Vector, b: Vector, times: number) => Vector} */
export const along = (a, b, times) => [a[0] + b[0] * times, a[1] + b[1] * times, a[2] + b[2] * times];

/** @type {(a: Vector, b: Vector) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @type {(a: Vector, b: Vector) => Vector} */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

/** @type {(layer: Layer, index: number) => Vector} */
export const pointOf = (layer, index) => [layer.points[3 * index], layer.points[3 * index + 1], layer.points[3 * index + 2]];

/** @type {(layer: Layer) => Vector[]} */
export const pointsOf = layer => Array.from({ length: layer.points.length / 3 }, (_, index) => pointOf(layer, index));

/** @type {(p: Vector, a: Vector, b: Vector) => number} */
function distanceToSegment(p, a, b) {
  const [near, far] = [minus(a, p), minus(b, p)].sort((u, v) => Math.hypot(...u) - Math.hypot(...v));
  const run = minus(far, near);
  return Math.hypot(...along(near, run, Math.max(0, -dot(near, run) / dot(run, run) || 0)));
}

/** @type {(p: Vector, corners: Vector[]) => number} */
function distanceToTriangle(p, corners) {
  const normal = cross(minus(corners[1], corners[0]), minus(corners[2], corners[0]));
  const sides = corners.map((corner, at) => [corner, corners[(at + 1) % 3]]);
  return sides.every(([a, b]) => dot(cross(minus(b, a), minus(p, a)), normal) > 0)
    ? Math.abs(dot(minus(p, corners[0]), normal)) / Math.hypot(...normal)
    : Math.min(...sides.map(([a, b]) => distanceToSegment(p, a, b)));
}

/**
 * How far the point is from the nearest boundary that it does not lie on: the size of what there is to see.
 * @param {Scene} scene
 * @param {Vector} point
 */
export function clearance(scene, point) {
  const noise = scene.dimension === 2 ? 1e-14 * Math.hypot(...point) : 1e-14;
  let least = Infinity;
  const consider = (/** @type {number} */ distance) => {
    if (distance > noise && distance < least) least = distance;
  };
  for (const layer of scene.layers) {
    for (let at = 0; at < layer.triangles.length; at += 3) {
      consider(distanceToTriangle(point, layer.triangles.slice(at, at + 3).map(index => pointOf(layer, index))));
    }
    for (const chain of [...layer.polygons.flat(), ...layer.lines]) {
      for (let at = 1; at < chain.length; at++) consider(distanceToSegment(point, pointOf(layer, chain[at - 1]), pointOf(layer, chain[at])));
    }
  }
  return least;
}

/**
 * A length in the case's own coordinates, which a double may be unable to hold.
 * @param {Scene} scene
 * @param {number} length
 */
export function lengthText(scene, length) {
  const logarithm = Math.log10(length) + scene.unit * Math.log10(2);
  const exponent = Math.floor(logarithm + 1e-3);
  return Math.abs(exponent) < 4 ? String(Number((10 ** logarithm).toPrecision(3))) : `${(10 ** (logarithm - exponent)).toFixed(1)}e${exponent}`;
}
