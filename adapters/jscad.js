import { arcSteps, serve, versionOf } from './protocol.js';
import modeling from '@jscad/modeling';

/** @import { Cloud, Offset, Planar, Solid } from './protocol.js' */
/** @import { Geom3, Poly3 } from '@jscad/modeling/src/geometries/types.js' */
/** @import { Vec2, Vec3 } from '@jscad/modeling/src/maths/types.js' */

const { booleans, expansions, hulls, minkowski, geometries: { geom2, geom3, poly2 }, maths: { constants: { EPS }, utils: { area } } } = modeling;

/** @param {Solid} solid */
const toGeometry = ({ vertices, faces }) => geom3.fromPoints(faces.map((face) => face.map((vertex) => /** @type {Vec3} */ ([...vertices[vertex]]))));

/**
 * @param {Poly3[]} polygons
 * @returns {Solid}
 */
const toSolid = (polygons) => {
  /** @type {number[][]} */
  const vertices = [];
  return { faces: polygons.map((polygon) => polygon.vertices.map((vertex) => vertices.push(vertex) - 1)), vertices };
};

/**
 * @param {(...geometries: Geom3[]) => Geom3} operation
 * @returns {(operands: Solid[]) => Solid}
 */
const onSolids = (operation) => (operands) => toSolid(geom3.toPolygons(operation(...operands.map(toGeometry))));

/**
 * Its hulls ask for points that do not repeat.
 * @param {Cloud} cloud
 */
const unique = ({ points }) => [...new Map(points.map((point) => [String(point), point])).values()];

/** @param {Vec2[]} ring */
const closed = (ring) => [...ring, ring[0]];

/**
 * Reads outlines as its extrusions do: those that run clockwise are holes, each in the smallest shell round its first point.
 * @param {Vec2[][]} outlines
 * @returns {Planar}
 */
const toPlanar = (outlines) => {
  const polygons = outlines.filter((ring) => area(ring) > 0).sort((a, b) => area(a) - area(b)).map((shell) => [shell]);
  for (const hole of outlines.filter((ring) => area(ring) < 0)) {
    polygons.find(([shell]) => poly2.arePointsInside([hole[0]], poly2.create(shell)))?.push(hole);
  }
  return { polygons: polygons.map((rings) => rings.map(closed)) };
};

/** @param {[Planar, Offset]} operands */
const offset = ([{ polygons }, settings]) => {
  const sides = polygons.flat().flatMap((ring) => geom2.toSides(geom2.fromPoints(/** @type {Vec2[]} */ (ring))));
  // It rounds the number of an arc's chords down, so one may span two steps.
  const options = { delta: settings.radius, corners: /** @type {const} */ ('round'), segments: 2 * arcSteps(settings) };
  return toPlanar(geom2.toOutlines(expansions.offset(options, geom2.create(sides))));
};

await serve(
  {
    name: 'jscad',
    version: versionOf('@jscad/modeling'),
    precision: 'float64',
    // It documents two resolutions, and gets their sum: EPS, within which its BSP takes a point to lie on a plane,
    // and measureEpsilon, which is EPS times a shape's mean extent, so at most 2 EPS times the largest coordinate.
    tolerance: { relative: 2 * EPS, absolute: EPS },
    // Its Booleans leave T-junctions by design, for the exporters to mend.
    promises: [],
  },
  {
    'solid.union': onSolids(booleans.union),
    'solid.intersection': onSolids(booleans.intersect),
    'solid.difference': onSolids(booleans.subtract),
    'planar.hull': (/** @type {Cloud[]} */ [cloud]) => {
      const corners = hulls.hullPoints2(/** @type {Vec2[]} */ (unique(cloud)));
      return { polygons: corners.length < 3 ? [] : [[closed(corners)]] };
    },
    'solid.hull': (/** @type {Cloud[]} */ [cloud]) => toSolid(hulls.hullPoints3(/** @type {Vec3[]} */ (unique(cloud)))),
    'solid.minkowski': onSolids(minkowski.minkowskiSum),
    'planar.offset': offset,
  },
);
