// Usage: node remark.js TWINMARK. Sends trees with math and alerts through remark's plug-ins, and exits with 1 on a loss.
import assert from 'node:assert/strict'
import {execFileSync} from 'node:child_process'
import {fromMarkdown} from 'mdast-util-from-markdown'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'

const INLINE_MATH = 'a $b < "c"$ d\n'
const MATH_BLOCK = '$$\nx &\ny\n$$\n'
const DOCUMENTS = [
  INLINE_MATH,
  MATH_BLOCK,
  'a $$b$$ c\n',
  '$$b$$\n',
  '> [!NOTE]\n> Text with $x$\n',
  '> [!caution]\n',
  '> [!TIP]\n> - a\n>\n> > [!WARNING]\n> > b\n'
]

function twinmark(format, documents) {
  const input = documents.map((markdown) => JSON.stringify({markdown}) + '\n').join('')
  const flags = ['batch', '--to', format, '--gfm', '-e', 'math', '-e', 'alerts']
  const lines = execFileSync(process.argv[2], flags, {input, encoding: 'utf8'})
  return lines.trimEnd().split('\n').map((line) => JSON.parse(line).output)
}

/** remark-rehype spells references differently, and ends neither a formula nor a document with a line ending. */
const comparable = (html) => html.replaceAll('&lt;', '&#x3C;').replaceAll('&amp;', '&#x26;').replaceAll('&quot;', '"')
  .replaceAll('\n</code>', '</code>').trimEnd()

// remark-math has no display math within a line, and writes every `inlineMath` between single dollars.
const inlineMath = (node) => (node.display ? `$$${node.value}$$` : `$${node.value}$`)

const trees = twinmark('json', DOCUMENTS).map((json) => JSON.parse(json))
const html = twinmark('html', DOCUMENTS)

const toHtml = unified().use(remarkRehype).use(rehypeStringify)
trees.forEach((tree, i) => assert.equal(toHtml.stringify(toHtml.runSync(tree)), comparable(html[i])))

const toMarkdown = unified().use(remarkGfm).use(remarkMath).use(remarkStringify, {handlers: {inlineMath}})
assert.deepEqual(twinmark('html', trees.map((tree) => toMarkdown.stringify(tree))), html)

const math = unified().use(remarkMath).freeze().data()
for (const document of [INLINE_MATH, MATH_BLOCK]) {
  const theirs = fromMarkdown(document, {extensions: math.micromarkExtensions, mdastExtensions: math.fromMarkdownExtensions})
  const data = ({children: [block]}) => (block.children?.[1] ?? block).data
  assert.deepEqual(data(trees[DOCUMENTS.indexOf(document)]), data(theirs))
}
console.log(`remark: ${DOCUMENTS.length} documents with math and alerts keep their HTML`)
