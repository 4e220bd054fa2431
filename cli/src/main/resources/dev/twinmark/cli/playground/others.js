// Other results for the same document, side by side: under other readings, and from other parsers.

import { button, byId, element, empty, fill, markup } from './dom.js';
import { Preview, parse } from './preview.js';

/** A row of cards. They are kept from one answer to the next, because a new frame flashes while it loads. */
class Cards {
  #cards = [];

  constructor(id) {
    this.row = byId(id);
    this.count = byId(`${id}-count`);
  }

  say(...words) {
    this.#cards = [];
    this.count.textContent = '';
    fill(this.row, empty(words));
  }

  /** Each result has `heading`, and `html` or else `failure`. The first is the one that the others differ from. */
  show(results, count) {
    if (this.#cards.length === 0) fill(this.row);
    this.#cards.splice(results.length).forEach(({ card }) => card.remove());
    while (this.#cards.length < results.length) this.#add();
    this.count.textContent = count;
    const passages = withoutCommonEnds(results.map(({ html }) => parse(html ?? '')));
    results.forEach(({ heading, html, failure }, i) => {
      const { header, preview, code } = this.#cards[i];
      fill(header, heading);
      preview.frame.parentNode.hidden = failure !== undefined;
      preview.show(passages[i]);
      fill(code, failure ?? difference(html, results[i === 0 ? 1 : 0]?.html ?? html, i > 0));
    });
  }

  #add() {
    const preview = Preview.compact('Preview of this result');
    const header = element('header');
    const code = element('pre', { class: 'code' });
    const card = element('article', { class: 'card' }, header, element('div', { class: 'frame' }, preview.frame), code);
    this.row.append(card);
    this.#cards.push({ card, header, preview, code });
  }
}

/** How many items all the lists share at their start, and how many more at their end. */
function commonEnds(lists, same) {
  const shortest = Math.min(...lists.map((list) => list.length));
  const shared = (at) => lists.every((list) => same(list.at(at), lists[0].at(at)));
  let head = 0;
  let tail = 0;
  while (head < shortest && shared(head)) head++;
  while (head + tail < shortest && shared(-1 - tail)) tail++;
  return { head, tail };
}

/** Cuts documents down to the blocks in which they differ. Where they do not differ they stay whole. */
function withoutCommonEnds(documents) {
  const { head, tail } = commonEnds(documents, (a, b) => Node.prototype.isEqualNode.call(a, b));
  const alike = documents.every((nodes) => nodes.length === head);
  return alike ? documents : documents.map((nodes) => nodes.slice(head, nodes.length - tail));
}

/** The lines in which HTML differs from another's, with a line on each side. */
function difference(html, other, marked) {
  if (html === other) return markup(html);
  const lines = html.split(/(?<=\n)/);
  const { head, tail } = commonEnds([lines, other.split(/(?<=\n)/)], (a, b) => a === b);
  const end = lines.length - tail;
  return [
    head > 1 && '…\n',
    markup(lines[head - 1] ?? ''),
    element('span', { class: marked ? 'differs' : '' }, markup(lines.slice(head, end).join(''))),
    markup(lines[end] ?? ''),
    tail > 1 && '…',
  ];
}

const tag = (kind, label) => element('span', { class: `tag ${kind}` }, label);

export const readings = new Cards('readings');
export const parsers = new Cards('parsers');

export function showReadings({ html, variants }, query, choose) {
  if (variants.length === 0) {
    readings.say('Changing any one reading leaves this document as it is.');
    return;
  }
  const chosen = query.settings.filter((setting) => setting.includes('='));
  const now = [element('span', { class: 'hint' }, 'now'), element('b', {}, [...chosen, ...(query.proposal ? ['the proposal'] : [])].join(', ') || 'CommonMark')];
  const use = (setting) => () => {
    readings.row.focus();
    choose(setting);
  };
  const choice = (setting) =>
    button(setting.split('=')[1], use(setting), { class: '', title: `Use ${setting}`, 'aria-label': `Use ${setting}` });
  const heading = (settings) =>
    [...Map.groupBy(settings, (setting) => setting.split('=')[0])].map(([name, group]) => [
      element('span', { class: 'hint' }, name),
      element('span', { class: 'values' }, group.map(choice)),
    ]);
  const others = variants.map((variant) => ({ heading: heading(variant.settings), html: variant.html }));
  readings.show([{ heading: now, html }, ...others], variants.flatMap(({ settings }) => settings).length);
}

export function showParsers({ expected, groups }) {
  const names = (subjects) => subjects.map((name) => element('code', {}, name));
  const agreeing = groups.find((group) => group.agrees)?.subjects ?? [];
  const model = { heading: [tag('good', agreeing.length > 0 ? 'Agree with the model' : 'The model'), names(agreeing)], html: expected };
  const others = groups.filter((group) => !group.agrees).map(({ subjects, failure, text }) => ({
    heading: [tag('bad', failure ? `No result: ${failure}` : 'Different'), names(subjects)],
    ...(failure ? { failure: text } : { html: text }),
  }));
  const differing = groups.flatMap((group) => (group.agrees ? [] : group.subjects)).length;
  parsers.show([model, ...others], differing > 0 ? `${differing} ${differing > 1 ? 'differ' : 'differs'}` : 'agree');
}

export function explainParsers() {
  parsers.say(
    'To see other parsers here, grouped by result, name them when you start: ',
    element('code', {}, "twinmark playground --against 'cmark --unsafe'"),
  );
}
