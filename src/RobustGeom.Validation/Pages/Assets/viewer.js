// Shows a scene in panels that share one camera. It knows nothing of reports.
import { Camera } from './camera.js';
import { steer } from './gestures.js';
import { drawCompass, drawMarks, drawOutlines } from './outlines.js';
import { lengthText } from './scene.js';
import { drawSurfaces, faceTheDifference } from './surfaces.js';

/** @import { Scene } from './scene.js' */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties);
  made.append(...children);
  return made;
}

export class Viewer {
  /** The names of the layers and groups of marks that are switched off. */
  #hidden = new Set();
  #isAsleep = false;
  #isDue = false;

  /**
   * @param {HTMLElement} host
   * @param {Scene} scene
   */
  constructor(host, scene) {
    this.host = host;
    this.scene = scene;
    this.camera = new Camera(scene);
    if (scene.dimension === 3) faceTheDifference(this.camera);
    this.overlay = element('input', { type: 'checkbox', name: 'overlay' });
    this.cut = element('input', { type: 'checkbox', name: 'cut' });
    this.stops = element('select', { name: 'stop', ariaLabel: 'The place to go to' }, ...scene.stops.map(stop => element('option', {}, stop.name)));
    this.stops.addEventListener('change', () => this.#approach());
    this.scale = element('output', {});
    this.panels = scene.panels.map(({ name, remark }) => this.#panel(name, remark));
    this.whole = this.#panel('Overlay', '');
    const stage = element('div', { className: 'panels' }, ...[...this.panels, this.whole].map(panel => panel.figure));
    const help = scene.dimension === 3
      ? 'Drag or arrow keys to turn, with Shift to pan. Scroll, pinch, + or − to zoom.'
      : 'Drag or arrow keys to pan. Scroll, pinch, + or − to zoom.';
    const key = scene.layers.some(layer => layer.solid) ? ' Grey is the back of a face; hatching is the inside, where cut.' : '';
    host.replaceChildren(stage, this.#controls(), element('p', { className: 'help' }, this.scale, help, key));
    for (const event of ['change', 'click']) host.addEventListener(event, () => this.#redraw());
    new ResizeObserver(() => this.#redraw()).observe(stage);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.#redraw());
    this.#draw();
  }

  /**
   * A sleeping viewer gives up its pixels, so a page can have any number.
   * @param {boolean} isAsleep
   */
  sleep(isAsleep) {
    this.#isAsleep = isAsleep;
    if (isAsleep) for (const { canvas } of [...this.panels, this.whole]) canvas.width = 0;
    else this.#redraw();
  }

  get #focus() {
    return this.scene.stops[this.stops.selectedIndex] ?? this.scene.focus;
  }

  #approach() {
    if (!this.#focus) return;
    this.camera.approach(this.#focus.points);
    this.cut.checked = this.#canCut;
  }

  #reset() {
    this.camera.reset();
    this.cut.checked = false;
  }

  get #canCut() {
    return this.scene.focus !== null && this.scene.layers.some(layer => layer.solid);
  }

  /**
   * @param {string} name
   * @param {string} remark
   */
  #panel(name, remark) {
    const canvas = element('canvas', { tabIndex: 0, role: 'img', ariaLabel: `${name}: ${remark}` });
    const closer = () => this.camera.zoom(2);
    steer(canvas, this.camera, () => this.#redraw(), {
      '+': closer, '=': closer, '-': () => this.camera.zoom(0.5), 'w': () => this.#approach(), '0': () => this.#reset(),
    });
    return { name, canvas, figure: element('figure', {}, element('figcaption', {}, element('b', {}, name), ` ${remark}`), canvas) };
  }

  #controls() {
    const { focus, layers, marks, panels } = this.scene;
    /** @type {(name: string, text: string, title: string, act: () => void) => HTMLElement} */
    const button = (name, text, title, act) => {
      const made = element('button', { name, title }, text);
      made.addEventListener('click', act);
      return made;
    };
    const roles = new Map(layers.map(layer => [layer.name, layer.role]));
    for (const mark of marks) roles.set(mark.group, mark.role);
    const switches = [...roles].map(([name, role]) => {
      const box = element('input', { type: 'checkbox', name, checked: true });
      box.addEventListener('change', () => (box.checked ? this.#hidden.delete(name) : this.#hidden.add(name)));
      box.style.accentColor = `var(--${role})`;
      return element('label', {}, box, name);
    });
    return element('div', { className: 'controls' }, element('div', {}, ...switches), element(
      'div',
      {},
      panels.length > 1 ? element('label', {}, this.overlay, 'Overlay') : '',
      this.#canCut ? element('label', {}, this.cut, `Cut at the ${focus?.name}`) : '',
      this.stops.length > 1 ? this.stops : '',
      focus ? button('approach', `Go to the ${focus.name}`, 'Key: W', () => this.#approach()) : '',
      button('in', '+', 'Zoom in', () => this.camera.zoom(2)),
      button('out', '−', 'Zoom out', () => this.camera.zoom(0.5)),
      button('reset', 'Reset', 'Key: 0', () => this.#reset())));
  }

  #redraw() {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      if (!this.#isAsleep) this.#draw();
    });
  }

  #draw() {
    const shown = this.overlay.checked ? [this.whole] : this.panels;
    for (const panel of [...this.panels, this.whole]) panel.figure.hidden = !shown.includes(panel);
    const style = getComputedStyle(this.host);
    const colourOf = (/** @type {string} */ role) => style.getPropertyValue(`--${role}`).trim();
    for (const panel of shown) {
      const { canvas } = panel;
      const [width, height] = [canvas.clientWidth, canvas.clientHeight];
      // The pixels are made here, so the canvas is best kept off the graphics card.
      const context = canvas.getContext('2d', { willReadFrequently: true });
      if (!context || width === 0 || height === 0) continue;
      // Twice as many pixels each way smooth the edges on a plain screen, and are enough for a fine one.
      [canvas.width, canvas.height] = [2 * width, 2 * height];
      context.setTransform(2, 0, 0, 2, width, height);
      const easel = { context, width, height, colourOf, project: this.camera.projection(width, height) };
      const layers = this.scene.layers.filter(layer => !this.#hidden.has(layer.name) && (panel === this.whole || layer.panel === panel.name));
      if (this.scene.dimension === 3) {
        drawSurfaces(easel, layers, this.camera.axes, this.cut.checked ? this.#focus?.points[0] : undefined);
        drawCompass(easel, this.camera.axes);
      }
      for (const layer of layers) drawOutlines(easel, layer);
      drawMarks(easel, this.scene.marks.filter(mark => !this.#hidden.has(mark.group)));
      this.scale.value = `The view is ${lengthText(this.scene, (2 * this.camera.radius * width) / Math.min(width, height))} wide. `;
    }
  }
}
