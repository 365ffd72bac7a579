import type * as Hast from 'hast'
import type * as Mdast from 'mdast'

/** Returning `skip` leaves a node's children alone. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
type Visitor<Node, Parent> = (node: Node, parent: Parent, index: number) => 'skip' | void

// unist-util-visit builds a closure and an ancestor list for each node, which costs more than most plugins here.

/** Visits each node under `parent`, in reading order. A visitor may replace its node. */
export function walkMarkdown(parent: Mdast.Parents, visit: Visitor<Mdast.RootContent, Mdast.Parents>): void {
  for (let index = 0; index < parent.children.length; index++) {
    const node = parent.children[index]
    if (node && visit(node, parent, index) !== 'skip' && 'children' in node) walkMarkdown(node, visit)
  }
}

/** Visits each element under `parent`, in reading order. A visitor may replace its element. */
export function walkElements(parent: Hast.Parents, visit: Visitor<Hast.Element, Hast.Parents>): void {
  for (let index = 0; index < parent.children.length; index++) {
    const node = parent.children[index]
    if (node?.type === 'element' && visit(node, parent, index) !== 'skip')
      walkElements(node.content ?? node, visit)
  }
}
