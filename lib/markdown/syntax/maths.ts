import type { RootContent } from 'mdast'
import { matchAt, type SourceSyntax } from './source-syntax'

// Pandoc's rule: no space inside either dollar, and no digit after the second. So "$5 and $6" is text.
const singleDollars = /(?<!\$)\$(?![\s$])(?:\\[^]|[^\\$`]){1,2000}(?<![\s])\$(?!\d)/y
const quotedDollars = /\$`[^`]{1,2000}`\$/y
const doubleDollars = /\$\$(?!\$)(?:\\[^]|\$(?!\$)|[^\\$`]){1,20000}\$\$/y
const displayDollars = /\$\$(?!\$)(?:\\[^]|\$(?!\$)|[^\\$]){1,20000}\$\$[ \t]*$/my
const environment = /\\begin\{((?:equation|align|alignat|gather)\*?)\}[^]{0,20000}?\\end\{\1\}[ \t]*$/my
const blankLine = /\n[ \t>]*\n/

const inlineMaths: SourceSyntax = {
  level: 'span',
  start: '$',
  trigger: /\$/,
  length(source, offset) {
    const text =
      matchAt(doubleDollars, source, offset) ||
      matchAt(quotedDollars, source, offset) ||
      matchAt(singleDollars, source, offset)
    // In "[$5](https://example.org/?q=$)" the second dollar belongs to the link.
    return text.includes('://') ? 0 : text.length
  },
  toNode: (text) => mathsNode('inlineMath', text.replace(/^\$[$`]?|(?:`|(?<!\\)\$)?\$$/g, '')),
}

const displayMaths: SourceSyntax = {
  level: 'block',
  start: '$',
  trigger: /\$\$/,
  length(source, offset, interruptsParagraph) {
    if (interruptsParagraph && closesInlineMaths(source, offset)) return 0
    const text = matchAt(displayDollars, source, offset)
    const isFenced = /^\$\$[ \t]*\n/.test(text)
    return isFenced || !blankLine.test(text) ? text.length : 0
  },
  toNode: (text) => mathsNode('math', text.trimEnd().replace(/^\$\$|\$\$$/g, '')),
}

const mathsEnvironment: SourceSyntax = {
  level: 'block',
  start: '\\',
  trigger: /\\begin\{/,
  length: (source, offset) => matchAt(environment, source, offset).length,
  toNode: (text) => mathsNode('math', text),
}

export const mathsSyntax = [inlineMaths, displayMaths, mathsEnvironment]

function closesInlineMaths(source: string, offset: number): boolean {
  const paragraph =
    source
      .slice(Math.max(0, offset - 2000), offset)
      .split(blankLine)
      .at(-1) ?? ''
  return paragraph.replace(/`[^`]*`/g, '').split('$$').length % 2 === 0
}

function mathsNode(type: 'math' | 'inlineMath', tex: string): RootContent {
  const value = tex.trim()
  const [hName, className] = type === 'math' ? ['div', 'math-display'] : ['span', 'math-inline']
  return {
    type,
    value,
    data: { hName, hProperties: { className: [className] }, hChildren: [{ type: 'text', value }] },
  }
}
