/** @import { Camera } from './camera.js' */

/** @type {Record<string, [number, number] | undefined>} */
const arrows = { ArrowLeft: [-0.1, 0], ArrowRight: [0.1, 0], ArrowUp: [0, 0.1], ArrowDown: [0, -0.1] };

/**
 * Lets the mouse, fingers and keys move the camera.
 * @param {HTMLCanvasElement} canvas
 * @param {Camera} camera
 * @param {() => void} moved
 * @param {Record<string, (() => void) | undefined>} keys What other keys do.
 */
export function steer(canvas, camera, moved, keys) {
  /** @type {Map<number, [number, number]>} */
  const pointers = new Map();

  /** @type {(event: MouseEvent) => [number, number]} */
  const placeOf = event => {
    const box = canvas.getBoundingClientRect();
    const half = Math.min(box.width, box.height) / 2;
    return [(event.clientX - box.left - box.width / 2) / half, (box.top + box.height / 2 - event.clientY) / half];
  };

  /** @type {(x: number, y: number, pans: boolean) => void} */
  const drag = (x, y, pans) => (pans || camera.scene.dimension === 2 ? camera.pan(x, y) : camera.turn(x, y));

  // A pointer is never exactly on the focus, so without this a deep zoom would lose it.
  /** @type {(factor: number, x: number, y: number) => void} */
  const zoomAt = (factor, x, y) => {
    const focus = camera.scene.focus?.points[0];
    const [focusX, down] = focus ? camera.projection(2, 2)(focus) : [Infinity, Infinity];
    if (Math.hypot(focusX - x, -down - y) < 0.12) camera.zoom(factor, focusX, -down);
    else camera.zoom(factor, x, y);
  };

  canvas.addEventListener('pointerdown', event => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
  });
  canvas.addEventListener('lostpointercapture', event => pointers.delete(event.pointerId));
  canvas.addEventListener('contextmenu', event => event.preventDefault());
  canvas.addEventListener('pointermove', event => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    const [x, y] = placeOf(event);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pointers.set(event.pointerId, [x, y]);
    if (other) {
      const stretch = Math.hypot(x - other[0], y - other[1]) / Math.hypot(before[0] - other[0], before[1] - other[1]);
      camera.pan((x - before[0]) / 2, (y - before[1]) / 2);
      if (stretch > 0 && stretch < Infinity) zoomAt(stretch, (x + other[0]) / 2, (y + other[1]) / 2);
    } else {
      drag(x - before[0], y - before[1], event.shiftKey || event.buttons > 1);
    }
    moved();
  });
  canvas.addEventListener('wheel', event => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    zoomAt(Math.exp(-Math.max(-600, Math.min(600, pixels)) / 300), ...placeOf(event));
    moved();
  }, { passive: false });
  canvas.addEventListener('keydown', event => {
    const [arrow, action] = [arrows[event.key], keys[event.key.toLowerCase()]];
    if (event.ctrlKey || event.metaKey || event.altKey || !(arrow || action)) return;
    event.preventDefault();
    if (arrow) drag(...arrow, event.shiftKey);
    action?.();
    moved();
  });
}
