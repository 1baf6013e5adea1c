import { serve, triples, versionOf } from './protocol.js';
import Module from 'manifold-3d';

/** @import { Cloud, Solid } from './protocol.js' */
/** @import { Vec3 } from 'manifold-3d' */

const wasm = await Module();
wasm.setup();
const { Manifold, Mesh } = wasm;

/** @typedef {InstanceType<typeof Manifold>} Body */

/**
 * @param {(own: (manifold: Body) => Body) => Body} make Hands each manifold that it makes to `own`.
 * @returns {Solid}
 */
const solid = (make) => {
  /** @type {Body[]} */
  const owned = [];
  try {
    const result = make((manifold) => {
      owned.push(manifold);
      return manifold;
    });
    if (result.status() !== 'NoError') throw new Error(result.status());
    const { vertProperties, triVerts } = result.getMesh();
    return { vertices: triples(vertProperties), faces: triples(triVerts) };
  } finally {
    // WebAssembly memory is not garbage-collected.
    for (const manifold of owned) manifold.delete();
  }
};

/**
 * @param {'add' | 'intersect' | 'subtract' | 'minkowskiSum'} method
 * @returns {(operands: Solid[]) => Solid}
 */
const folded = (method) => (operands) => solid((own) => operands
  .map(({ vertices, faces }) => new Mesh({ numProp: 3, vertProperties: new Float32Array(vertices.flat()), triVerts: new Uint32Array(faces.flat()) }))
  .map((mesh) => own(new Manifold(mesh)))
  .reduce((left, right) => own(left[method](right))));

await serve(
  {
    name: 'manifold-3d',
    version: versionOf('manifold-3d'),
    precision: 'float32',
    // Its own tolerance starts at float32's epsilon, 1.2e-7, times the largest coordinate. Its docs call that
    // approximate and let it grow, so it gets eight times as much.
    tolerance: { relative: 1e-6, absolute: 0 },
    promises: ['closed', 'manifold'],
  },
  {
    'solid.union': folded('add'),
    'solid.intersection': folded('intersect'),
    'solid.difference': folded('subtract'),
    'solid.hull': (/** @type {Cloud[]} */ [{ points }]) => solid((own) => own(Manifold.hull(/** @type {Vec3[]} */ (points)))),
    'solid.minkowski': folded('minkowskiSum'),
  },
);
