import type { FootnoteDefinition, Root } from 'mdast'
import type { VFile } from 'vfile'
import { warn } from '../body-file'
import { walkMarkdown } from '../walk'

/** GFM drops a row's surplus cells and a footnote that nothing refers to. Keeps the first, and warns of the second. */
export function remarkKeepContent() {
  return (tree: Root, file: VFile): void => {
    const footnotes: FootnoteDefinition[] = []
    const referred = new Set<string>()
    walkMarkdown(tree, (node) => {
      if (node.type === 'footnoteDefinition') footnotes.push(node)
      if (node.type === 'footnoteReference') referred.add(node.identifier)
      if (node.type !== 'table') return
      const length = node.children.reduce((widest, row) => Math.max(widest, row.children.length), 0)
      node.align = Array.from({ length }, (_, column) => node.align?.[column] ?? null)
    })

    const seen = new Set<string>()
    for (const node of footnotes) {
      const mark = `[^${node.label ?? node.identifier}]`
      if (seen.has(node.identifier)) {
        warn(
          file,
          node,
          `The footnote ${mark} is defined twice, and only the first is shown.`,
          'Rename one of them.',
        )
      } else if (!referred.has(node.identifier)) {
        warn(
          file,
          node,
          `The footnote ${mark} is not shown, because nothing refers to it.`,
          `Put ${mark} in the text.`,
        )
      }
      seen.add(node.identifier)
    }
  }
}
