// The editor: a plain textarea, over a backdrop that carries line numbers, highlights and visible whitespace.

import { byId, element, fill, reveal } from './dom.js';

const source = byId('source');
const backdrop = byId('backdrop');

/** Past this many lines the backdrop is one block without marks, which keeps a huge paste from freezing the page. */
const MOST_MARKED_LINES = 20_000;

let current = null;
let warnings = [];
let drawn = [];

export const text = () => source.value;

export const selection = () => ({ start: source.selectionStart, end: source.selectionEnd });

export function connect({ edited, moved }) {
  source.addEventListener('input', () => {
    forgetMarks();
    edited();
  });
  document.addEventListener('selectionchange', () => {
    if (document.activeElement === source) moved();
  });
  byId('whitespace').addEventListener('change', draw);
  byId('insert-tab').addEventListener('click', () => replace(selection(), '\t'));
  byId('skip').addEventListener('click', (event) => {
    event.preventDefault();
    source.focus();
  });
}

export function load(markdown, cursor) {
  source.value = markdown;
  source.setSelectionRange(cursor, cursor);
  byId('editor').scrollTop = 0;
  forgetMarks();
}

/** Makes several edits as one. Each has `start`, `end` and `replacement`, and none overlaps another. */
export function edit(edits) {
  const inOrder = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const joined = inOrder.map(({ end, replacement }, i) => replacement + text().slice(end, inOrder[i + 1]?.start ?? end));
  replace({ start: inOrder[0].start, end: inOrder.at(-1).end }, joined.join(''));
}

/** Edits as typing does, so that undo takes it back. */
function replace(span, replacement) {
  select(span, true);
  if (!document.execCommand(replacement ? 'insertText' : 'delete', false, replacement)) {
    source.setRangeText(replacement, span.start, span.end, 'end');
    source.dispatchEvent(new Event('input'));
  }
}

export function select({ start, end }, focus) {
  source.setSelectionRange(start, end);
  if (focus) source.focus({ preventScroll: true });
  const line = backdrop.children[position(start).line - 1];
  if (line) reveal(line, byId('editor'));
}

export function position(offset) {
  const lines = text().slice(0, offset).split('\n');
  return { line: lines.length, column: lines.at(-1).length + 1 };
}

export function highlight(span) {
  current = span;
  draw();
}

export function underline(spans) {
  warnings = spans;
  draw();
}

function forgetMarks() {
  current = null;
  warnings = [];
  draw();
}

/** Redraws only the lines whose text or marks have changed. */
function draw() {
  const split = text().split('\n');
  const marked = split.length <= MOST_MARKED_LINES;
  const lines = marked ? split : [`${text()}\n`];
  let start = 0;
  const keys = lines.map((line, i) => {
    const marks = marked ? marksOn(line, start) : [];
    const key = `${marks.flat()}\n${line}`;
    start += line.length + 1;
    if (key !== drawn[i]) {
      fill(i < drawn.length ? backdrop.children[i] : backdrop.appendChild(element('div')), pieces(line, marks));
    }
    return key;
  });
  for (let extra = drawn.length - lines.length; extra > 0; extra--) backdrop.lastChild.remove();
  drawn = keys;
}

/** The marks on one line, each as [from, to, class], in offsets from the line's start. */
function marksOn(line, start) {
  const marks = [];
  const add = (span, name) => {
    const from = Math.max(span.start - start, 0);
    const to = Math.min(span.end - start, line.length);
    if (from < to) marks.push([from, to, name]);
  };
  if (current) add(current, 'current');
  warnings.forEach((span) => add(span, 'warned'));
  if (byId('whitespace').checked) {
    const textStart = line.length - line.trimStart().length;
    const textEnd = line.trimEnd().length;
    for (const { 0: blank, index } of line.matchAll(/[ \t]/g)) {
      if (blank === '\t') marks.push([index, index + 1, 'tab']);
      else if (index < textStart || index >= textEnd) marks.push([index, index + 1, 'space']);
    }
  }
  return marks;
}

function pieces(line, marks) {
  const cuts = [...new Set([0, line.length, ...marks.flatMap(([from, to]) => [from, to])])].sort((a, b) => a - b);
  const indexes = new Map(cuts.map((cut, i) => [cut, i]));
  const classes = cuts.map(() => []);
  for (const [from, to, name] of marks) {
    for (let i = indexes.get(from); cuts[i] < to; i++) classes[i].push(name);
  }
  return cuts.slice(0, -1).map((from, i) => {
    const piece = line.slice(from, cuts[i + 1]);
    return classes[i].length > 0 ? element('span', { class: classes[i].join(' ') }, piece) : piece;
  });
}
