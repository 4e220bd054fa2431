// The ready examples. The first is shown at the start. `at` is the text before which the cursor is put.

export const EXAMPLES = {
  'The three disputes': [
    {
      name: 'A numbered heading becomes a list',
      markdown: '1. Juli\n------\n\nWe reached the *coast* at noon.\n',
      at: '1.',
    },
    {
      name: 'How many lines may a heading have?',
      markdown: 'That was all for the first day.\nThe second day\n---\n\nIt rained.\n',
      at: '---',
    },
    {
      name: 'A block start breaks a link title',
      markdown: 'See [the commit].\n\n[the commit]: /c/4f2a "Fix the parser\n* keep tabs\\\n* count columns"\n',
      at: '* keep',
    },
  ],
  'Other puzzles': [
    {
      name: 'Stars that stay stars',
      markdown: '**Note:**this is not bold, and neither is ** this **.\n\nsnake_case_names are safe, but 2*3*4 is not.\n',
      at: '**this',
    },
    {
      name: 'One blank line loosens a list',
      markdown: '- apples\n- pears\n\n- plums\n',
      at: '\n- plums',
    },
    {
      name: 'Brackets that make no link',
      markdown: '[a space] (/gap), [no definition], and [a [link](/in) inside](/out).\n',
      at: '[no',
    },
    {
      name: 'GitHub’s extensions',
      markdown: '| Parser | Job |\n|:--|--:|\n| model | ~~fast~~ clear |\n\n- [x] see[^1] www.example.com\n\n'
        + '> [!TIP]\n> Switch an extension off.\n\n[^1]: A footnote.\n',
      settings: ['table', 'strikethrough', 'tasklist', 'autolink', 'tagfilter', 'footnotes', 'alerts'],
      at: '~~',
    },
  ],
  Proposals: [
    {
      name: 'What if no line could be lazy?',
      markdown: '> A quote\nand a lazy line.\n',
      proposal: '-- A line that lacks a prefix ends the paragraph.\nparagraph.laziness(c) = never\n',
      at: 'and',
    },
  ],
};
