import type { Root } from 'mdast'
import { walkMarkdown } from '../walk'

// A character for private use, which stands in for a pipe while the body is parsed again.
const MASK = '\uF8FE'
const codeOrMaths = /(?<![\\`])(`{1,3})[^`]+\1(?!`)|\$\$[^$`]+\$\$|(?<![\\$])\$(?!\s)[^$`]+(?<!\s)\$(?!\d)/g
const barePipe = /(?<!\\)\|/g

/**
 * GFM ends a cell at any pipe, even in `$P(a|b)$` or in code, where kramdown and Pandoc do not. A row is read
 * their way if that gives it exactly the header's number of cells.
 */
export function parseKeepingPipes(source: string, parse: (source: string) => Root): Root {
  const tree = parse(source)
  if (!source.includes('|') || source.includes(MASK)) return tree
  const masked = maskPipes(source, tree)
  return masked === source ? tree : (JSON.parse(JSON.stringify(parse(masked)).replaceAll(MASK, '|')) as Root)
}

function maskPipes(source: string, tree: Root): string {
  let masked = ''
  walkMarkdown(tree, (node) => {
    if (node.type !== 'table') return node.type === 'paragraph' ? 'skip' : undefined
    const columns = node.align?.length ?? 0
    for (const { children, position } of node.children.filter((row) => row.children.length > columns)) {
      const [start = 0, end = 0] = [position?.start.offset, position?.end.offset]
      const row = source.slice(start, end).replace(codeOrMaths, (span) => span.replace(barePipe, MASK))
      if (row.split(MASK).length - 1 === children.length - columns)
        masked += source.slice(masked.length, start) + row
    }
    return 'skip'
  })
  return masked + source.slice(masked.length)
}
