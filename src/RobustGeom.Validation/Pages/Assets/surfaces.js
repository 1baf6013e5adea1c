// Draws triangles with a depth buffer of its own. WebGL would round to single precision, which hides the faults
// that are to be shown, and browsers allow a page only a few contexts, or none.
import { cross, minus, pointOf, pointsOf } from './scene.js';

/** @import { Camera } from './camera.js' */
/** @import { Easel } from './outlines.js' */
/** @import { Layer, Vector } from './scene.js' */

/** One layer's nearest face at each pixel, and its winding number at the cut. Every panel uses the same one in turn. */
class Sheet {
  /**
   * @param {number} width
   * @param {number} height
   */
  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.depth = new Float64Array(width * height);
    /** Brightness, negated on the back of a face. */
    this.light = new Float32Array(width * height);
    this.winding = new Int16Array(width * height);
    /** The crossings along the whole line of sight, which cancel unless it goes through a hole. */
    this.balance = new Int16Array(width * height);
    this.nearest = new Float64Array(width * height);
    this.image = new ImageData(width, height);
  }

  /**
   * @param {Vector[]} corners In pixels from the middle.
   * @param {number} light
   * @param {number} cut Whatever is nearer to the eye than this is left out.
   * @param {number} edgeWidth
   */
  addTriangle(corners, light, cut, edgeWidth) {
    const [a, b, c] = corners;
    const normal = cross(minus(b, a), minus(c, a));
    if (!normal[2]) return;
    // The screen's y runs down, so a face that is seen from outside turns clockwise here.
    const facing = normal[2] < 0 ? 1 : -1;
    const [slopeX, slopeY] = [-normal[0] / normal[2], -normal[1] / normal[2]];
    const [e, f, g] = [sideOf(a, b, facing), sideOf(b, c, facing), sideOf(c, a, facing)];
    const { width, height, depth, winding, balance } = this;
    const top = Math.max(0, Math.ceil(Math.min(a[1], b[1], c[1]) + height / 2 - 0.5));
    const bottom = Math.min(height, Math.ceil(Math.max(a[1], b[1], c[1]) + height / 2 - 0.5));
    for (let row = top; row < bottom; row++) {
      const y = row + 0.5 - height / 2;
      let [left, right] = [Infinity, -Infinity];
      for (const side of [e, f, g]) {
        if (y < side.from[1] || y >= side.to[1]) continue;
        const x = side.from[0] + (y - side.from[1]) * side.lean;
        [left, right] = [Math.min(left, x), Math.max(right, x)];
      }
      const end = Math.min(width, Math.ceil(right + width / 2 - 0.5));
      for (let column = Math.max(0, Math.ceil(left + width / 2 - 0.5)); column < end; column++) {
        const x = column + 0.5 - width / 2;
        const z = a[2] + (x - a[0]) * slopeX + (y - a[1]) * slopeY;
        const pixel = row * width + column;
        balance[pixel] += facing;
        if (z > cut) continue;
        winding[pixel] -= facing; // A ray from inside leaves through the back of a face.
        // Where a front and a back coincide, the front is shown.
        if (z + facing * 0.01 <= depth[pixel]) continue;
        depth[pixel] = z + facing * 0.01;
        const inset = Math.min(e.x * x + e.y * y + e.offset, f.x * x + f.y * y + f.offset, g.x * x + g.y * y + g.offset);
        this.light[pixel] = facing * light * (inset < edgeWidth ? 0.55 + (0.45 * Math.max(0, inset)) / edgeWidth : 1);
      }
    }
  }

  /**
   * Adds the layer to the image. Layers show through each other, and where they coincide they mix evenly.
   * @param {number[]} colour
   * @param {number[]} backColour
   * @param {number | null} cap The depth at which the inside is painted. What lies behind it is faded.
   */
  blend(colour, backColour, cap) {
    const { width, depth, light, winding, balance, nearest } = this;
    const { data } = this.image;
    for (let pixel = 0; pixel < depth.length; pixel++) {
      if (depth[pixel] === -Infinity) continue;
      const isCut = cap !== null && winding[pixel] > 0 && balance[pixel] === 0;
      const z = isCut ? cap : depth[pixel];
      const paint = isCut || light[pixel] > 0 ? colour : backColour;
      const shade = isCut ? (((pixel % width) + Math.floor(pixel / width)) % 14 < 3 ? 0.8 : 1.1) : Math.abs(light[pixel]);
      const share = nearest[pixel] === -Infinity ? 1 : Math.abs(z - nearest[pixel]) < 0.05 ? 0.5 : z > nearest[pixel] ? 0.75 : 0.25;
      for (let channel = 0; channel < 3; channel++) {
        const value = shade > 1 ? paint[channel] + (255 - paint[channel]) * (shade - 1) : paint[channel] * shade;
        data[4 * pixel + channel] += share * (value - data[4 * pixel + channel]);
      }
      data[4 * pixel + 3] = Math.max(data[4 * pixel + 3], cap === null || isCut ? 255 : 120);
      nearest[pixel] = Math.max(z, nearest[pixel]);
    }
  }
}

