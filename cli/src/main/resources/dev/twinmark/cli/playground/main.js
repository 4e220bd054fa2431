// Connects the panels: every change becomes a query, and each answer goes to the panels that show it.

import { channel, get } from './api.js';
import { showVerdict, showWarnings } from './checks.js';
import { byId, connectTabs, element, fill, markup, showMessage } from './dom.js';
import * as editor from './editor.js';
import { EXAMPLES } from './examples.js';
import { fromFragment, toFragment } from './link.js';
import * as others from './others.js';
import { Preview, parse } from './preview.js';
import * as proposal from './proposal.js';
import * as rulebook from './rulebook.js';
import * as switches from './switches.js';
import * as theme from './theme.js';
import * as tree from './tree.js';
import * as why from './why.js';

/** How long typing must pause before the slower questions are asked and the address is updated. */
const PAUSE = 200;
const NOTHING_PARSED = { markdown: null, nodes: [], notes: [] };

let parsed = NOTHING_PARSED;
let selected = -1;
const problems = { link: '', render: '', parse: '' };
let pause;
let addressPause;

const preview = new Preview(byId('preview'), (sourcepos) =>
  select(parsed.nodes.findIndex((node) => node.depth > 0 && node.sourcepos === sourcepos), true));

const askAtOnce = [
  channel('render', showRendering, (problem) => showProblem('render', problem)),
  channel('parse', (answer, { markdown }) => showTree({ ...answer, markdown }, ''), (problem) => showTree(NOTHING_PARSED, problem)),
];

const askLater = [
  channel('verify', showVerdict, (report) => showVerdict({ verdict: 'unknown', report })),
  channel('lint', ({ warnings }, { markdown }) => showWarnings(warnings, markdown, followCursor), () => showWarnings([])),
  channel('unused', switches.showUnused, () => switches.showUnused({ extensions: [] })),
  channel('readings', (answer, asked) => others.showReadings(answer, asked, switches.choose), (problem) => others.readings.say(problem)),
];

const query = () => ({
  markdown: editor.text(),
  settings: switches.settings(),
  rawHtml: byId('raw-html').value,
  proposal: proposal.inForce(),
});

function refresh(delay = 0) {
  const asked = query();
  askAtOnce.forEach((ask) => ask(asked));
  byId('agreement').dataset.verdict = 'pending';
  clearTimeout(pause);
  pause = setTimeout(() => askLater.forEach((ask) => ask(asked)), delay);
}

function changed(delay) {
  refresh(delay);
  updateAddress(delay);
}

/** The address follows the user's changes, so that reloading keeps them. */
function updateAddress(delay) {
  showProblem('link', '');
  clearTimeout(addressPause);
  addressPause = setTimeout(() => history.replaceState(null, '', shareLink()), delay);
}

const shareLink = () => location.origin + location.pathname + toFragment({ ...query(), proposal: proposal.text() });

/** A document that cannot even be rendered is past the model too, so that is not said twice. */
function showProblem(source, problem) {
  problems[source] = problem;
  const text = [problems.link, problems.render || problems.parse].filter(Boolean).join(' ');
  if (byId('notice').textContent !== text) byId('notice').textContent = text;
  byId('notice').hidden = !text;
  document.body.classList.toggle('stale', Boolean(problems.render));
}

function showRendering(answer) {
  showProblem('render', '');
  preview.show(parse(answer.preview));
  fill(byId('html'), markup(answer.html));
  followCursor();
}

function showTree(answer, problem) {
  showProblem('parse', problem);
  parsed = answer;
  selected = -1;
  tree.show(parsed.nodes);
  if (parsed.nodes.length === 0) why.clear();
  followCursor();
}

/** Spans are good only while the text is the one that was parsed. */
const spansAreCurrent = () => parsed.markdown === editor.text() && parsed.nodes.length > 0;

function followCursor() {
  const selection = editor.selection();
  const { line, column } = editor.position(selection.start);
  byId('position').textContent = `Line ${line}, column ${column}`;
  if (!spansAreCurrent()) return;
  // Several nodes can have one span. If one of them was picked, it stays.
  const node = parsed.nodes[selected];
  const picked = node?.start === selection.start && node.end === selection.end;
  highlight(picked ? selected : tree.indexAt(selection, parsed.markdown), selection);
}

