import type { Root, RootContent } from 'mdast'
import { elementNode } from '../syntax/nodes'
import { walkMarkdown } from '../walk'

/** After `*[HTML]: HyperText Markup Language`, each "HTML" in the body is an `<abbr>`. */
export function remarkAbbreviations() {
  return (tree: Root): void => {
    const titles = new Map<string, string>()
    walkMarkdown(tree, (node, parent, index) => {
      if (node.type !== 'abbreviation') return
      const end = node.value.indexOf(']:')
      titles.set(node.value.slice(2, end), node.value.slice(end + 2).trim())
      parent.children[index] = { type: 'text', value: '' }
    })
    if (titles.size === 0) return

    const words = [...titles.keys()]
      .sort((a, b) => b.length - a.length)
      .map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'))
    const pattern = new RegExp(`(?<![\\p{L}\\p{N}_])(${words.join('|')})(?![\\p{L}\\p{N}_])`, 'u')
    walkMarkdown(tree, (node, parent, index) => {
      if (node.type !== 'text' || !pattern.test(node.value)) return
      const children = node.value.split(pattern).map((value, at): RootContent => {
        const title = titles.get(value)
        const text = { type: 'text', value } as const
        return at % 2 ? elementNode('abbr', [text], title ? { title } : {}) : text
      })
      parent.children[index] = { type: 'fragment', children }
    })
  }
}
