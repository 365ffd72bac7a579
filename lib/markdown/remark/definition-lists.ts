import type { Parents, Root, RootContent, RootContentMap } from 'mdast'
import { elementNode } from '../syntax/nodes'
import { walkMarkdown } from '../walk'
import { splitLines } from './lines'

type Description = RootContentMap['description']

/** A paragraph of terms, one to a line, followed by `: descriptions` becomes a `<dl>`. */
export function remarkDefinitionLists() {
  return (tree: Root): void => {
    const parents = new Set<Parents>()
    walkMarkdown(tree, (node, parent) => {
      if (node.type === 'description') parents.add(parent)
    })
    for (const parent of [...parents].reverse()) parent.children = group(parent.children)
  }
}

function group(siblings: RootContent[]): RootContent[] {
  const grouped: RootContent[] = []
  let list: RootContentMap['element'] | undefined
  for (const [index, node] of siblings.entries()) {
    if (node.type !== 'description') {
      grouped.push(node)
      continue
    }
    const previous = siblings[index - 1]
    if (previous?.type === 'paragraph') {
      grouped.pop()
      if (!list || grouped.at(-1) !== list) grouped.push((list = elementNode('dl', [])))
      for (const term of splitLines(previous.children)) list.children.push(elementNode('dt', term))
    }
    if (list && grouped.at(-1) === list) list.children.push(described(node, previous))
    else grouped.push(...asText(node))
  }
  return grouped
}

/** As in a list, a blank line before it makes its text a paragraph. */
function described(node: Description, previous: RootContent | undefined): RootContent {
  const isTight = (node.position?.start.line ?? 0) - (previous?.position?.end.line ?? 0) <= 1
  const [first, ...rest] = node.children
  const children = isTight && first?.type === 'paragraph' ? [...first.children, ...rest] : node.children
  return { type: 'element', children, data: { ...node.data, hName: 'dd' } }
}

/** With no term before it, the colon was only a colon. */
function asText({ children }: Description): RootContent[] {
  const [first, ...rest] = children
  const colon = { type: 'text', value: ': ' } as const
  return first?.type === 'paragraph'
    ? [{ ...first, children: [colon, ...first.children] }, ...rest]
    : [{ type: 'paragraph', children: [colon] }, ...children]
}
