import type { Root } from 'hast'
import { toString } from 'hast-util-to-string'
import type { VFile } from 'vfile'
import { parsePublicationFilter } from '../../bibliography/publication-filter'
import { dataOf, fail } from '../body-file'
import { walkElements } from '../walk'
import { codeOf, element, hasClass } from './elements'
import { withNotes } from './notes'

/** A fence in the language `publications` stands for a list of publications, which the page fills in. */
export function rehypeEmbeds() {
  return (tree: Root, file: VFile): void => {
    walkElements(tree, (node, parent, index) => {
      const code = codeOf(node)
      if (!code || !hasClass(code, 'language-publications')) return
      const result = parsePublicationFilter(toString(code))
      if (parent !== tree) {
        fail(
          file,
          node,
          'A list of publications cannot be inside a quote, a list or an HTML element.',
          'Move the block out, to the start of its line, and close any tag that is open before it.',
        )
      } else if ('filter' in result) {
        dataOf(file).embeds.push(result.filter)
        parent.children[index] = withNotes(element('div', {}), { embed: result.filter })
      } else {
        fail(file, node, result.message, result.hint)
      }
    })
  }
}
