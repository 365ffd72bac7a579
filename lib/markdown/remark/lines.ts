import type { PhrasingContent } from 'mdast'

/** The content of a paragraph, cut at the end of its first line. */
export function splitFirstLine(
  content: PhrasingContent[],
): [line: PhrasingContent[], rest: PhrasingContent[]] {
  const index = content.findIndex(
    (node) => node.type === 'break' || (node.type === 'text' && node.value.includes('\n')),
  )
  const node = content[index]
  if (!node) return [content, []]
  const [line, rest] = [content.slice(0, index), content.slice(index + 1)]
  if (node.type === 'text') {
    const end = node.value.indexOf('\n')
    const position = node.position && {
      ...node.position,
      start: { line: node.position.start.line + 1, column: 1 },
    }
    if (end > 0) line.push({ ...node, value: node.value.slice(0, end) })
    if (end < node.value.length - 1) rest.unshift({ ...node, value: node.value.slice(end + 1), position })
  }
  return [line, rest]
}
