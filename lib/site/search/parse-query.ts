import { fold, isUnspaced, writtenWords } from './words'

/** In characters. */
export const LONGEST_QUERY = 200

/** Folded words that a page must have, next to each other and in this order. */
export interface Clause {
  words: string[]
  /** Quoted words match only as they are. */
  isQuoted: boolean
}

/** Quotation marks are the only syntax. `vue.js`, `1.50` and `全文検索` are each one clause of several words. */
export function parseQuery(query: string): Clause[] {
  return query
    .split(/["“”„«»「」＂]/)
    .flatMap((part, index, parts) => {
      const isQuoted = index % 2 === 1 && index < parts.length - 1
      const pieces = isQuoted ? [part] : part.split(/[\s,;，、。]+/)
      return pieces.map((piece) => ({ words: writtenWords(piece).map(fold).filter(Boolean), isQuoted }))
    })
    .filter(({ words }) => words.length > 0)
}

const segmenter = new Intl.Segmenter('und', { granularity: 'word' })

/** Lets the words of an unquoted clause stand apart. A dictionary finds those of Chinese and Japanese. */
export function loosen(clause: Clause): Clause[] {
  if (clause.isQuoted) return [clause]
  const text = clause.words.map((word) => (isUnspaced(word) ? word : ` ${word} `)).join('')
  return text
    .normalize('NFC')
    .split(' ')
    .flatMap((run) => (isUnspaced(run) ? [...segmenter.segment(run)].map(({ segment }) => segment) : run))
    .flatMap(parseQuery)
}
