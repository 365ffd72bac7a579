import type { Parents, Root } from 'hast'
import { withNotes } from './notes'

/** About as much text as fits on a phone's first screen, under the title. */
const firstScreen = 600

/** Images and frames load lazily, except the first if little text comes before it. */
export function rehypeLoading() {
  return (tree: Root): void => {
    let above = 0
    function visit(parent: Parents): void {
      for (const node of parent.children) {
        if (node.type === 'text') above += node.value.trim().length
        if (node.type !== 'element') continue
        if (node.tagName === 'img') node.properties.decoding ??= 'async'
        if (node.tagName === 'img' || node.tagName === 'iframe') {
          if (node.properties.loading === undefined && above < firstScreen) withNotes(node, { nearTop: true })
          else node.properties.loading ??= 'lazy'
          above += firstScreen
        }
        visit(node)
      }
    }
    visit(tree)
  }
}
