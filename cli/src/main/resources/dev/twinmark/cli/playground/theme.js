// The light and dark themes. The system's choice applies until the user makes one, which the browser then remembers.

import { byId } from './dom.js';
import { shareTheme } from './preview.js';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const root = document.documentElement;

const isDark = () => (root.dataset.theme ? root.dataset.theme === 'dark' : systemIsDark.matches);

function label() {
  byId('theme').textContent = isDark() ? 'Light' : 'Dark';
  byId('theme').setAttribute('aria-label', `Switch to the ${isDark() ? 'light' : 'dark'} theme`);
}

/** A browser that blocks storage throws on any use of it. The theme then lasts as long as the page. */
function withStorage(action) {
  try {
    return action(localStorage);
  } catch {
    return null;
  }
}

export function connect() {
  root.dataset.theme = withStorage((storage) => storage.getItem('twinmark.theme')) ?? '';
  systemIsDark.addEventListener('change', label);
  byId('theme').addEventListener('click', () => {
    root.dataset.theme = isDark() ? 'light' : 'dark';
    withStorage((storage) => storage.setItem('twinmark.theme', root.dataset.theme));
    label();
    shareTheme();
  });
  label();
}
