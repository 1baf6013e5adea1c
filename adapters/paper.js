import { serve, versionOf } from './protocol.js';
import paper from 'paper';

/**
 * @typedef {object} Shape
 * @property {number[][][][]} contours Each piece has its control points but the last, which is the next piece's first.
 * @property {string} fill
 */

paper.setup(new paper.Size(1, 1));

// Items would otherwise gather in the project from case to case.
paper.settings.insertItems = false;

/**
 * @param {number[][][]} contour
 * @returns {paper.Path}
 */
function toPath(contour) {
  const path = new paper.Path();
  const pieces = contour.map((piece) => piece.map(([x, y]) => new paper.Point(x, y)));
  path.moveTo(pieces[0][0]);
  pieces.forEach(([, first, second], at) => {
    const [end] = pieces[(at + 1) % pieces.length];
    if (second) path.cubicCurveTo(first, second, end);
    else if (first) path.quadraticCurveTo(first, end);
    else path.lineTo(end);
  });
  path.closePath();
  return path;
}

/**
 * @param {Shape} shape
 * @returns {paper.PathItem}
 */
function toItem({ contours, fill }) {
  const item = contours.length === 1 ? toPath(contours[0]) : new paper.CompoundPath({ children: contours.map(toPath) });
  item.fillRule = fill;
  return item;
}

/**
 * A path that was left open is closed by a line, as it is when it is filled.
 * @param {paper.Path} path
 * @returns {number[][][]}
 */
const toContour = (path) => path.segments.map(({ point, handleOut, next }) => {
  const isStraight = !next || [handleOut.x, handleOut.y, next.handleIn.x, next.handleIn.y].every((value) => value === 0);
  return (isStraight ? [point] : [point, point.add(handleOut), next.point.add(next.handleIn)]).map(({ x, y }) => [x, y]);
});

/**
 * @param {'unite' | 'intersect' | 'subtract' | 'exclude'} method
 * @returns {(operands: Shape[]) => Shape}
 */
const boolean = (method) => (operands) => {
  const result = operands.map(toItem).reduce((left, right) => left[method](right));
  return { contours: /** @type {paper.Path[]} */ (result.children ?? [result]).map(toContour), fill: result.fillRule };
};

await serve(
  {
    name: 'paper',
    version: versionOf('paper'),
    precision: 'float64',
    // It merges points within 1e-7 of the operands' diagonal, and has a fixed epsilon of 1e-7 too. Each is allowed ten times over.
    tolerance: { relative: 3e-6, absolute: 1e-6 },
    promises: [],
  },
  { 'curved.union': boolean('unite'), 'curved.intersection': boolean('intersect'), 'curved.difference': boolean('subtract'), 'curved.xor': boolean('exclude') },
);
