import { rangesOf } from './source-ranges'

/** Mends the two slips that kramdown forgave, and with which CommonMark would restyle whole passages. */
export function mendBlocks(markdown: string): string {
  return partRulesFromParagraphs(escapeUnclosedFence(markdown))
}

/** To kramdown a fence that nothing closes is text. To CommonMark, all that follows it is code. */
function escapeUnclosedFence(markdown: string): string {
  if (!/^(```|~~~)/m.test(markdown)) return markdown
  const [start, end] = rangesOf(markdown, ['code']).at(-1) ?? [0, 0]
  const [opening = '', ...lines] = markdown.slice(start, end).trimEnd().split('\n')
  const isAtMargin = start === 0 || markdown[start - 1] === '\n'
  const isUnclosed = isAtMargin && /^(```|~~~)/.test(opening) && !/^\s*(```|~~~)/.test(lines.at(-1) ?? '')
  return isUnclosed ? `${markdown.slice(0, start)}\\${markdown.slice(start)}` : markdown
}

/** Dashes under a paragraph of several lines made no heading in kramdown. */
function partRulesFromParagraphs(markdown: string): string {
  if (!/\S\n.*\S.*\n-{3,}[ \t]*$/m.test(markdown)) return markdown
  return rangesOf(markdown, ['heading']).reduceRight((text, [start, end]) => {
    const heading = text.slice(start, end)
    const isParagraph = heading.split('\n').length > 2 && !/^\{:/m.test(heading)
    return isParagraph
      ? text.slice(0, start) + heading.replace(/\n(?=-+[ \t]*$)/, '\n\n') + text.slice(end)
      : text
  }, markdown)
}
