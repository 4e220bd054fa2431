// The rulebook dialog, and links into it.

import { button, byId, element, fill, markup, sentence } from './dom.js';

const dialog = byId('rulebook');
const list = byId('rule-list');

let rules = new Map();
let rulings = new Map();
let tryExample = () => {};

export function connect(catalogue, onTry) {
  rules = new Map(catalogue.rules.map((rule) => [rule.id, rule]));
  rulings = new Map(catalogue.rulings.map((ruling) => [ruling.id, ruling]));
  tryExample = onTry;
  byId('open-rules').addEventListener('click', () => open(list.value || catalogue.rules[0].id));
  byId('rule-search').addEventListener('input', search);
  list.addEventListener('change', () => show(list.value));
  dialog.addEventListener('click', (event) => event.target === dialog && dialog.close());
  const asked = new URLSearchParams(location.search).get('rule');
  if (rules.has(asked) || rulings.has(asked)) open(asked);
}

export const find = (id) => rules.get(id);

export const sectionOf = ({ section }) => (/^\d/.test(section) ? `section ${section}` : `${section} extension`);

/** A link that opens a rule here, or in a new tab for those who ask for one. */
export function link(id) {
  const click = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    open(id);
  };
  const title = rules.get(id)?.statement ?? rulings.get(id)?.question;
  return title
    ? element('a', { class: 'rule-link', href: `?rule=${encodeURIComponent(id)}`, title, click }, id)
    : element('code', {}, id);
}

function open(id) {
  byId('rule-search').value = '';
  fillList('');
  if (!dialog.open) dialog.showModal();
  list.value = id;
  show(id);
  byId('rule').focus();
}

function search() {
  fillList(byId('rule-search').value.trim().toLowerCase());
  list.selectedIndex = 0;
  show(list.value);
}

function fillList(query) {
  const found = [...rules.values(), ...rulings.values()].filter((entry) =>
    [entry.id, entry.section, entry.statement, entry.question].join(' ').toLowerCase().includes(query));
  const groups = Map.groupBy(found, (entry) => (entry.helper ? 'helpers' : (entry.layer ?? 'rulings')));
  fill(list, [...groups].map(([label, entries]) =>
    element('optgroup', { label }, entries.map(({ id }) => element('option', {}, id)))));
}

function show(id) {
  const page = rules.has(id) ? rulePage(rules.get(id)) : rulings.has(id) && rulingPage(rulings.get(id));
  fill(byId('rule'), page || element('p', { class: 'empty' }, 'No rule matches.'));
  byId('rule').scrollTop = 0;
}

function rulePage(rule) {
  const related = [...rulings.values()].filter((ruling) => ruling.rules.includes(rule.id));
  return [
    element('h3', {}, rule.id),
    element('p', { class: 'hint' }, [`${rule.layer} layer`, rule.helper && 'helper', ...rule.citations].filter(Boolean).join(' · ')),
    element('p', { class: 'statement' }, sentence(rule.statement)),
    rule.partOf && element('p', {}, 'This id has no rule of its own: it is a part of ', link(rule.partOf), '.'),
    part('Notation', [notation(rule.notation)]),
    rule.diagram && diagram(rule),
    links('Used by', rule.users),
    rule.replacements.map((other) =>
      part(`Replaced in ${other.overlay}`, [element('p', {}, sentence(other.statement)), notation(other.notation)])),
    part('Matches', rule.matches.map(example)),
    part('Narrowly misses', rule.nearMisses.map(example)),
    links('Rulings', related.map(({ id }) => id)),
  ];
}

/** A rule's name is a link, and a table's has its description. */
const notation = (pieces) =>
  element('pre', { class: 'notation' }, element('code', {}, pieces.map(({ text, rule, table }) =>
    rule ? [text.slice(0, -rule.length), link(rule)] : table ? element('abbr', { title: table }, text) : text)));

function diagram(rule) {
  const image = new DOMParser().parseFromString(rule.diagram, 'image/svg+xml').documentElement;
  return element('div', { class: 'diagram', role: 'img', 'aria-label': `The diagram of ${rule.id}` }, image);
}

function rulingPage(ruling) {
  return [
    element('h3', {}, ruling.id),
    element('p', { class: 'hint' }, ruling.silent ? 'Our ruling: the specification is silent' : 'The specification decides'),
    element('p', { class: 'statement' }, sentence(ruling.question)),
    element('p', {}, sentence(ruling.answer)),
    element('p', {}, sentence(ruling.reason)),
    part('Example', [example(ruling.example)]),
    part('Parsers that differ', ruling.differsIn.length > 0 ? [ruling.differsIn.join(', ')] : []),
    links('Rules', ruling.rules),
  ];
}

const part = (heading, content) => content.length > 0 && [element('h3', {}, heading), content];

const links = (heading, ids) => ids.length > 0 && part(heading, [element('p', { class: 'line-up' }, ids.map(link))]);

function example({ markdown, visible, settings, html }) {
  const load = () => {
    dialog.close();
    tryExample({ markdown, settings, rawHtml: 'allow' });
  };
  return element(
    'div',
    { class: 'example' },
    settings.length > 0 && element('span', { class: 'hint' }, `with ${settings.join(', ')}`),
    element('pre', { class: 'code' }, visible),
    element('pre', { class: 'code' }, markup(html)),
    button('Try', load, { 'aria-label': 'Try this example' }),
  );
}
