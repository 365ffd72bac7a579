import type { PhrasingContent } from 'mdast'
import { onLine } from '../syntax/position'

/** The content of a paragraph, cut into lines. Past `limit` lines, the rest stays together as the last. */
export function splitLines(content: PhrasingContent[], limit = Infinity): PhrasingContent[][] {
  const lines: PhrasingContent[][] = [[]]
  for (const node of content) {
    if (lines.length < limit && node.type === 'break') {
      lines.push([])
    } else if (lines.length < limit && node.type === 'text') {
      const parts = node.value.split('\n')
      const rest = parts.splice(limit - lines.length)
      if (rest.length > 0) parts.push(rest.join('\n'))
      for (const [index, value] of parts.entries()) {
        if (index > 0) lines.push([])
        const position = node.position && onLine(node.position.start.line + index)
        if (value) lines.at(-1)?.push({ ...node, value, position })
      }
    } else {
      lines.at(-1)?.push(node)
    }
  }
  return lines
}
