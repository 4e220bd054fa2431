// Small helpers for building the page. Strings always become text nodes, never markup.

export const byId = (id) => document.getElementById(id);

/** Makes an element. An attribute whose value is a function is a listener; a child that is falsy is left out. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') made.addEventListener(name, value);
    else made.setAttribute(name, value);
  }
  fill(made, children);
  return made;
}

/** Replaces an element's children. Arrays are flattened. */
export function fill(parent, ...children) {
  const fragment = document.createDocumentFragment();
  for (const child of children.flat(Infinity)) {
    if (child) fragment.append(child);
  }
  parent.replaceChildren(fragment);
}

export const button = (label, click, attributes = {}) =>
  element('button', { type: 'button', class: 'quiet', click, ...attributes }, label);

export const empty = (...children) => element('p', { class: 'empty' }, children);

/** A sentence in which `this` is code. */
export const sentence = (text) =>
  text.split(/(?<!`)`([^`]+)`(?!`)/).map((part, i) => (i % 2 ? element('code', {}, part) : part));

/** HTML as source text, with its tags coloured. */
export const markup = (html) =>
  html.split(/(<[^<>]*>)/).map((part, i) => (i % 2 ? element('span', { class: 'markup' }, part) : part));

/** Scrolls one box, and not the page round it, until an element in it shows. */
export function reveal(target, box) {
  const outer = box === box.ownerDocument.documentElement
    ? { top: 0, bottom: box.clientHeight }
    : box.getBoundingClientRect();
  const inner = target.getBoundingClientRect();
  if (inner.bottom < outer.top + 12 || inner.top > outer.bottom - 24) {
    box.scrollTop += inner.top - outer.top - box.clientHeight / 3;
  }
}

/** Gives a tab list its clicks and arrow keys. */
export function connectTabs(list) {
  const tabs = [...list.children];
  const show = (chosen) => {
    for (const tab of tabs) {
      tab.setAttribute('aria-selected', tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute('aria-controls')).hidden = tab !== chosen;
    }
  };
  tabs.forEach((tab, i) => {
    tab.addEventListener('click', () => show(tab));
    tab.addEventListener('keydown', (event) => {
      const index = { ArrowLeft: i - 1, ArrowRight: (i + 1) % tabs.length, Home: 0, End: -1 }[event.key];
      if (index === undefined) return;
      event.preventDefault();
      show(tabs.at(index));
      tabs.at(index).focus();
    });
  });
}

export function showMessage(title, ...body) {
  byId('message-title').textContent = title;
  fill(byId('message-body'), body);
  byId('message').showModal();
}
