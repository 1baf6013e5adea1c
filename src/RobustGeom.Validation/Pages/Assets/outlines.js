// Draws polygons, lines and marks on a canvas whose origin is its middle.
// A canvas keeps coordinates in single precision, so everything is clipped here first.
import { along, minus, pointsOf } from './scene.js';

/** @import { Layer, Vector } from './scene.js' */

/**
 * @typedef {object} Easel
 * @property {CanvasRenderingContext2D} context
 * @property {number} width
 * @property {number} height
 * @property {(point: Vector) => Vector} project
 * @property {(role: string) => string} colourOf As #rrggbb.
 */

/**
 * Sutherland and Hodgman's clipping, to a box well beyond the panel, so that the edges which it adds are never seen.
 * @param {Easel} easel
 * @param {Vector[]} chain
 * @param {boolean} closed
 */
function clipped(easel, chain, closed) {
  const reach = Math.max(easel.width, easel.height);
  for (const [axis, side] of [[0, 1], [0, -1], [1, 1], [1, -1]]) {
    /** @type {Vector[]} */
    const kept = [];
    chain.forEach((point, at) => {
      const previous = at > 0 || closed ? chain[(at || chain.length) - 1] : point;
      if (side * point[axis] <= reach !== side * previous[axis] <= reach) {
        // Starting from the nearer end keeps its precision.
        const [near, far] = Math.hypot(point[0], point[1]) < Math.hypot(previous[0], previous[1]) ? [point, previous] : [previous, point];
        kept.push(along(near, minus(far, near), (side * reach - near[axis]) / (far[axis] - near[axis])));
      }
      if (side * point[axis] <= reach) kept.push(point);
    });
    chain = kept;
  }
  return chain;
}

/** @type {(easel: Easel, chains: Vector[][], closed: boolean) => Path2D} */
function pathOf(easel, chains, closed) {
  const path = new Path2D();
  for (const chain of chains) clipped(easel, chain, closed).forEach(([x, y], at) => (at === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
  return path;
}

/** @type {(easel: Easel, rings: Vector[][]) => void} */
function fillPolygon(easel, rings) {
  const { context, width, height } = easel;
  // A hole takes away even where it leaves its shell or overlaps another. That needs a clip for each, which is too slow for many.
  const holes = rings.length <= 20 ? rings.slice(1) : [];
  context.save();
  for (const hole of holes) {
    const rest = pathOf(easel, [hole], true);
    rest.rect(-width, -height, 2 * width, 2 * height);
    context.clip(rest, 'evenodd');
  }
  context.fill(pathOf(easel, rings.slice(0, rings.length - holes.length), true), 'evenodd');
  context.restore();
}

/**
 * Draws the polygons and lines. Triangles get faint edges, which show what is hidden or thinner than a pixel.
 * @param {Easel} easel
 * @param {Layer} layer
 */
export function drawOutlines(easel, layer) {
  const { context } = easel;
  const points = pointsOf(layer).map(easel.project);
  const placed = (/** @type {number[]} */ chain) => chain.map(index => points[index]);
  context.save();
  context.fillStyle = context.strokeStyle = easel.colourOf(layer.role);
  context.lineJoin = 'round';
  context.globalAlpha = 0.3;
  for (const polygon of layer.polygons) fillPolygon(easel, polygon.map(placed));
  if (layer.triangles.length <= 3000) {
    const rims = Array.from({ length: layer.triangles.length / 3 }, (_, at) => [0, 1, 2, 0].map(corner => layer.triangles[3 * at + corner]));
    const wires = pathOf(easel, rims.map(placed), false);
    context.save();
    context.globalCompositeOperation = 'destination-over';
    context.globalAlpha = 1;
    context.stroke(wires);
    context.globalCompositeOperation = 'multiply';
    context.globalAlpha = 0.5;
    context.lineWidth = 0.7;
    context.stroke(wires);
    context.restore();
  }
  context.globalAlpha = 1;
  context.lineWidth = layer.role === 'defect' && layer.polygons.length === 0 ? 3 : 1.5;
  context.stroke(pathOf(easel, [...layer.polygons.flat(), ...layer.lines].map(placed), false));
  const corners = layer.triangles.length > 0 ? [] : points.slice(0, layer.corners).filter(point => isInView(easel, point));
  if (corners.length <= 100) for (const [x, y] of corners) context.fillRect(x - 2, y - 2, 4, 4);
  context.restore();
}

/** @type {(easel: Easel, point: Vector) => boolean} */
const isInView = (easel, [x, y]) => Math.abs(x) <= easel.width / 2 && Math.abs(y) <= easel.height / 2;

/**
 * A ring round each place, always on top. Labels that would overprint are stacked.
 * @param {Easel} easel
 * @param {import('./scene.js').Mark[]} marks
 */
export function drawMarks(easel, marks) {
  const { context } = easel;
  /** @type {[number, number][]} */
  const labelled = [];
  context.font = '600 12px system-ui, sans-serif';
  context.lineJoin = 'round';
  // Bare rings go first, so that none covers a label.
  for (const mark of [...marks.filter(one => !one.label), ...marks.filter(one => one.label)]) {
    const point = easel.project(mark.at);
    if (!isInView(easel, point)) continue;
    const [x, y] = point;
    const ring = new Path2D();
    ring.arc(x, y, 7, 0, 2 * Math.PI);
    // Labels lie towards the rim, where they hide less.
    let line = y > 0 && y < easel.height / 2 - 45 ? y + 24 : y - 9;
    while (labelled.some(other => Math.abs(other[0] - x) < 60 && Math.abs(other[1] - line) < 13)) line += 14;
    const label = labelled.length < 8 ? mark.label : '';
    if (mark.label) labelled.push([x, line]);
    context.textAlign = x + 10 + context.measureText(label).width > easel.width / 2 ? 'right' : 'left';
    const start = x + (context.textAlign === 'left' ? 8 : -8);
    context.strokeStyle = easel.colourOf('stage');
    context.lineWidth = 4;
    context.stroke(ring);
    context.strokeText(label, start, line);
    context.strokeStyle = context.fillStyle = easel.colourOf(mark.role);
    context.lineWidth = 2;
    context.stroke(ring);
    context.fillRect(x - 1.5, y - 1.5, 3, 3);
    context.fillText(label, start, line);
  }
}

/**
 * @param {Easel} easel
 * @param {Vector[]} axes The camera's.
 */
export function drawCompass({ context, width, height, colourOf }, [right, up]) {
  const [x, y] = [30 - width / 2, height / 2 - 28];
  context.strokeStyle = context.fillStyle = colourOf('quiet');
  context.lineWidth = 1;
  context.font = '10px system-ui, sans-serif';
  context.textAlign = 'center';
  [...'xyz'].forEach((name, axis) => {
    context.beginPath();
    context.moveTo(x, y);
    context.lineTo(x + 15 * right[axis], y - 15 * up[axis]);
    context.stroke();
    context.fillText(name, x + 22 * right[axis], y + 3 - 22 * up[axis]);
  });
}
