import { arcSteps, serve, versionOf } from './protocol.js';
import Module from 'manifold-3d';

/** @import { Cloud, Offset, Planar } from './protocol.js' */
/** @import { Vec2 } from 'manifold-3d' */

const wasm = await Module();
wasm.setup();
const { CrossSection } = wasm;

/**
 * Reads a section, and frees it and its sources, as WebAssembly memory is not garbage-collected.
 * @param {InstanceType<typeof CrossSection>} section
 * @param {InstanceType<typeof CrossSection>[]} sources
 * @returns {Planar}
 */
function toPlanar(section, ...sources) {
  // Each part is a shell followed by its holes.
  const parts = section.decompose();
  const polygons = parts.map((part) => part.toPolygons().map((ring) => [...ring, ring[0]]));
  for (const owned of [...parts, section, ...sources]) owned.delete();
  return { polygons };
}

await serve(
  {
    name: 'manifold-cross-section',
    version: versionOf('manifold-3d'),
    precision: 'float64',
    // It works on Clipper2's grid of 1e-8, and gets ten steps of that, as Clipper2 does.
    tolerance: { relative: 2.4e-14, absolute: 1e-7 },
    promises: [],
  },
  {
    'planar.hull': (/** @type {Cloud[]} */ [{ points }]) => toPlanar(CrossSection.hull([/** @type {Vec2[]} */ (points)])),
    'planar.offset': (/** @type {[Planar, Offset]} */ [{ polygons }, settings]) => {
      const section = new CrossSection(/** @type {Vec2[][]} */ (polygons.flat().map((ring) => ring.slice(1))), 'EvenOdd');
      return toPlanar(section.offset(settings.radius, 'Round', 2, arcSteps(settings)), section);
    },
  },
);
