import type { PhrasingContent } from 'mdast'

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
        const position = node.position && {
          ...node.position,
          start: { line: node.position.start.line + index, column: 1 },
        }
        if (value) lines.at(-1)?.push(parts.length > 1 ? { ...node, value, position } : node)
      }
    } else {
      lines.at(-1)?.push(node)
    }
  }
  return lines
}
