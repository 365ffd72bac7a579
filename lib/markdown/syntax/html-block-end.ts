import { holdsBlocks, holdsSpans, tagsIn } from './html-tags'
import { matchAt, type SourceSyntax } from './source-syntax'

const untilBlankLine = /(?:[^\n]|\n(?![ \t>]*\n)){1,20000}/y
const beforeMarkdown = /[ \t]*(?=\n[^\s<])/y
const otherBlocks = new Set(['hr', 'iframe'])
const endedByTheirTag = new Set(['pre', 'script', 'style', 'textarea'])

/** CommonMark reads HTML on to a blank line. As in kramdown, Markdown may start on the line after it is closed. */
export const htmlBlockEndSyntax: SourceSyntax = {
  level: 'block',
  start: '<',
  trigger: />[ \t]*\n[^\s<]/,
  length(source, offset, interruptsParagraph) {
    // In a quote or a list, the next line starts with their markers.
    if (interruptsParagraph || (offset > 0 && source[offset - 1] !== '\n')) return 0
    const block = matchAt(untilBlankLine, source, offset)
    let depth = 0
    let isFirst = true
    for (const { name, kind, start, end } of tagsIn(block)) {
      const isBlock = holdsBlocks.has(name) || holdsSpans.has(name) || otherBlocks.has(name)
      const isAlone = /^[ \t]*\n/.test(block.slice(end, end + 20))
      if (isFirst && (start > 0 || endedByTheirTag.has(name) || !(isBlock || isAlone))) return 0
      isFirst = false
      depth += { open: 1, close: -1, empty: 0 }[kind]
      beforeMarkdown.lastIndex = end
      if (depth <= 0 && beforeMarkdown.test(block)) return beforeMarkdown.lastIndex
    }
    return 0
  },
  toNode: (value) => ({ type: 'html', value }),
}
