#!/usr/bin/env node
// Runs a grammar that `twinmark grammar --format json` wrote, and speaks the protocol of `twinmark batch --unsafe`:
//
//     echo '{"markdown": "*hi*"}' | node run.js commonmark.json
//
// It follows docs/rulebook/README.md section by section, and holds no rule of Markdown.
'use strict';
const { once } = require('node:events');
const { readFileSync } = require('node:fs');
const { Worker, isMainThread, parentPort, workerData } = require('node:worker_threads');

const LIMITS = { size: 1 << 23, lineBytes: 1 << 26, depth: 10_000, steps: 50_000_000, stepsPerCharacter: 500 };
const FILLER = '\0';

let grammar;
let definitions; // The nodes with a label that the second pass made, by kind and normalised label.
let stepsLeft;
let depth;

function refuse(reason) {
  throw new Error(reason);
}

function spend(steps) {
  if ((stepsLeft -= steps) < 0) refuse('the document takes too much work');
}

// ---- Items. A kept text is a string, and a node is { kind, items, source }.

const isText = (item) => typeof item === 'string';
const textOf = (node) => node?.items.filter(isText).join('') ?? '';
const children = (node, kind) => node.items.filter((item) => item.kind === kind);
const keptText = (text) => [text.replaceAll(FILLER, '')].filter(Boolean);
const child = (node, ...kinds) => node?.items.find((item) => kinds.includes(item.kind));

function append(items, more) {
  spend(more.length);
  for (const item of more) items.push(item);
}

/** All the nodes among the items and inside them, each before those that it holds. */
function nodesIn(items, found = []) {
  spend(items.length);
  for (const item of items) {
    if (isText(item)) continue;
    found.push(item);
    nodesIn(item.items, found);
  }
  return found;
}

// ---- Expressions. Each is matched at an index `at` of `place.text`, and gives null or { end, items, names }.
// A place also has the `swaps` of `with` and `without` that are in force, and what is remembered under them.

const placeIn = (text, swaps = {}) => ({ text, swaps, remembered: new Map() });
const matched = (end, names, items = []) => ({ end, items, names });
const scoped = (result, names) => result && { ...result, names };
const widthAt = (text, at) => (text.codePointAt(at) > 0xffff ? 2 : 1);
const lower = (text) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

function match(expr, place, at, names) {
  spend(1);
  if (++depth > LIMITS.depth) refuse('the document is nested too deeply, or a rule calls itself without end');
  const result = EXPRESSIONS[expr.op](expr, place, at, names);
  depth--;
  return result;
}

function character(ranges, negated, { text }, at, names) {
  const point = text.codePointAt(at);
  const inRange = ranges.some(([first, last]) => first <= point && point <= last);
  return at < text.length && inRange !== negated ? matched(at + widthAt(text, at), names) : null;
}

function literal(wanted, anyCase, { text }, at, names) {
  spend(wanted.length >> 4);
  const found = text.slice(at, at + wanted.length);
  return (anyCase ? lower(found) === lower(wanted) : found === wanted) ? matched(at + wanted.length, names) : null;
}

/** An expression that matches as its body does, and makes other items. */
const making = (itemsOf) => (expr, place, at, names) => {
  const result = match(expr.body, place, at, names);
  return result && { ...result, items: itemsOf(result.items, place.text.slice(at, result.end), expr, place, result) };
};

/** Matches the prefixes of the containers for as long as they are there. */
function prefixes(containers, place, at, names) {
  for (const prefix of value(containers, names, 'containers')) {
    const result = match(prefix.body, place, at, prefix.names);
    if (!result) return { end: at, complete: false };
    at = result.end;
  }
  return { end: at, complete: true };
}

function call(id, values, place, at) {
  const { parameters, body } = grammar.rules[id];
  if (values.length !== parameters.length) refuse(`the grammar calls ${id} with the wrong number of arguments`);
  if (values.length > 0) return match(body, place, at, Object.fromEntries(parameters.map((p, i) => [p, values[i]])));
  // Remembering changes no result, but nested brackets would take exponential time without it.
  if (!place.remembered.has(id)) place.remembered.set(id, new Map());
  const results = place.remembered.get(id);
  if (results.has(at)) return results.get(at);
  const before = stepsLeft;
  const result = match(body, place, at, {});
  if (before - stepsLeft > 100) results.set(at, result);
  return result;
}

