/** Text without what two Markdown renderers may fairly disagree on: spacing, and the shapes of punctuation. */
export function foldText(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/['"`‘’‚“”„]/g, "'")
    .replace(/[-‐‑–—]+/g, '-')
    .replaceAll('«', '<<')
    .replaceAll('»', '>>')
    .replace(/[\s\p{Cf}]+/gu, '')
}
