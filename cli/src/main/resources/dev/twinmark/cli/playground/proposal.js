// The proposal editor. The other panels get the last text that had no fault, so they hold still while a rule is half typed.

import { channel } from './api.js';
import { button, byId, element, empty, fill, markup, sentence } from './dom.js';

const PAUSE = 150;
const MOST_SHOWN = 100;
const PLACE = /^proposal:(\d+):(\d+): (.*)$/s;

const field = byId('proposal');
const menu = byId('proposal-start');

let accepted = '';
let starts = [];
let pause;
let page;

export const text = () => (field.value.trim() ? field.value : '');

export const inForce = () => accepted;

const ask = (proposal) => ({ markdown: '', settings: page.settings(), proposal });

const askStarts = channel('starts', showStarts, () => {});
const askExamples = channel('examples', showExamples, (problem) => sayOfExamples(placed(problem)));
const askCheck = channel(
  'check',
  (warnings, { proposal }) => {
    showStatus(warnings, false);
    accept(proposal);
  },
  (problem, { proposal }) => {
    showStatus([problem], true);
    if (proposal === accepted) accept('');
  },
);

/** `onPage` has `settings()`; `typed()`; `changed()`, for when another text is in force; and `tryText(markdown)`. */
export function connect(onPage) {
  page = onPage;
  field.addEventListener('input', typed);
  byId('open-proposal').addEventListener('click', () => {
    show(byId('proposal-panel').hidden);
    field.focus();
  });
  byId('proposal-clear').addEventListener('click', () => replace(0, ''));
  menu.addEventListener('change', () => {
    const start = starts.find(({ name }) => name === menu.value);
    menu.value = '';
    if (start) replace(field.value.trimEnd().length, (text() && '\n\n') + start.text);
  });
}

/** The text is in force at once, so that a link does not first show its document without it. */
export function load(proposal) {
  field.value = proposal;
  accepted = text();
  if (accepted) show(true);
}

/** Checks the text under the switches as they are now. */
export function refresh() {
  askCheck(ask(text()));
  if (!byId('proposal-panel').hidden) askStarts(ask(''));
}

function show(open) {
  byId('proposal-panel').hidden = !open;
  byId('open-proposal').setAttribute('aria-expanded', open);
  if (open) askStarts(ask(''));
}

function typed() {
  page.typed();
  clearTimeout(pause);
  pause = setTimeout(() => askCheck(ask(text())), PAUSE);
}

/** Replaces the text from an offset on, in a way that undo takes back. */
function replace(from, replacement) {
  field.focus();
  field.setSelectionRange(from, field.value.length);
  document.execCommand(replacement ? 'insertText' : 'delete', false, replacement);
}

function accept(proposal) {
  const other = proposal !== accepted;
  accepted = proposal;
  byId('open-proposal').classList.toggle('in-force', Boolean(accepted));
  if (other) page.changed();
  askExamples(ask(accepted));
}

function showStarts(answer) {
  if (JSON.stringify(answer) === JSON.stringify(starts)) return;
  starts = answer;
  fill(menu, menu.options[0], [...Map.groupBy(starts, ({ group }) => group)].map(([label, group]) =>
    element('optgroup', { label }, group.map(({ name }) => element('option', {}, name)))));
}

function showStatus(messages, faulty) {
  field.setAttribute('aria-invalid', faulty);
  byId('proposal-status').classList.toggle('faulty', faulty);
  fill(byId('proposal-status'), messages.slice(0, 3).map((message) => element('p', {}, placed(message))));
}

/** A message whose line and column are a button that goes there. */
function placed(message) {
  const [, line, column, problem] = PLACE.exec(message) ?? [];
  if (!problem) return sentence(message);
  const go = () => {
    const offset = field.value.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
    field.focus();
    field.setSelectionRange(offset, offset + 1);
  };
  return [button(`${line}:${column}`, go, { 'aria-label': `Go to line ${line}, column ${column}` }), ' ', sentence(problem)];
}

function sayOfExamples(...words) {
  byId('changed-count').textContent = '';
  fill(byId('changed'), empty(words));
}

function showExamples({ ofSpecification, tried, changed }, { proposal }) {
  if (!proposal) {
    sayOfExamples('The examples that a proposal changes appear here as you type.');
    return;
  }
  byId('changed-count').textContent = `${changed.length} of ${tried}`;
  fill(
    byId('changed'),
    changed.length === 0 && empty('No example changes.'),
    changed.slice(0, MOST_SHOWN).map(({ number, section, markdown, visible, before, after }) =>
      element(
        'div',
        { class: 'change' },
        element('span', { class: 'hint' }, ofSpecification ? `Example ${number}: ${section}` : 'From the suite'),
        element('span', { class: 'hint' }, 'before'),
        element('span', { class: 'hint' }, 'after'),
        button('Try', () => page.tryText(markdown), { 'aria-label': `Try example ${number}` }),
        element('pre', { class: 'code' }, visible),
        element('pre', { class: 'code' }, markup(before)),
        element('pre', { class: 'code' }, markup(after)),
      )),
    changed.length > MOST_SHOWN && empty(`The first ${MOST_SHOWN} are shown. “twinmark impact” lists them all.`),
  );
}
