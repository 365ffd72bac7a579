import { isWithin, matchRanges, rangesOf, replaceMatches } from './source-ranges'

interface Mend {
  /** Global. A match counts if CommonMark left its first character as plain text. */
  pattern: RegExp
  write(match: RegExpExecArray): string
}

const encodeSpaces = (url = ''): string => url.trim().replace(/\s+/g, '%20')

const mends: Mend[] = [
  // A destination with spaces in it.
  {
    pattern:
      /\]\(\s*((?:[^()\s"'<]|\([^()\n]*\))+(?:[ ]+(?:[^()\s"']|\([^()\n]*\))+)+)(\s+(["']).*?\3)?\s*\)/g,
    write: ([, url, title = '']) => `](${encodeSpaces(url)}${title})`,
  },
  {
    pattern:
      /(?<=^ {0,3})(\[[^^\]\n][^\]\n]*\]:[ \t]*)((?:https?:|\/)[^\n"']*?\S)([ \t]+(["']).*\4)?[ \t]*$/gm,
    write: ([, label, url, title = '']) => `${label}${encodeSpaces(url)}${title}`,
  },
  // Emphasis whose marks touch punctuation on the inside and a letter on the outside, as in Chinese or Korean.
  {
    pattern: /(?<![*\\])\*\*(?![\s*])((?:[^*\n]|\n(?!\s*\n))+?)(?<![\s\\])\*\*(?!\*)/g,
    write: ([, text]) => `<strong>${text}</strong>`,
  },
  // What kramdown passed on to MathJax.
  { pattern: /\\\\\(((?:[^\n]|\n(?!\s*\n))+?)\\\\\)/g, write: ([, tex]) => maths(tex) },
  { pattern: /\\\\\[((?:[^\n]|\n(?!\s*\n))+?)\\\\\]/g, write: ([, tex]) => maths(tex) },
  // Brackets that were only text, and would now be a citation.
  { pattern: /(?<=\[(?:[^\][\n]*[\s;])?-?)@(?=\w[^\][\n]*\](?![([]))/g, write: () => '\\@' },
]

const headingWithoutSpace: Mend = { pattern: /^(#{1,6})(?=[^#\s])/gm, write: ([marks]) => `${marks} ` }
const mathsText = /\$\$.+?\$\$|\$[^\s$][^$\n]*\$/gs

function maths(tex = ''): string {
  return `$$${tex.trim().replace(/\\([\\_*{}[\]])/g, '$1')}$$`
}

/** Rewrites what kramdown read as markup and CommonMark would show as it is. */
export function mendProse(markdown: string, { isGfm }: { isGfm: boolean }): string {
  return [...mends, ...(isGfm ? [] : [headingWithoutSpace])].reduce(apply, joinSpacedReferences(markdown))
}

function apply(markdown: string, { pattern, write }: Mend): string {
  if (markdown.search(pattern) === -1) return markdown
  const text = rangesOf(markdown, ['text'])
  const formulas = matchRanges(markdown, mathsText)
  const isText = (offset: number): boolean => isWithin(text, offset) && !isWithin(formulas, offset)
  return replaceMatches(markdown, pattern, (match) => (isText(match.index) ? write(match) : undefined))
}

/** kramdown lets a space or a line end stand between `[text]` and `[label]`. */
function joinSpacedReferences(markdown: string): string {
  const pattern = /\](?:[ \t]+|[ \t]*\n[ \t]*)\[([^\]\n]+)\](?![:([])/g
  if (markdown.search(pattern) === -1) return markdown
  const labels = [...markdown.matchAll(/^ {0,3}\[([^^\]\n][^\]\n]*)\]:/gm)].map(([, label]) =>
    label?.toLowerCase(),
  )
  const text = rangesOf(markdown, ['text'])
  return replaceMatches(markdown, pattern, ({ index, 1: label = '' }) =>
    isWithin(text, index) && labels.includes(label.toLowerCase()) ? `][${label}]` : undefined,
  )
}
