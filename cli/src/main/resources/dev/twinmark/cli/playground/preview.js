// Shows a document's HTML in a sandboxed frame.
//
// The frame may not run script, and its content security policy lets it load nothing but its own styles. It shares the
// page's origin only so that the page can reach in. What is removed here are the things that neither of those stops:
// hints that make a browser look a host up or connect to it ahead of time.

import { element, fill, reveal } from './dom.js';

const REMOVED = 'script, link, meta, base, iframe, frame, object, embed';
const ADDRESSES = ['href', 'xlink:href', 'action', 'formaction', 'ping'];

/** Parses HTML where it can neither run nor load anything, and returns its top-level nodes. */
export function parse(html) {
  const template = document.createElement('template');
  template.innerHTML = html;
  // A form's fields can shadow its methods, so those are taken from the prototype.
  const { remove, getAttribute, removeAttribute } = Element.prototype;
  template.content.querySelectorAll(REMOVED).forEach((node) => remove.call(node));
  for (const node of template.content.querySelectorAll('*')) {
    if (node instanceof HTMLAnchorElement) {
      node.title = [node.title, getAttribute.call(node, 'href')].filter(Boolean).join('\n');
    }
    ADDRESSES.forEach((name) => removeAttribute.call(node, name));
  }
  return [...template.content.childNodes];
}

/** Gives the frames the page's theme. */
export function shareTheme() {
  document.querySelectorAll('iframe').forEach((frame) => frame.dispatchEvent(new Event('theme')));
}

export class Preview {
  #body;
  #root;
  #current;

  static compact(title) {
    return new Preview(element('iframe', { title, sandbox: 'allow-same-origin', src: 'preview.html', class: 'compact' }));
  }

  /** `clicked` is told the `data-sourcepos` of a block that is clicked. */
  constructor(frame, clicked = () => {}) {
    this.frame = frame;
    this.#body = loaded(frame).then(({ body, documentElement }) => {
      const applyTheme = () => (documentElement.dataset.theme = document.documentElement.dataset.theme ?? '');
      frame.addEventListener('theme', applyTheme);
      applyTheme();
      body.className = frame.className;
      body.addEventListener('click', (event) => {
        const block = Element.prototype.closest.call(event.target, '[data-sourcepos]');
        if (block && frame.contentWindow.getSelection().isCollapsed) clicked(block.dataset.sourcepos);
      });
      this.#root = documentElement;
      return body;
    });
  }

  async show(nodes) {
    fill(await this.#body, nodes);
  }

  /** Marks the first of these source positions that has an element. */
  async highlight(positions) {
    const body = await this.#body;
    this.#current?.removeAttribute('data-current');
    for (const position of positions) {
      this.#current = [...body.querySelectorAll(`[data-sourcepos="${position}"]:not(form)`)].at(-1);
      if (this.#current) {
        this.#current.setAttribute('data-current', '');
        reveal(this.#current, this.#root);
        return;
      }
    }
  }
}

function loaded(frame) {
  const content = frame.contentDocument;
  if (content?.readyState === 'complete' && content.URL !== 'about:blank') return Promise.resolve(content);
  return new Promise((resolve) => frame.addEventListener('load', () => resolve(frame.contentDocument), { once: true }));
}