function select(index, focusEditor) {
  if (!spansAreCurrent() || index < 0) return;
  selected = index;
  editor.select(parsed.nodes[index], focusEditor);
  followCursor();
}

function highlight(index, { start, end }) {
  const { nodes, markdown } = parsed;
  const path = tree.pathTo(index);
  const lineEnd = markdown.indexOf('\n', Math.max(start, end - 1));
  const lines = { start: markdown.slice(0, start).lastIndexOf('\n') + 1, end: lineEnd < 0 ? markdown.length : lineEnd };
  selected = index;
  tree.highlight(index);
  editor.highlight(index > 0 ? nodes[index] : null);
  preview.highlight(path.slice(0, -1).map((at) => nodes[at].sourcepos));
  const edit = (edits) => spansAreCurrent() && editor.edit(edits);
  why.show(parsed, path, { start, end }, lines, { select, edit, choose: switches.choose });
}

/** Returns the options that it does not know. An example without a proposal leaves the user's in place. */
function load({ markdown, settings = [], rawHtml = 'allow', at = '', proposal: rules = proposal.text() }) {
  const modes = byId('raw-html');
  const known = [...modes.options].some((option) => option.value === rawHtml);
  modes.value = known ? rawHtml : 'escape';
  editor.load(markdown, markdown.indexOf(at));
  const unknown = switches.load(settings);
  proposal.load(rules);
  proposal.refresh();
  return [...unknown, ...(known ? [] : [`html=${rawHtml}`])];
}

/** An example gets its own entry in the history, so Back returns to the text that it replaced. */
function loadExample(example) {
  history.replaceState(null, '', shareLink());
  load(example);
  history.pushState(null, '', shareLink());
  changed(0);
}

function loadAddress() {
  const first = { ...Object.values(EXAMPLES)[0][0], proposal: '' };
  clearTimeout(addressPause);
  try {
    const unknown = load(fromFragment(location.hash) ?? first);
    showProblem('link', unknown.length > 0 ? `This link has options that are unknown here: ${unknown.join(', ')}.` : '');
  } catch (error) {
    load(first);
    showProblem('link', error.message);
  }
  refresh();
}

function connectExamples() {
  const menu = byId('examples');
  for (const [label, examples] of Object.entries(EXAMPLES)) {
    menu.append(element('optgroup', { label }, examples.map(({ name }) => element('option', {}, name))));
  }
  menu.addEventListener('change', () => {
    const example = Object.values(EXAMPLES).flat().find(({ name }) => name === menu.value);
    if (example) loadExample(example);
  });
  byId('source').addEventListener('input', () => (menu.value = ''));
}

async function share() {
  try {
    await navigator.clipboard.writeText(shareLink());
    byId('share').textContent = 'Copied';
    setTimeout(() => (byId('share').textContent = 'Copy link'), 1500);
  } catch {
    const field = element('input', { readonly: '', value: shareLink(), 'aria-label': 'Link' });
    showMessage('Copy this link', element('p', {}, 'It restores the text, the options and any proposal.'), field);
    field.select();
  }
}

async function start() {
  theme.connect();
  const setup = await get('setup');
  document.querySelectorAll('[role="tablist"]').forEach(connectTabs);
  editor.connect({ edited: () => changed(PAUSE), moved: followCursor });
  switches.connect(setup, () => {
    changed(0);
    proposal.refresh();
  });
  proposal.connect({
    settings: switches.settings,
    typed: () => updateAddress(PAUSE),
    changed: refresh,
    tryText: (markdown) => loadExample({ ...query(), markdown, proposal: proposal.text() }),
  });
  tree.connect(select);
  rulebook.connect(setup, loadExample);
  connectExamples();
  byId('raw-html').addEventListener('change', () => changed(0));
  byId('share').addEventListener('click', share);
  window.addEventListener('hashchange', loadAddress);
  if (setup.subjects.length > 0) askLater.push(channel('compare', others.showParsers, (problem) => others.parsers.say(problem)));
  else others.explainParsers();
  loadAddress();
}

start().catch((error) => showProblem('render', error.message));
