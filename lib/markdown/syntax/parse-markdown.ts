import type { Root } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import type { Processor } from 'unified'
import { checkTreeDepth } from '../limits'
import { descriptionSyntax, descriptionToTree } from './description'
import { kramdownSyntax } from './kramdown'
import { expandMarkdownInHtml, markdownInHtmlSyntax } from './markdown-in-html'
import { mathsSyntax } from './maths'
import { matchAt, sourceExtensions, sourceSyntaxToTree, type SourceSyntax } from './source-syntax'

const escapedPunctuation: SourceSyntax = {
  level: 'span',
  start: '\\',
  trigger: /\\["'.-]/,
  length: (source, offset) => matchAt(/\\["'.-]/y, source, offset).length,
  toNode: (text) => ({ type: 'verbatim', value: text.slice(1) }),
}

const syntaxes = [...mathsSyntax, ...kramdownSyntax, markdownInHtmlSyntax, escapedPunctuation]

/** remark-parse, with the syntax that depends on the body: maths, kramdown's and definition lists. */
export function remarkParseBody(this: Processor): void {
  const parse = (source: string): Root => {
    const tree = fromMarkdown(source, {
      extensions: [
        ...(this.data('micromarkExtensions') ?? []),
        descriptionSyntax,
        ...sourceExtensions(syntaxes, source),
      ],
      mdastExtensions: [
        ...(this.data('fromMarkdownExtensions') ?? []),
        descriptionToTree,
        sourceSyntaxToTree,
      ],
    })
    checkTreeDepth(tree)
    return tree
  }

  this.parser = (source): Root => {
    const tree = parse(source)
    if (markdownInHtmlSyntax.trigger.test(source)) expandMarkdownInHtml(tree, parse)
    return tree
  }
}
