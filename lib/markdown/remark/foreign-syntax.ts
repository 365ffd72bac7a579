import type { Root } from 'mdast'
import type { VFile } from 'vfile'
import { warn } from '../body-file'
import { walkMarkdown } from '../walk'

const toShow = 'To show it, put it in backticks.'
const kinds = [
  {
    name: 'Liquid',
    pattern: /(?<![\\{])(?:\{%-? *[a-z_]+|\{\{-? *(?:site|page)\.\w+)/,
    hint: `Convert the site with \`offprint import jekyll\`, or rewrite it as Markdown. ${toShow}`,
  },
  {
    name: 'a Hugo shortcode',
    pattern: /(?<!\\)\{\{[<%] *[a-z][\w-]*/,
    hint: `Rewrite it as Markdown or HTML. ${toShow}`,
  },
  {
    name: "another engine's container",
    pattern: /^(?:::: *[{.]*[a-z][\w-]*|!!! [a-z]+(?= "|$))/m,
    hint: 'Write a callout as a quote that opens with > [!NOTE], or use a <div>.',
  },
  {
    name: 'MDX',
    pattern: /^import [\w{}*, ]+ from ["'][^"'\n]+["']/m,
    hint: `Remove it, and rewrite its components as Markdown or HTML. ${toShow}`,
  },
]

/** Warns, once for each kind, of other engines' syntax that would be published as text. */
export function remarkForeignSyntax() {
  return (tree: Root, file: VFile): void => {
    const source = String(file)
    for (const { name, pattern, hint } of kinds.filter((kind) => kind.pattern.test(source))) {
      let isFound = false
      walkMarkdown(tree, (node) => {
        if (isFound || node.type !== 'text' || !node.position) return
        const { start, end } = node.position
        // Only the source shows whether it was escaped.
        const written = source.slice(start.offset, end.offset)
        const found = pattern.test(node.value) && pattern.exec(written)
        if (!found) return
        isFound = true
        const line = start.line + written.slice(0, found.index).split('\n').length - 1
        warn(file, line, `"${found[0]}" looks like ${name}, which Offprint shows as text.`, hint)
      })
    }
  }
}
