// The switches for readings and extensions. A setting is a word: NAME=VALUE, an extension's name, "smart" or "github".

import { button, byId, element, fill } from './dom.js';

let readings = [];
let extensions = [];
/** The names that the switch "github" stands for. It also gives headings their ids. */
let github = [];
let changed = () => {};

export function connect(setup, onChange) {
  changed = onChange;
  readings = setup.readings.map(readingSwitch);
  github = setup.github;
  extensions = ['github', ...setup.extensions].map((name) =>
    element('input', { type: 'checkbox', name, change: ({ target }) => toggled(target) }));
  fill(byId('reading-switches'), readings.map(({ label }) => label));
  fill(byId('extension-switches'), extensions.map((box) => element('label', { class: 'chip' }, box, box.name)));
  byId('reset').addEventListener('click', () => {
    load([]);
    changed();
    readings[0].control.focus();
  });
  const wide = matchMedia('(width > 1000px)');
  const fold = () => (byId('options').open = wide.matches);
  wide.addEventListener('change', fold);
  fold();
}

function readingSwitch({ name, question, values }) {
  const numeric = /^\d+$/.test(values[0]);
  const control = numeric
    ? element('input', { type: 'number', name, min: 1, max: 2 ** 31 - 1, required: '', input: update })
    : element('select', { name, change: update }, values.map((value) => element('option', {}, value)));
  const label = element('label', { class: 'reading', title: question }, name, control);
  const accepts = (value) => (numeric ? /^[1-9]\d{0,9}$/.test(value) && value < 2 ** 31 : values.includes(value));
  return { name, standard: values[0], control, label, accepts };
}

/** "github" takes its extensions with it, and goes off with any of them. */
function toggled({ name, checked }) {
  if (name === 'github') extensions.filter(isOfGithub).forEach((box) => (box.checked = checked));
  else if (github.includes(name) && !checked) extensions[0].checked = false;
  update();
}

const isOfGithub = ({ name }) => github.includes(name);

const isChanged = ({ control, standard, accepts }) => control.value !== standard && accepts(control.value);

/** The settings that differ from CommonMark. */
export function settings() {
  return [
    ...readings.filter(isChanged).map(({ name, control }) => `${name}=${control.value}`),
    ...extensions.filter((box) => box.checked && !(extensions[0].checked && isOfGithub(box))).map((box) => box.name),
  ];
}

/** Sets every switch, and returns the words that it does not know. */
export function load(words) {
  readings.forEach(({ control, standard }) => (control.value = standard));
  extensions.forEach((box) => (box.checked = false));
  const unknown = words.filter((word) => !set(word));
  summarise();
  return unknown;
}

/** Changes one switch, as the user would. */
export function choose(word) {
  set(word);
  update();
}

/** Names the extensions whose syntax the text uses while they are off, and offers to switch them on. */
export function showUnused({ extensions: unused }) {
  const words = unused.some((name) => github.includes(name)) ? [...unused, 'github'] : unused;
  const hint = byId('hint');
  if (hint.dataset.words === words.join()) return;
  hint.dataset.words = words.join();
  hint.hidden = words.length === 0;
  const offer = (word) => button(word, () => {
    choose(word);
    byId('source').focus();
  }, { 'aria-label': `Switch on ${word}` });
  fill(hint, 'This text seems to use syntax that is off. Switch on:', words.map(offer));
}

function set(word) {
  const [name, value] = word.split('=');
  const reading = readings.find((each) => each.name === name && each.accepts(value));
  const box = extensions.find((each) => each.name === word);
  if (reading) reading.control.value = value;
  if (box) box.checked = true;
  if (word === 'github') extensions.filter(isOfGithub).forEach((each) => (each.checked = true));
  return Boolean(reading ?? box);
}

function update() {
  summarise();
  changed();
}

function summarise() {
  readings.forEach((reading) => reading.label.classList.toggle('changed', isChanged(reading)));
  byId('options-summary').textContent = settings().join(', ') || 'CommonMark';
  byId('reset').disabled = settings().length === 0;
}