/** The place where calls of a rule go to a substitute, fail (null), or are calls of the rule again (undefined). */
function swapped(place, rule, substitute) {
  const key = `${rule} -> ${substitute}`;
  if (!place.remembered.has(key))
    place.remembered.set(key, placeIn(place.text, { ...place.swaps, [rule]: substitute }));
  return place.remembered.get(key);
}

const EXPRESSIONS = {
  literal: ({ text, anyCase }, ...where) => literal(text, anyCase, ...where),
  class: ({ ranges, negated }, ...where) => character(ranges, negated, ...where),
  table: ({ table }, ...where) => character(grammar.tables[table].ranges, false, ...where),
  sequence({ parts }, place, at, names) {
    const items = [];
    for (const part of parts) {
      const result = match(part, place, at, names);
      if (!result) return null;
      append(items, result.items);
      ({ end: at, names } = result);
    }
    return matched(at, names, items);
  },
  choice({ alternatives }, place, at, names) {
    for (const alternative of alternatives) {
      const result = match(alternative, place, at, names);
      if (result) return scoped(result, names);
    }
    return null;
  },
  repeat({ body, min, max }, place, at, names) {
    const least = value(min, names, 'number');
    const most = max ? value(max, names, 'number') : Infinity;
    const items = [];
    let count = 0;
    for (; count < most; count++) {
      const result = match(body, place, at, names);
      if (!result) break;
      append(items, result.items);
      if (result.end === at && count + 1 >= least) return matched(at, names, items);
      at = result.end;
    }
    return count >= least ? matched(at, names, items) : null;
  },
  ahead({ body }, place, at, names) {
    const result = match(body, place, at, names);
    return result && matched(at, result.names);
  },
  not: ({ body }, place, at, names) => (match(body, place, at, names) ? null : matched(at, names)),
  behind: ({ body }, place, at, names) =>
    at > 0 && match(body, place, at - widthAt(place.text, at - 2), names) ? matched(at, names) : null,
  above({ body }, place, at, names) {
    const lineStart = (index) => place.text.slice(0, index).lastIndexOf('\n') + 1;
    const here = lineStart(at);
    spend((at - here) >> 4);
    return here > 0 && match(body, place, lineStart(here - 1), names) ? matched(at, names) : null;
  },
  bind({ name, body }, place, at, names) {
    const result = match(body, place, at, names);
    return (
      result &&
      scoped(result, { ...result.names, [name]: { text: place.text.slice(at, result.end), items: result.items } })
    );
  },
  again({ name }, place, at, names) {
    const meaning = value({ op: 'name', name }, names);
    if (meaning.body) return scoped(match(meaning.body, place, at, meaning.names), names);
    return literal(as('text', meaning), false, place, at, names);
  },
  test: ({ condition }, place, at, names) => (value(condition, names, 'truth') ? matched(at, names) : null),
  call({ rule, arguments: given }, place, at, names) {
    const values = given.map((argument) => value(argument, names));
    const substitute = Object.hasOwn(place.swaps, rule) ? place.swaps[rule] : undefined;
    if (substitute === null) return null;
    return scoped(call(substitute ?? rule, values, substitute ? swapped(place, rule, undefined) : place, at), names);
  },
  all({ containers }, place, at, names) {
    const { end, complete } = prefixes(containers, place, at, names);
    return complete ? matched(end, names) : null;
  },
  some: ({ containers }, place, at, names) => matched(prefixes(containers, place, at, names).end, names),
  node: making((items, source, { kind }) => [{ kind, items, source }]),
  keep: making((items, source) => keptText(source)),
  drop: making(() => []),
  emit: ({ text }, place, at, names) => matched(at, names, keptText(value(text, names, 'text or number'))),
  with: ({ rule, substitute, body }, place, at, names) => match(body, swapped(place, rule, substitute), at, names),
  without: ({ rule, body }, place, at, names) => match(body, swapped(place, rule, null), at, names),
  pair: making((items, source, expr, place, { names }) => paired(items, expr, place.swaps, names)),
};

