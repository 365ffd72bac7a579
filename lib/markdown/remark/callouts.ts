import type { Root } from 'mdast'
import type { VFile } from 'vfile'
import { dataOf } from '../body-file'
import { walkMarkdown } from '../walk'
import { splitLines } from './lines'

const kinds = ['note', 'tip', 'important', 'warning', 'caution'] as const

/** A quote that opens with `[!NOTE]`, and perhaps a title, becomes a callout. */
export function remarkCallouts() {
  return (tree: Root, file: VFile): void => {
    walkMarkdown(tree, (node) => {
      if (node.type !== 'blockquote') return
      const [paragraph, ...blocks] = node.children
      const opening = paragraph?.type === 'paragraph' ? paragraph.children[0] : undefined
      if (paragraph?.type !== 'paragraph' || opening?.type !== 'text') return
      const [marker = '', name = ''] = /^\[!(\w+)\][+-]?[ \t]*/.exec(opening.value) ?? []
      const kind = kinds.find((each) => each === name.toLowerCase())
      if (!kind) return

      opening.value = opening.value.slice(marker.length)
      const [title = [], rest = []] = splitLines(paragraph.children.slice(opening.value ? 0 : 1), 2)
      if (title.length === 0) title.push({ type: 'text', value: dataOf(file).bodyInput.words[kind] })
      node.children = [
        { type: 'paragraph', children: title, data: { hProperties: { className: ['callout-title'] } } },
        ...(rest.length > 0 ? [{ ...paragraph, children: rest }] : []),
        ...blocks,
      ]
      const own = node.data?.hProperties ?? {}
      const className = ['callout', `callout-${kind}`, ...(Array.isArray(own.className) ? own.className : [])]
      node.data = { hName: 'div', hProperties: { ...own, className, role: 'note' } }
    })
  }
}
