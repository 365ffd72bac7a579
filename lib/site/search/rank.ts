import { loosen, type Clause } from './parse-query'
import type { IndexedPage, SearchIndex } from './search-index'
import type { Vocabulary, Word } from './vocabulary'
import { isUnspaced } from './words'

/** A word of the query, and the indexed words that may stand for it. */
interface Term {
  typed: string
  words: Word[]
}

export interface Ranking {
  /** Best first. */
  pages: IndexedPage[]
  /** For each clause, for each of its words, the ids of the words that matched. */
  sought: Set<number>[][]
  /** Nothing had the query as it was typed. */
  isApproximate: boolean
}

const SHORTEST_PREFIX = 3
/** What a longer or misspelled word counts for, beside the word itself. */
const INEXACT_SHARE = 0.6

/** Every clause must match. Typos are forgiven only where the query as typed finds nothing. */
export function rank(index: SearchIndex, clauses: Clause[]): Ranking {
  const attempt = (isApproximate: boolean): Ranking => {
    const phrases = (isApproximate ? clauses.flatMap(loosen) : clauses).map((clause) =>
      termsOf(clause, index.vocabulary, isApproximate),
    )
    const sought = phrases.map((terms) => terms.map(({ words }) => new Set(words.map(({ id }) => id))))
    return { pages: pagesWith(phrases, index), sought, isApproximate }
  }
  const exact = attempt(false)
  return exact.pages.length > 0 ? exact : attempt(true)
}

function termsOf({ words, isQuoted }: Clause, vocabulary: Vocabulary, forgivesTypos: boolean): Term[] {
  return words.map((typed) => {
    if (isQuoted || words.length > 1 || isUnspaced(typed)) return { typed, words: vocabulary.exactly(typed) }
    const found = typed.length < SHORTEST_PREFIX ? vocabulary.exactly(typed) : vocabulary.startingWith(typed)
    const isDoubtful = forgivesTypos && vocabulary.exactly(typed).length === 0
    return { typed, words: isDoubtful ? [...found, ...corrections(typed, vocabulary)] : found }
  })
}

/** One wrong letter, two in a long word, or two letters swapped. A number that is nearly right is wrong. */
function corrections(typed: string, vocabulary: Vocabulary): Word[] {
  if (typed.length < SHORTEST_PREFIX) return vocabulary.startingWith(typed)
  if (!/^[\p{L}\p{M}]+$/u.test(typed)) return []
  const swapped = Array.from({ length: typed.length - 1 }, (_, at) =>
    vocabulary.exactly(typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2)),
  )
  const closest = [...swapped.flat(), ...(typed.length > 3 ? vocabulary.near(typed, 1) : [])]
  return closest.length === 0 && typed.length > 6 ? vocabulary.near(typed, 2) : closest
}

function pagesWith(phrases: Term[][], index: SearchIndex): IndexedPage[] {
  const terms = phrases.flat()
  if (terms.length === 0 || terms.some(({ words }) => words.length === 0)) return []
  let matches = scored(terms, index)
  for (const phrase of phrases.filter(({ length }) => length > 1).map(finderOf))
    matches = matches.filter(({ page }) => phrase(page) !== -1)

  // The query's words side by side count double, and more still in the title.
  const findWhole = finderOf(terms)
  for (const match of terms.length > 1 ? matches : []) {
    const at = findWhole(match.page)
    if (at !== -1) match.score *= at < match.page.ids.indexOf(0) ? 3 : 2
  }
  return matches.sort((a, b) => b.score - a.score || a.page.order - b.page.order).map(({ page }) => page)
}

/** The pages that have every term. A term counts for more the rarer it is. */
function scored(terms: Term[], index: SearchIndex): { page: IndexedPage; score: number }[] {
  const { pages } = index
  const total = countOf(pages)
  const scores = new Float64Array(pages.length)
  for (const term of terms) {
    const weights = index.weigh(term.words, ({ folded }) => (folded === term.typed ? 1 : INEXACT_SHARE))
    const count = countOf(weights)
    const rarity = Math.log(1 + (total - count + 0.5) / (count + 0.5))
    // A page that lacks one term stays NaN through the rest.
    for (let slot = 0; slot < scores.length; slot++)
      scores[slot] = (scores[slot] ?? 0) + rarity * (weights[slot] || NaN)
  }
  const matches: { page: IndexedPage; score: number }[] = []
  for (let slot = 0; slot < scores.length; slot++) {
    const page = pages[slot]
    const score = scores[slot] ?? NaN
    if (page && !Number.isNaN(score)) matches.push({ page, score })
  }
  return matches
}

function countOf(values: ArrayLike<unknown>): number {
  let count = 0
  for (let at = 0; at < values.length; at++) if (values[at]) count++
  return count
}

/** Gives where a page first has these terms in a row, or -1. It looks for the rarest and checks around it. */
function finderOf(terms: Term[]): (page: IndexedPage) => number {
  const words = terms.map(({ typed, words }) => words.find(({ folded }) => folded === typed) ?? words[0])
  const wanted = words.map((word) => word?.id ?? -1)
  const counts = words.map((word) => word?.postings.length ?? 0)
  const offset = counts.indexOf(Math.min(...counts))
  const rarest = wanted[offset] ?? -1
  return ({ ids }) => {
    for (let at = ids.indexOf(rarest); at !== -1; at = ids.indexOf(rarest, at + 1))
      if (wanted.every((id, step) => ids[at - offset + step] === id)) return at - offset
    return -1
  }
}
