// Usage: node compare.js TWINMARK FOLDER. Exits with 1 if any tree differs in any field.
import {execFileSync} from 'node:child_process'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {gfm} from 'micromark-extension-gfm'

const DIALECTS = [
  {name: 'CommonMark', flags: [], options: {}},
  {name: 'GFM', flags: ['--gfm', '-e', 'footnotes'], options: {extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()]}}
]

function markdownFiles(folder) {
  return readdirSync(folder, {withFileTypes: true}).flatMap((entry) => {
    const path = join(folder, entry.name)
    return entry.isDirectory() ? markdownFiles(path) : path.endsWith('.md') ? [path] : []
  })
}

function twinmarkTrees(command, flags, documents) {
  const input = documents.map((markdown) => JSON.stringify({markdown}) + '\n').join('')
  const lines = execFileSync(command, ['batch', '--to', 'json', ...flags], {input, maxBuffer: 2 ** 30, encoding: 'utf8'})
  return lines.trimEnd().split('\n').map((line) => {
    const {output, error} = JSON.parse(line)
    if (error) throw new Error(error)
    return JSON.parse(output)
  })
}

/** The path to the first difference, with both values, or undefined. */
function difference(ours, theirs, path) {
  if (ours === null || theirs === null || typeof ours !== 'object' || typeof theirs !== 'object') {
    return ours === theirs ? undefined : `${path}: ours ${JSON.stringify(ours)}, theirs ${JSON.stringify(theirs)}`
  }
  const here = theirs.position ? `line ${theirs.position.start.line}, ${theirs.type}` : path
  for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
    const found = difference(ours[key], theirs[key], `${here}.${key}`)
    if (found) return found
  }
}

const [command, folder] = process.argv.slice(2)
const files = markdownFiles(folder).sort()
const documents = files.map((file) => readFileSync(file, 'utf8'))
if (files.length === 0) {
  console.error(`No .md files in ${folder}`)
  process.exit(2)
}

for (const {name, flags, options} of DIALECTS) {
  const trees = twinmarkTrees(command, flags, documents)
  let equal = 0
  files.forEach((file, i) => {
    const found = difference(trees[i], fromMarkdown(documents[i], options), 'root')
    if (found) console.log(`${name}: ${file}: ${found.slice(0, 300)}`)
    else equal++
  })
  console.log(`${name}: ${equal} of ${files.length} trees are equal`)
  if (equal < files.length) process.exitCode = 1
}
