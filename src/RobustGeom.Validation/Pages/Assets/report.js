// Brings the page to life. Its text, tables and downloads work without this.
import { element, Viewer } from './viewer.js';

/** @type {Map<Element, Viewer>} */
const viewers = new Map();

const watcher = new IntersectionObserver(entries => {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting && !viewers.has(target) && target instanceof HTMLElement) {
      viewers.set(target, new Viewer(target, JSON.parse(target.querySelector('script')?.text ?? '')));
    }
    viewers.get(target)?.sleep(!isIntersecting);
  }
}, { rootMargin: '600px' });
for (const host of document.querySelectorAll('.viewer')) watcher.observe(host);

/**
 * A case's whole path, quoted for a shell, so that a command works where the run was started, wherever the report lies.
 * @param {string} relative
 */
function locate(relative) {
  if (location.protocol !== 'file:') return relative;
  try {
    const path = decodeURIComponent(new URL(relative, location.href).pathname).replace(/^\/(?=[a-z]:\/)/i, '');
    return /^[\w./:-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
  } catch {
    return relative;
  }
}

for (const command of document.querySelectorAll('.command')) {
  const code = command.querySelector('code') ?? command;
  code.textContent = (code.textContent ?? '').replace(/cases\/[\w-]+\.json/, locate);
  const button = element('button', {}, 'Copy');
  button.addEventListener('click', async () => {
    getSelection()?.selectAllChildren(code);
    try {
      await navigator.clipboard.writeText(code.textContent ?? '');
      button.textContent = 'Copied';
    } catch {
      button.textContent = 'Selected';
    }
  });
  command.append(button);
}

const filter = document.querySelector('input[type=search]');
if (filter instanceof HTMLInputElement) {
  filter.hidden = false;
  filter.addEventListener('input', () => {
    const words = filter.value.toLowerCase().split(/\s+/);
    for (const finding of document.querySelectorAll('details.finding')) {
      const text = finding.querySelector('summary')?.textContent?.toLowerCase() ?? '';
      finding.toggleAttribute('hidden', !words.every(word => text.includes(word)));
    }
  });
}

function openLinkedFinding() {
  const linked = document.getElementById(location.hash.slice(1));
  if (linked instanceof HTMLDetailsElement) linked.open = true;
}
addEventListener('hashchange', openLinkedFinding);
openLinkedFinding();
