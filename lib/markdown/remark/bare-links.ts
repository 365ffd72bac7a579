import type { Root } from 'mdast'
import { walkMarkdown } from '../walk'

const widePunctuation = /[，。、；：！？（）【】「」『』《》“”]/

/** Ends a bare link at Chinese or Japanese punctuation. GFM runs on to the next space, which such text lacks. */
export function remarkBareLinks() {
  return (tree: Root): void => {
    walkMarkdown(tree, (node, parent, index) => {
      if (node.type !== 'link') return
      const [label] = node.children
      const isBare = label?.position?.start.offset === node.position?.start.offset
      if (label?.type !== 'text' || !isBare) return
      const end = label.value.search(widePunctuation)
      const rest = label.value.slice(end)
      if (end < 0 || !node.url.endsWith(rest)) return
      node.url = node.url.slice(0, -rest.length)
      label.value = label.value.slice(0, end)
      parent.children.splice(index + 1, 0, { type: 'text', value: rest })
    })
  }
}