// ---- Pairing. While it goes on, a run is { node, rest, index }: what is left of it, and its place among the items.

function paired(items, expr, swaps, names) {
  const done = [];
  const waiting = new Map(); // The runs that can still open, by their first character.
  const settled = (item) => (item.node ? (item.rest === item.node.source ? textOf(item.node) : item.rest) : item);
  const whole = (run) => ({ text: run.node.source, items: run.node.items });
  const both = (opener, closer) => ({ ...names, opener: whole(opener), closer: whole(closer) });
  const shorter = (opener, closer) => (opener.rest.length < closer.rest.length ? opener.rest : closer.rest);
  const ask = (question, opener, closer) => match(question, placeIn(shorter(opener, closer), swaps), 0, both(opener, closer));

  spend(items.length);
  for (const item of items) {
    if (item.kind !== 'Run' || item.source === '') {
      done.push(isText(item) ? item : { ...item, items: paired(item.items, expr, swaps, names) });
      continue;
    }
    const run = { node: item, rest: item.source };
    const first = item.source.codePointAt(0);
    const openers = waiting.get(first) ?? waiting.set(first, []).get(first);
    while (run.rest && child(item, 'Closes')) {
      const nearest = openers.findLastIndex((opener) => ask(expr.fits, opener, run));
      if (nearest < 0) break;
      const opener = openers[nearest];
      const span = ask(expr.span, opener, run);
      if (span?.end > 0 && span.items.length === 1 && !isText(span.items[0])) {
        const between = done.splice(opener.index + 1).map(settled);
        done.push({ ...span.items[0], items: between });
        opener.rest = opener.rest.slice(0, -span.end);
        run.rest = run.rest.slice(span.end);
        for (const runs of waiting.values()) while (runs.at(-1)?.index > opener.index) runs.pop();
        if (!opener.rest) openers.pop();
      } else if (span?.items.length === 2 && span.items.every(isText)) {
        done[opener.index] = span.items[0];
        done.push(span.items[1]);
        run.rest = '';
        openers.splice(nearest, 1);
      } else {
        break;
      }
    }
    if (run.rest && child(item, 'Opens')) openers.push(Object.assign(run, { index: done.length }));
    done.push(run);
  }
  return done.map(settled);
}

// ---- Values: a number, a truth, a text, a match { text, items }, an expression { body, names }, or containers.

const TYPES = {
  number: (x) => (typeof x === 'number' ? x : undefined),
  truth: (x) => (typeof x === 'boolean' ? x : undefined),
  text: (x) => (isText(x) ? x : x.text),
  'text or number': (x) => (typeof x === 'number' ? String(x) : TYPES.text(x)),
  match: (x) => (x.items ? x : undefined),
  containers: (x) => (Array.isArray(x) ? x : undefined),
};

const as = (type, x) => TYPES[type](x) ?? refuse(`the grammar gives another kind of value where it needs: ${type}`);

function value(term, names, type) {
  const result = VALUES[term.op](term, names);
  return type ? as(type, result) : result;
}

const onNumbers =
  (operation) =>
  ({ left, right }, names) =>
    operation(value(left, names, 'number'), value(right, names, 'number'));

const equal = ({ left, right }, names) =>
  value(left, names, 'text or number') === value(right, names, 'text or number');

function entry({ table, key }, names) {
  const [words, word] = [grammar.tables[table].words, value(key, names, 'text')];
  return Object.hasOwn(words, word) ? words[word] : undefined;
}

function characters(text) {
  spend(text.length >> 2);
  return [...text];
}

function labelKey(kind, label) {
  const folded = characters(label)
    .map((each) => grammar.caseFolding[each] ?? each)
    .join('');
  return [kind, ...folded.split(/[ \t\n]/).filter(Boolean)].join(' ');
}

