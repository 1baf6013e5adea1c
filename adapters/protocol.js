// The engine's end of the RobustGeom protocol, shared by every adapter.
import { Console } from 'node:console';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

/**
 * @typedef {object} Solid
 * @property {number[][]} vertices
 * @property {number[][]} faces Vertex indices, counter-clockwise seen from outside.
 */

/** @typedef {{polygons: number[][][][]}} Planar Nested as the coordinates of a GeoJSON MultiPolygon. */

/** @typedef {{points: number[][]}} Cloud */

/** @typedef {{radius: number, error: number}} Offset */

/**
 * @typedef {object} Declaration
 * @property {string} name
 * @property {string} version
 * @property {'float32' | 'float64' | 'exact'} precision
 * @property {{relative: number, absolute: number}} tolerance
 * @property {string[]} promises
 */

// Standard output belongs to the protocol, so whatever a library logs goes to standard error.
globalThis.console = new Console(process.stderr);

/**
 * The version that is really installed, which a report must name even if someone has changed the pin.
 * @param {string} name An npm package.
 * @returns {string}
 */
export function versionOf(name) {
  return JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, import.meta.url), 'utf8')).version;
}

/**
 * Cuts a flat list into rows of three.
 * @param {ArrayLike<number>} flat
 * @returns {number[][]}
 */
export function triples(flat) {
  return Array.from({ length: flat.length / 3 }, (_, row) => [flat[3 * row], flat[3 * row + 1], flat[3 * row + 2]]);
}

/**
 * The chords to a whole circle with which an offset's arcs use half of its error. One over the angle θ strays by less than θ²/8 of the radius.
 * @param {Offset} settings
 */
export function arcSteps({ radius, error }) {
  return Math.ceil(Math.PI * Math.sqrt(Math.abs(radius) / error));
}

/**
 * Says hello, then answers requests until standard input ends. An exception is a refusal.
 * @param {Declaration} declaration
 * @param {Record<string, (operands: never) => unknown>} operations By protocol name, such as `solid.union`. Each names the type of its operands.
 */
export async function serve(declaration, operations) {
  send({ protocol: 1, ...declaration, operations: Object.keys(operations) });
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    if (line.trim() === '') continue;
    const { id, operation, operands } = JSON.parse(line);
    try {
      if (!Object.hasOwn(operations, operation)) throw new Error(`${operation} is not implemented`);
      const start = performance.now();
      const result = operations[operation](/** @type {never} */ (operands));
      send({ id, result, seconds: (performance.now() - start) / 1000 });
    } catch (error) {
      // A trap leaves a WebAssembly module's memory in any state, so it must end the process and not spoil the next case.
      if (error instanceof WebAssembly.RuntimeError) throw error;
      console.error(error);
      send({ id, error: String(error) });
    }
  }
}

/** @param {object} message */
function send(message) {
  process.stdout.write(`${JSON.stringify(message)}\n`);
}
