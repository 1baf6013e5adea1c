// The speed peer of bench/: runs a chain of Booleans in manifold-3d, timed from arrays in memory to arrays in memory.
// Its one argument is a file of lines "OP PATH", of which the first gives the starting shape. The shapes are plain OFF triangles.
import { readFileSync } from 'node:fs';
import Module from 'manifold-3d';

const wasm = await Module();
wasm.setup();
const { Manifold, Mesh } = wasm;

/** @param {string} path */
const read = (path) => {
  const lines = readFileSync(path, 'utf8').split('\n');
  const [vertices, faces] = lines[1].split(' ').map(Number);
  const vertProperties = new Float32Array(3 * vertices);
  const triVerts = new Uint32Array(3 * faces);
  for (let i = 0; i < vertices; i++) vertProperties.set(lines[2 + i].split(' ').map(Number), 3 * i);
  for (let i = 0; i < faces; i++) triVerts.set(lines[2 + vertices + i].split(' ').slice(1).map(Number), 3 * i);
  return new Mesh({ numProp: 3, vertProperties, triVerts });
};

const [first, ...steps] = readFileSync(process.argv[2], 'utf8').trim().split('\n')
  .map((line) => ({ isUnion: line.startsWith('union'), mesh: read(line.slice(line.indexOf(' ') + 1)) }));

const start = performance.now();
let solid = new Manifold(first.mesh);
for (const { isUnion, mesh } of steps) {
  const tool = new Manifold(mesh);
  const next = isUnion ? solid.add(tool) : solid.subtract(tool);
  // Operations are lazy, and asking for the size carries this one out.
  next.numTri();
  solid.delete();
  tool.delete();
  solid = next;
}
const { vertProperties, triVerts } = solid.getMesh();
const seconds = (performance.now() - start) / 1000;

const shape = process.argv.includes('--shape') ? { coordinates: [...vertProperties], corners: [...triVerts] } : {};
console.log(JSON.stringify({ seconds, volume: solid.volume(), ...shape }));