const VALUES = {
  number: ({ number }) => number,
  text: ({ text }) => text,
  name: ({ name }, names) => (Object.hasOwn(names, name) ? names[name] : refuse(`the name ${name} stands for nothing`)),
  expression: ({ body }, names) => ({ body, names }),
  '[]': () => [],
  inside: ({ containers, prefix }, names) => [...value(containers, names, 'containers'), { body: prefix, names }],
  length: ({ text }, names) => characters(value(text, names, 'text')).length,
  negation: ({ truth }, names) => !value(truth, names, 'truth'),
  or: ({ left, right }, names) => value(left, names, 'truth') || value(right, names, 'truth'),
  and: ({ left, right }, names) => value(left, names, 'truth') && value(right, names, 'truth'),
  '==': equal,
  '!=': (term, names) => !equal(term, names),
  '<=': onNumbers((x, y) => x <= y),
  '<': onNumbers((x, y) => x < y),
  '>=': onNumbers((x, y) => x >= y),
  '>': onNumbers((x, y) => x > y),
  '+': onNumbers((x, y) => x + y),
  '-': onNumbers((x, y) => x - y),
  '%': onNumbers((x, y) => (y === 0 ? refuse('the grammar divides by zero') : x % y)),
  in: (term, names) => entry(term, names) !== undefined,
  lookup: (term, names) => entry(term, names) ?? '',
  lower: ({ text }, names) => lower(value(text, names, 'text')),
  kept: ({ match }, names) => textOf(value(match, names, 'match')),
  character({ digits, radix }, names) {
    const point = characters(value(digits, names, 'text')).reduce(
      (sum, digit) => sum * radix + parseInt(digit, radix),
      0,
    );
    return point > 0 && point <= 0x10ffff && (point < 0xd800 || point > 0xdfff)
      ? String.fromCodePoint(point)
      : '\ufffd';
  },
  has: ({ match, kind }, names) => nodesIn(value(match, names, 'match').items).some((node) => node.kind === kind),
  count: ({ match, kinds }, names) =>
    kinds.reduce((nodes, kind) => nodes.flatMap((node) => children(node, kind)), [value(match, names, 'match')]).length,
  defined: ({ label, kind }, names) => definitions.has(labelKey(kind, value(label, names, 'text'))),
};

// ---- The three passes.

function pass(rule, text) {
  const result = call(rule, [], placeIn(text), 0);
  return result?.end === text.length ? result : refuse(`the grammar's rule ${rule} does not cover this document`);
}

function withFiller(text) {
  let column = 0;
  const filled = text.replace(/[^]/gu, (each) => {
    const width = each === '\t' ? 4 - (column % 4) : 1;
    column = each === '\n' ? 0 : column + width;
    return each + FILLER.repeat(width - 1);
  });
  return filled === '' || filled.endsWith('\n') ? filled : `${filled}\n`;
}

function toHtml(source) {
  if (source.length > LIMITS.size) refuse(`the document is longer than ${LIMITS.size} UTF-16 units`);
  [definitions, depth, stepsLeft] = [new Map(), 0, LIMITS.steps + LIMITS.stepsPerCharacter * source.length];
  const document = pass('flow', withFiller(textOf(pass('input', source))));
  for (const node of nodesIn(document.items).reverse()) {
    if (child(node, 'Label')) definitions.set(labelKey(node.kind, textOf(child(node, 'Label'))), node);
  }
  return blocks(document);
}

const contentOf = (block) => textOf(block) && inlines(pass('inlines', textOf(block)));

// ---- From nodes to HTML.

