import { definedIn, dropOverriddenDefinitions } from './link-definitions'
import { mendBlocks } from './mend-blocks'
import { isWithin, matchRanges, rangesOf, replaceMatches } from './source-ranges'

interface Mend {
  /** Global. A match counts if CommonMark left its first character as plain text. */
  pattern: RegExp
  write(match: RegExpExecArray, isDefined: ReturnType<typeof definedIn>): string | undefined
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
  // A title with quotes in it.
  {
    pattern: /\]\((\S+) +"([^"\n]*"[^\n]*?)"\)/g,
    write: ([, url, title = '']) => `](${url} "${title.replace(/(?<!\\)"/g, '\\"')}")`,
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
  {
    pattern: /\[((?:[^\][\n]*[\s;])?-?@\w[^\][\n]*)\](?![([:])/g,
    write: ([text, label], isDefined) =>
      isDefined(label) ? undefined : text.replace(/(?<![\w\\])@/g, '\\@'),
  },
  // Template tags that the old site showed as text, and that would now be warned of.
  { pattern: /(?<![\\{])\{(?=%|\{[<%]|\{-? *(?:site|page)\.)/g, write: () => '\\{' },
  // A space or a line end between `[text]` and `[label]`.
  {
    pattern: /\](?:[ \t]+|[ \t]*\n[ \t]*)\[([^\]\n]+)\](?![:([])/g,
    write: ([, label], isDefined) => (isDefined(label) ? `][${label}]` : undefined),
  },
]

const headingWithoutSpace: Mend = { pattern: /^(#{1,6})(?=[^#\s])/gm, write: ([marks]) => `${marks} ` }
const mathsText = /\$\$.+?\$\$|\$[^\s$][^$\n]*\$/gs

function maths(tex = ''): string {
  return `$$${tex.trim().replace(/\\([\\_*{}[\]])/g, '$1')}$$`
}

/** Rewrites what kramdown read as markup and CommonMark would show as it is. */
export function mendProse(source: string, { isGfm }: { isGfm: boolean }): string {
  const markdown = shortenMailLinks(mendBlocks(source))
  return [...mends, ...(isGfm ? [] : [headingWithoutSpace])].reduce(
    apply,
    dropOverriddenDefinitions(markdown),
  )
}

function apply(markdown: string, { pattern, write }: Mend): string {
  if (markdown.search(pattern) === -1) return markdown
  const text = rangesOf(markdown, ['text'])
  const formulas = matchRanges(markdown, mathsText)
  const isText = (offset: number): boolean => isWithin(text, offset) && !isWithin(formulas, offset)
  const isDefined = definedIn(markdown)
  return replaceMatches(markdown, pattern, (match) =>
    isText(match.index) ? write(match, isDefined) : undefined,
  )
}

/** kramdown shows `<mailto:a@b.org>` without its scheme. */
function shortenMailLinks(markdown: string): string {
  if (!markdown.includes('<mailto:')) return markdown
  const links = rangesOf(markdown, ['link'])
  return replaceMatches(markdown, /<mailto:([\w.+-]+@[\w.-]+)>/g, ({ index, 1: address }) =>
    isWithin(links, index) ? `<${address}>` : undefined,
  )
}
