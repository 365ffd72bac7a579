import { limits, Refusal, tooDeep } from '../limits'

const containerMarker = /[ \t]*(?:>|(?:[-*+:]|\d{1,9}[.)])(?=[ \t]))/y
const thematicBreak = /^[ \t]*(?:[-*][ \t]*){3,}$/
const linkDefinition = /^\[[^\]]+\]:/
const tableRule = /^[ \t|:-]*$/
const marks = /\\.|[[\]]|[*~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|<!--/gu

/** Refuses, in one pass and before parsing, the Markdown that would keep the parser busy. Code is not counted. */
export function checkMarkdown(source: string): void {
  let endOfCode: ((text: string) => boolean) | undefined
  let paragraph = { marks: 0, brackets: 0, isTable: false }
  let [lines, listsAndQuotes] = [0, 0]
  // A blank line ends a quote, but not a list.
  let [isInContainer, wasItem] = [false, false]

  for (const [index, line] of source.split('\n').entries()) {
    const { text, depth, opensItem } = withoutMarkers(line)
    if (endOfCode) {
      if (endOfCode(text)) endOfCode = undefined
      continue
    }
    if (depth > limits.nesting && !thematicBreak.test(line)) throw tooDeep(index + 1)
    if (text && ++lines > limits.lines) throw tooLong(index + 1)
    if (depth > 0 && !isInContainer && ++listsAndQuotes > limits.listsAndQuotes)
      throw tooManyBlocks(index + 1)
    if (line.trim()) isInContainer = depth > 0 || (isInContainer && /^\s/.test(line))
    else if (!wasItem) isInContainer = false
    if (depth > 0) wasItem = opensItem
    endOfCode = codeOpenedBy(text)

    const isTable = text !== '' && (paragraph.isTable || (text.includes('|') && tableRule.test(text)))
    if (!text || opensItem || isTable || endOfCode || linkDefinition.test(text))
      paragraph = { marks: 0, brackets: 0, isTable }
    for (const [mark] of text.matchAll(marks)) {
      if (mark === '[' && ++paragraph.brackets > limits.nesting) throw tooDeep(index + 1)
      if (mark === ']' && paragraph.brackets > 0) paragraph.brackets--
      else if (mark[0] !== '\\' && ++paragraph.marks > limits.marksInParagraph) throw tooManyMarks(index + 1)
    }
  }
}

/** A line without the markers of quotes and lists. Four columns of indent count as a level. */
function withoutMarkers(line: string): { text: string; depth: number; opensItem: boolean } {
  let [end, depth, opensItem] = [0, 0, false]
  containerMarker.lastIndex = 0
  for (let match; (match = containerMarker.exec(line)); end = containerMarker.lastIndex) {
    depth += 1 + Math.floor((match[0].length - match[0].trimStart().length) / 4)
    opensItem ||= !match[0].endsWith('>')
  }
  return { text: line.slice(end).trim(), depth, opensItem }
}

/** If the line opens a fence or an element of code, the test for the line that ends it. */
function codeOpenedBy(text: string): ((line: string) => boolean) | undefined {
  const fence = /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(text)?.[0]
  if (fence) return (line) => line.startsWith(fence) && /^[`~]+$/.test(line)
  const tag = /^<(script|style|pre|textarea)[\s>]/.exec(text)?.[1]
  return tag && !text.includes(`</${tag}>`) ? (line) => line.includes(`</${tag}>`) : undefined
}

function tooLong(line: number): Refusal {
  const message = `The text has more than ${limits.lines.toLocaleString('en')} lines, not counting code and blank lines.`
  return new Refusal(line, message, 'Split it into several documents.')
}

function tooManyBlocks(line: number): Refusal {
  const message = `The text has more than ${limits.listsAndQuotes.toLocaleString('en')} separate lists and quotes.`
  return new Refusal(line, message, 'Split it into several documents.')
}

function tooManyMarks(line: number): Refusal {
  const message = `A paragraph has more than ${limits.marksInParagraph.toLocaleString('en')} of the marks * _ ~ [ ] and <!--.`
  return new Refusal(
    line,
    message,
    'Put data in a fenced code block, or split the paragraph with blank lines.',
  )
}
