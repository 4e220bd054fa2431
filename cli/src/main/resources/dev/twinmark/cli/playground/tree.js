// The tree panel. Nodes come as a flat list in source order, each with its depth and the index of its parent.

import { byId, element, empty, fill, reveal } from './dom.js';

const tree = byId('tree');
const INDENT = 14;
const DEEPEST_INDENT = 14;

let nodes = [];
let selected = -1;

/** `chosen` is told a node's index, and whether the user means to go on in the editor. */
export function connect(chosen) {
  tree.addEventListener('click', (event) => {
    const row = event.target.closest('[role="treeitem"]');
    if (row) chosen([...tree.children].indexOf(row), true);
  });
  tree.addEventListener('keydown', (event) => {
    const target = {
      ArrowDown: selected + 1,
      ArrowUp: selected - 1,
      ArrowLeft: nodes[selected]?.parent ?? -1,
      ArrowRight: nodes[selected + 1]?.parent === selected ? selected + 1 : selected,
      Home: 0,
      End: nodes.length - 1,
      Enter: selected,
    }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    if (nodes[target]) chosen(target, event.key === 'Enter');
  });
}

export function show(parsed) {
  nodes = parsed;
  selected = -1;
  tree.removeAttribute('aria-activedescendant');
  fill(tree, nodes.length > 0 ? nodes.map(row) : empty('The model has no tree for this document.'));
}

function row(node, index) {
  const made = element(
    'div',
    { id: `node-${index}`, role: 'treeitem', 'aria-level': node.depth + 1, title: node.sourcepos },
    element('b', {}, node.kind),
    element('code', {}, node.detail),
    element('small', {}, node.rule),
  );
  made.style.setProperty('--indent', `${Math.min(node.depth, DEEPEST_INDENT) * INDENT}px`);
  return made;
}

export function highlight(index) {
  byId(`node-${selected}`)?.removeAttribute('aria-selected');
  selected = index;
  const current = byId(`node-${index}`);
  current.setAttribute('aria-selected', 'true');
  tree.setAttribute('aria-activedescendant', current.id);
  reveal(current, tree);
}

/** The index of the innermost node that holds a selection. A cursor at the end of a line counts as on that line. */
export function indexAt({ start, end }, text) {
  if (start === end) {
    const endsLine = start > 0 && text[start - 1] !== '\n' && (text[start] ?? '\n') === '\n';
    [start, end] = endsLine ? [start - 1, start] : [start, start + 1];
  }
  return Math.max(0, nodes.findLastIndex((node) => node.start <= start && end <= node.end));
}

/** The indexes of a node and of those round it, innermost first. */
export function pathTo(index) {
  const path = [];
  for (let at = index; at >= 0; at = nodes[at].parent) path.push(at);
  return path;
}