const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escaped = (text) => text.replace(/[&<>"]/g, (each) => ESCAPES[each]);
const attribute = (name, text) => (text ? ` ${name}="${escaped(text)}"` : '');
const url = (text) => escaped(text.replace(/%(?![\da-fA-F]{2})|[^\w\-.~:/?#@!$&'()*+,;=%]/gu, encodeURIComponent));
const linesOf = (block) =>
  children(block, 'Line')
    .map((line) => `${textOf(line)}\n`)
    .join('');
const language = (block) => textOf(child(block, 'Info')).split(/[\t-\r ]/)[0];
const code = (block, name) =>
  `<pre><code${attribute('class', name && `language-${name}`)}>${escaped(linesOf(block))}</code></pre>\n`;
const numberIn = (node, otherwise) => (/^[+-]?\d+$/.test(textOf(node)) ? Number(textOf(node)) : otherwise);
const heading = (block, tag = `h${numberIn(child(block, 'Level'), 1)}`) => `<${tag}>${contentOf(block)}</${tag}>\n`;

/** What the table writes for an item, which is nothing if it lacks the item's kind. */
function written(table, item) {
  const html = Object.hasOwn(table, item.kind) ? table[item.kind](item) : '';
  spend(html.length >> 4);
  return html;
}

const blocks = (node) => node.items.map((item) => written(BLOCKS, item)).join('');
const inlines = (node) => node.items.map((item) => (isText(item) ? escaped(item) : written(INLINES, item))).join('');
const alt = (node) => node.items.map((item) => (isText(item) ? item : written(ALT, item))).join('');

function listItem(item, tight) {
  let html = '<li>';
  let endsLine = false;
  for (const block of item.items) {
    const bare = tight && block.kind === 'Paragraph';
    const more = bare ? contentOf(block) : written(BLOCKS, block);
    if (more === '') continue;
    html += endsLine || (bare && html === '<li>') ? more : `\n${more}`;
    endsLine = more.endsWith('\n');
  }
  return `${html}</li>\n`;
}

const BLOCKS = {
  Paragraph: (block) => `<p>${contentOf(block)}</p>\n`,
  AtxHeading: heading,
  SetextHeading: heading,
  ThematicBreak: () => '<hr />\n',
  IndentedCode: (block) => code(block, ''),
  FencedCode: (block) => code(block, language(block)),
  HtmlBlock: linesOf,
  BlockQuote: (block) => `<blockquote>\n${blocks(block)}</blockquote>\n`,
  List(list) {
    const items = children(list, 'Item');
    const number = child(items[0], 'Number');
    const [tag, start] = number ? ['ol', numberIn(number, 0)] : ['ul', 1];
    const html = items.map((item) => listItem(item, child(list, 'Tight'))).join('');
    return html && `<${tag}${start === 1 ? '' : ` start="${start}"`}>\n${html}</${tag}>\n`;
  },
};

function targetOf(link) {
  const form = child(link, 'Inline', 'Full', 'Collapsed', 'Shortcut') ?? link;
  const isReference = form !== link && form.kind !== 'Inline';
  const target = (isReference && definitions.get(labelKey('Definition', textOf(form)))) || form;
  const [destination, title] = [textOf(child(target, 'Destination')), textOf(child(target, 'Title'))];
  spend(destination.length + title.length); // References multiply the output.
  return { address: url(destination), title: attribute('title', title) };
}

const INLINES = {
  SoftBreak: () => '\n',
  HardBreak: () => '<br />\n',
  CodeSpan: (node) => `<code>${escaped(textOf(node))}</code>`,
  HtmlInline: textOf,
  Emphasis: (node) => `<em>${inlines(node)}</em>`,
  Strong: (node) => `<strong>${inlines(node)}</strong>`,
  Autolink: (node) => `<a href="${url(textOf(child(node, 'Scheme')) + textOf(node))}">${escaped(textOf(node))}</a>`,
  Link: (node, { address, title } = targetOf(node)) => `<a href="${address}"${title}>${inlines(node)}</a>`,
  Image: (node, { address, title } = targetOf(node)) => `<img src="${address}" alt="${escaped(alt(node))}"${title} />`,
};

const ALT = {
  SoftBreak: () => '\n',
  HardBreak: () => '\n',
  CodeSpan: textOf,
  HtmlInline: textOf,
  Autolink: textOf,
  Emphasis: alt,
  Strong: alt,
  Link: alt,
  Image: alt,
};

/** The kinds that are read as parts of those above, or by the grammar alone. */
const PARTS =
  `Gap Line Level Fence Info Definition Label Destination Title Item Number Tight Inline Full Collapsed Shortcut
  Scheme Run Opens Closes Open`.split(/\s+/);

// ---- Loading a grammar.

function check(part, loaded) {
  if (typeof part !== 'object' || part === null) return;
  const need = (table, name, what) =>
    name === undefined || Object.hasOwn(table, name) || refuse(`it names an unknown ${what}: ${name}`);
  need({ ...EXPRESSIONS, ...VALUES }, part.op, 'operation');
  need(loaded.rules, part.rule, 'rule');
  need(loaded.rules, part.substitute, 'rule');
  need(loaded.tables, part.table, 'table');
  Object.values(part).forEach((inner) => check(inner, loaded));
}

function load(file) {
  const loaded = JSON.parse(readFileSync(file, 'utf8'));
  if (loaded?.format !== 'twinmark-grammar') refuse("it is not what 'twinmark grammar --format json' writes");
  if (loaded.version !== 1) refuse(`it has version ${loaded.version} of the format, and only version 1 is known`);
  for (const member of ['kinds', 'functions', 'rules', 'tables', 'caseFolding'])
    loaded[member] ?? refuse(`it lacks "${member}"`);
  const unknown = [
    ...loaded.kinds
      .filter((kind) => !(kind in BLOCKS || kind in INLINES || PARTS.includes(kind)))
      .map((kind) => `node kind ${kind}`),
    ...loaded.functions.map(({ name }) => `tree function ${name}`),
  ];
  if (unknown.length > 0) refuse(`it needs what this interpreter does not know: ${unknown.join(', ')}`);
  check([{ rule: 'input' }, { rule: 'flow' }, { rule: 'inlines' }, Object.values(loaded.rules)], loaded);
  return loaded;
}

// ---- The protocol. A thread of its own does the work: it can have a deep stack, and may run out of memory alone.

function answer({ line, number }) {
  let markdown;
  try {
    ({ markdown } = JSON.parse(line));
  } catch {
    // The error below covers it.
  }
  try {
    return isText(markdown) ? { output: toHtml(markdown) } : refuse('expected {"markdown": "..."}');
  } catch (error) {
    return {
      error: `input line ${number}: ${error instanceof RangeError ? 'the result is too deep or too long' : error.message}`,
    };
  }
}

/** Each line of the stream, or null for one that is too long to hold. Only LF ends a line. */
async function* linesFrom(stream) {
  let [pieces, size] = [[], 0];
  const add = (piece) => ((size += piece.length) > LIMITS.lineBytes ? (pieces = []) : pieces.push(piece));
  const line = () => (size > LIMITS.lineBytes ? null : Buffer.concat(pieces).toString());
  for await (let chunk of stream) {
    for (let end; (end = chunk.indexOf('\n')) >= 0; chunk = chunk.subarray(end + 1)) {
      add(chunk.subarray(0, end));
      yield line();
      [pieces, size] = [[], 0];
    }
    add(chunk);
  }
  if (size > 0) yield line();
}

async function serve(loaded) {
  const start = () => new Worker(__filename, { workerData: loaded, resourceLimits: { stackSizeMb: 32 } });
  let worker = start();
  let number = 0;
  process.stdout.on('error', () => process.exit(0));
  for await (const line of linesFrom(process.stdin)) {
    let reply = { error: `input line ${++number} is longer than ${LIMITS.lineBytes} bytes` };
    try {
      if (line !== null) {
        worker.postMessage({ line, number });
        [reply] = await once(worker, 'message');
      }
    } catch (error) {
      reply = { error: `input line ${number}: ${error.message}` };
      worker = start();
    }
    const [[name, text]] = Object.entries(reply);
    if (!process.stdout.write(`{"${name}": ${JSON.stringify(text)}}\n`)) await once(process.stdout, 'drain');
  }
  await worker.terminate();
}

if (!isMainThread) {
  grammar = workerData;
  parentPort.on('message', (request) => parentPort.postMessage(answer(request)));
} else if (process.argv.length !== 3 || process.argv[2].startsWith('-')) {
  console.error(
    'Usage: node run.js GRAMMAR.json\nAnswers each line {"markdown": "..."} of its input with {"output": "..."}.',
  );
  process.exitCode = 2;
} else {
  try {
    serve(load(process.argv[2]));
  } catch (error) {
    console.error(`run.js: cannot run ${process.argv[2]}: ${error.message}`);
    process.exitCode = 2;
  }
}
