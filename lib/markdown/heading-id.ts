/** Hands out heading ids as Jekyll does with kramdown's GFM parser, so that old deep links still work. */
export function createHeadingIds(taken: Iterable<string>): (text: string) => string {
  const used = new Set(taken)
  const counts = new Map<string, number>()
  return (text) => {
    const base =
      text
        .toLowerCase()
        .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} \t-]/gu, '')
        .replace(/[ \t]/g, '-') || 'section'
    let count = counts.get(base) ?? 0
    const numbered = (): string => (count === 0 ? base : `${base}-${count}`)
    while (used.has(numbered())) count++
    counts.set(base, count)
    used.add(numbered())
    return numbered()
  }
}
