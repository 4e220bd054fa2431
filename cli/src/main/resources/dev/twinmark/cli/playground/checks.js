// What the server checks beside parsing: lint warnings, and whether the two parsers agree.

import { button, byId, element, fill, sentence, showMessage } from './dom.js';
import * as editor from './editor.js';

const VERDICTS = {
  agree: ['✓ Both parsers agree', 'The model and the fast parser give the same tree, spans, HTML and XML for this input.'],
  differ: ['✗ The parsers differ', 'This is a fault in Twinmark. Please report it, with the link to this page.'],
  unknown: ['Parsers not compared', 'The two parsers could not be compared on this input.'],
};

export function showVerdict({ verdict, report }) {
  const [label, meaning] = VERDICTS[verdict];
  const mark = byId('agreement');
  mark.dataset.verdict = verdict;
  mark.title = meaning;
  if (mark.textContent !== label) mark.textContent = label;
  mark.onclick = () => showMessage(label, element('p', {}, meaning), report && element('pre', { class: 'code' }, report));
}

/** A warning's offsets hold for the text that was checked, so its buttons do nothing once that has changed. */
export function showWarnings(warnings, markdown, moved) {
  const ifCurrent = (action) => () => editor.text() === markdown && action();
  const apply = ({ edits }) => ifCurrent(() => editor.edit(edits));
  editor.underline(editor.text() === markdown ? warnings.map(({ location }) => location) : []);
  fill(byId('warnings'), warnings.map(({ code, location, message, fix, suggestions }) => {
    const { line, column } = location;
    const go = ifCurrent(() => {
      editor.select(location, true);
      moved();
    });
    const choices = fix ? [] : suggestions.map((advice) =>
      element('li', {}, sentence(advice.description), ' ', advice.edits.length > 0 && button('Apply', apply(advice))));
    return element(
      'li',
      {},
      button(`${line}:${column}`, go, { 'aria-label': `Go to line ${line}, column ${column}` }),
      element(
        'div',
        {},
        element('span', { class: 'lint-code' }, code), ' ', sentence(message),
        element('ul', { class: 'ways' }, choices),
      ),
      fix && button('Fix', apply(fix), { class: 'fix', title: fix.description, 'aria-label': `Fix line ${line}: ${fix.description}` }),
    );
  }));
}
