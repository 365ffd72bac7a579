import type { Element, Root } from 'hast'
import { toString } from 'hast-util-to-string'
import type { VFile } from 'vfile'
import { causeOf } from '../../documents/problem'
import { dataOf, warn } from '../body-file'
import { walkElements } from '../walk'
import { codeOf, element, hasClass } from './elements'

/** Typesets maths with KaTeX, which is loaded only for a body that has some. */
export function rehypeMaths() {
  return async (tree: Root, file: VFile): Promise<void> => {
    const formulas: Element[] = []
    walkElements(tree, (node, parent, index) => {
      const code = codeOf(node)
      if (code && hasClass(code, 'language-math')) {
        const { position } = node
        node = parent.children[index] = {
          ...element('div', { className: ['math-display'] }, code.children),
          position,
        }
      }
      const isFormula = hasClass(node, 'math-inline') || hasClass(node, 'math-display')
      if (isFormula && node.children.every((child) => child.type === 'text')) formulas.push(node)
    })
    if (formulas.length === 0) return

    const { default: katex } = await import('katex')
    // Shared, so that a \newcommand holds for the rest of the body. KaTeX has no \label.
    const macros = { '\\label': '\\@firstoftwo{}{#1}' }
    for (const node of formulas) {
      const tex = toString(node)
      const displayMode = hasClass(node, 'math-display')
      if (displayMode) node.properties.tabIndex = 0
      try {
        const options = { displayMode, macros, globalGroup: true, strict: false, maxSize: 100 }
        node.children = [{ type: 'raw', value: katex.renderToString(tex, options) }]
        dataOf(file).hasMath = true
      } catch (thrown) {
        const cause = thrown instanceof katex.ParseError ? thrown.rawMessage : causeOf(thrown)
        warn(
          file,
          node,
          `The maths is shown as written, because KaTeX cannot read it: ${cause}`,
          'Correct the TeX. For a dollar sign that is not maths, write \\$.',
        )
        const dollars = displayMode ? '$$' : '$'
        node.children = [{ type: 'text', value: dollars + tex + dollars }]
      }
    }
  }
}
