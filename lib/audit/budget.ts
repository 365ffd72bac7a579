/** In bytes. */
export interface Budget {
  /** All that is transferred but the author's images, media and frames. */
  page: number
  script: number
}

export const BUDGET_WORDS = 900
const PAGE_BYTES = 25 * 1024
const SCRIPT_BYTES = 4 * 1024
/** Compressed, with its share of markup. */
const BYTES_PER_FURTHER_WORD = 5

export function budgetFor(words: number): Budget {
  return {
    page: PAGE_BYTES + BYTES_PER_FURTHER_WORD * Math.max(0, words - BUDGET_WORDS),
    script: SCRIPT_BYTES,
  }
}

export function kibibytes(bytes: number): string {
  return `${(bytes / 1024).toFixed(1)} KiB`
}
