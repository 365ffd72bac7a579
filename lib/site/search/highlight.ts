import type { Ranking } from './rank'
import { fold, wordsIn } from './words'

/** A text in runs: plain, matched, plain, matched and so on. It is never HTML. */
export type Highlighted = string[]

type Sought = Ranking['sought']

interface Mark {
  start: number
  end: number
  /** Which clause it answers. */
  clause: number
}

const EXCERPT_LENGTH = 180
const LEAD_IN = 50
/** After this many matches, a better passage is not worth reading on for. */
const MOST_MARKS = 60

export function highlight(text: string, sought: Sought): Highlighted {
  const runs: string[] = []
  let offset = 0
  for (const mark of marksIn(text, sought)) {
    const start = Math.max(mark.start, offset)
    runs.push(text.slice(offset, start), text.slice(start, mark.end))
    offset = mark.end
  }
  return [...runs, text.slice(offset)]
}

/** The first passage that answers the most clauses, or else the start of the text. */
export function excerpt(text: string, sought: Sought): Highlighted {
  const { start: first, end: last } = bestPassage(text, sought)
  const start = first <= LEAD_IN ? 0 : breakAfter(text, first - LEAD_IN)
  const end = breakAfter(text, Math.max(start + EXCERPT_LENGTH, last))
  const [before, after] = [start > 0 ? '…' : '', end < text.length ? '…' : '']
  return highlight(before + text.slice(start, end).trim() + after, sought)
}

function bestPassage(text: string, sought: Sought): { start: number; end: number } {
  const marks: Mark[] = []
  let best = { start: 0, end: 0, clauses: 0 }
  for (const mark of marksIn(text, sought)) {
    const near = [...marks.filter(({ start }) => mark.end - start <= EXCERPT_LENGTH - LEAD_IN), mark]
    const clauses = new Set(near.map(({ clause }) => clause)).size
    if (clauses > best.clauses) best = { start: (near[0] ?? mark).start, end: mark.end, clauses }
    if (clauses === sought.length || marks.push(mark) === MOST_MARKS) break
  }
  return best
}

function* marksIn(text: string, sought: Sought): Generator<Mark> {
  const [words, starts]: [string[], number[]] = [[], []]
  const hasJustEnded = (phrase: Set<string>[]): boolean =>
    phrase.every((allowed, at) => allowed.has(words.at(at - phrase.length) ?? ''))
  for (const { 0: written, index } of wordsIn(text)) {
    words.push(fold(written))
    starts.push(index)
    const clause = sought.findIndex(hasJustEnded)
    if (clause === -1) continue
    const start = starts.at(-(sought[clause]?.length ?? 1)) ?? index
    yield { start, end: index + written.length, clause }
  }
}

/** The next space, if there is one soon. Otherwise any place that is not inside a character. */
function breakAfter(text: string, offset: number): number {
  const space = `${text.slice(offset, offset + 20)}${offset + 20 >= text.length ? ' ' : ''}`.indexOf(' ')
  if (space !== -1) return offset + space
  return offset + (/^[\udc00-\udfff]?\p{M}*/u.exec(text.slice(offset, offset + 20))?.[0].length ?? 0)
}