/**
 * A triangle's side: its ends from the top down, so that both its triangles find the same crossings, and the distance from it inwards.
 * @param {Vector} start
 * @param {Vector} end
 * @param {number} facing
 */
function sideOf(start, end, facing) {
  const [from, to] = start[1] < end[1] ? [start, end] : [end, start];
  const length = facing * Math.hypot(end[0] - start[0], end[1] - start[1]);
  const [x, y] = [(end[1] - start[1]) / length, (start[0] - end[0]) / length];
  return { from, to, lean: (to[0] - from[0]) / (to[1] - from[1]), x, y, offset: -x * start[0] - y * start[1] };
}

/** @type {(colour: string) => number[]} */
const channelsOf = colour => [1, 3, 5].map(at => parseInt(colour.slice(at, at + 2), 16));

/**
 * Turns the camera to the side from which the result and the truth look most unlike, so that the first view shows the fault.
 * @param {Camera} camera
 */
export function faceTheDifference(camera) {
  const layers = camera.scene.layers.filter(layer => layer.role === 'result' || layer.role === 'truth');
  if (layers.length !== 2 || layers.some(layer => layer.triangles.length > 6000)) return;
  const side = 64;
  const [yaw] = camera.home;
  [camera.centre, camera.radius] = [camera.scene.centre, camera.scene.radius];
  let most = 0;
  for (const pitch of [0.45, -0.45, 1.1, -1.1]) {
    for (let eighth = 0; eighth < 8; eighth++) {
      [camera.yaw, camera.pitch] = [yaw + (eighth * Math.PI) / 4, pitch];
      const project = camera.projection(side, side);
      const [one, other] = layers.map(layer => {
        const small = new Sheet(side, side);
        small.depth.fill(-Infinity);
        for (let at = 0; at < layer.triangles.length; at += 3) {
          small.addTriangle(layer.triangles.slice(at, at + 3).map(index => project(pointOf(layer, index))), 1, Infinity, 0);
        }
        return small;
      });
      const unlike = one.depth.filter((depth, pixel) => Math.abs(depth - other.depth[pixel]) > 0.1 || one.light[pixel] * other.light[pixel] < 0).length;
      if (unlike > 1.15 * most) [most, camera.home] = [unlike, [camera.yaw, camera.pitch]];
    }
  }
  camera.reset();
}

/** @type {Sheet | undefined} */
let sheet;

/**
 * Replaces all that the canvas holds.
 * @param {Easel} easel
 * @param {Layer[]} layers
 * @param {Vector[]} axes The camera's.
 * @param {Vector | undefined} cutAt A point of the plane, facing the eye, in front of which everything is cut away.
 */
export function drawSurfaces(easel, layers, axes, cutAt) {
  const { width, height } = easel.context.canvas;
  if (sheet?.width !== width || sheet.height !== height) sheet = new Sheet(width, height);
  const density = width / easel.width;
  const cut = cutAt ? density * easel.project(cutAt)[2] : Infinity;
  const lamp = [0, 1, 2].map(axis => -0.35 * axes[0][axis] + 0.6 * axes[1][axis] + 0.72 * axes[2][axis]);
  sheet.nearest.fill(-Infinity);
  sheet.image.data.fill(0);
  for (const layer of layers) {
    const points = pointsOf(layer).map(easel.project).map(([x, y, z]) => /** @type {Vector} */ ([density * x, density * y, density * z]));
    sheet.depth.fill(-Infinity);
    sheet.winding.fill(0);
    sheet.balance.fill(0);
    for (let at = 0; at < layer.triangles.length; at += 3) {
      const indices = layer.triangles.slice(at, at + 3);
      const [a, b, c] = indices.map(index => pointOf(layer, index));
      const normal = cross(minus(b, a), minus(c, a));
      const lit = Math.abs(normal[0] * lamp[0] + normal[1] * lamp[1] + normal[2] * lamp[2]) / Math.hypot(...normal) || 0;
      sheet.addTriangle(indices.map(index => points[index]), 0.68 + 0.5 * lit, cut, 0.7 * density);
    }
    const colour = channelsOf(easel.colourOf(layer.role));
    sheet.blend(colour, layer.solid ? channelsOf(easel.colourOf('back')) : colour, cutAt && layer.solid ? cut : null);
  }
  easel.context.putImageData(sheet.image, 0, 0);
}
