// The "Why" panel: the rule that made the current node, and the decisions that were taken near the cursor.

import { button, byId, element, empty, fill, sentence } from './dom.js';
import * as rulebook from './rulebook.js';

const MOST_NOTES = 50;

export function clear() {
  fill(byId('path'));
  fill(byId('why'), empty('The model has not read this document.'));
}

/** `path` holds the node and those round it, innermost first. Notes on the selection come before others on its lines. */
export function show({ nodes, notes, statements }, path, selection, lines, actions) {
  const node = nodes[path[0]];
  const rule = rulebook.find(node.rule);
  const touches = (span, { start, end }) => span.start <= end && start < Math.max(span.end, span.start + 1);
  const near = (span) => notes.filter(({ location, related }) => touches(location, span) || touches(related, span));
  const shown = [...new Set([...near(selection), ...near(lines)])].slice(0, MOST_NOTES);
  const trail = byId('path');
  fill(trail, path.toReversed().map((index, i) => [
    i > 0 && element('span', { 'aria-hidden': true }, '›'),
    button(nodes[index].kind, () => actions.select(index, true), { 'aria-current': index === path[0] }),
  ]));
  trail.scrollLeft = trail.scrollWidth;
  fill(
    byId('why'),
    element(
      'div',
      { class: 'line-up' },
      element('b', {}, node.kind),
      element('span', { class: 'hint' }, 'made by'),
      rulebook.link(node.rule),
      rule && element('span', { class: 'hint' }, rulebook.sectionOf(rule)),
    ),
    element('p', {}, sentence(statements[node.rule])),
    shown.map((note) => explained(note, actions)),
  );
}

function explained({ message, rule, lost, advice, alternatives }, actions) {
  const role = (name, { id }) =>
    element('span', {}, element('span', { class: name === 'lost' ? 'tag bad' : 'tag' }, name), ' ', rulebook.link(id));
  const use = (reading) => () => {
    byId('why').focus();
    reading.split(' ').forEach(actions.choose);
  };
  return element(
    'div',
    { class: 'decision' },
    element(
      'div',
      { class: 'line-up' },
      role('decided by', rule),
      lost.filter(({ id }) => id !== rule.id).map((each) => role('lost', each)),
    ),
    element('p', {}, sentence(message)),
    element(
      'ul',
      { class: 'ways' },
      advice.map(({ description, edits }) =>
        element('li', {}, sentence(description), ' ', edits.length > 0 && button('Apply', () => actions.edit(edits)))),
      alternatives.map(({ reading, result }) => element('li', {}, button(reading, use(reading)), ' gives ', sentence(result), '.')),
    ),
  );
}
