const symbols: Record<string, string> = { '---': '—', '--': '–', '...': '…' }
const opensQuote = /[\s([{<—–‘“/=-]/
const elision = /^(?:\d\ds?\b(?!')|(?:tis|twas|em|til|cause)\b(?!'))/i

/** Curls quotes, and makes dashes and ellipses. `before` and `after` are the characters around the text. */
export function smarten(text: string, before: string, after: string): string {
  let previous = before
  let previousEnd = 0
  return text.replace(/-{2,}|\.{3}|["']/g, (mark, offset: number) => {
    if (offset > previousEnd) previous = text[offset - 1] ?? ''
    previousEnd = offset + mark.length
    const following = text.slice(previousEnd, previousEnd + 8) + after
    previous = mark === '"' || mark === "'" ? curl(mark, previous, following) : (symbols[mark] ?? mark)
    return previous
  })
}

/** For text that is not parsed as Markdown. Leaves what is in backticks, and addresses, as typed. */
export function smartenPlainText(text: string): string {
  return text
    .split(/(`[^`]*`|https?:\/\/[^\s"]+)/)
    .map((part, index, { length }) =>
      index % 2 ? part : smarten(part, index > 0 ? 'x' : '', index < length - 1 ? 'x' : ''),
    )
    .join('')
}

function curl(quote: string, previous: string, following: string): string {
  const opens = (previous === '' || opensQuote.test(previous)) && /^\S/.test(following)
  // In "wait---" the quote closes, though a dash is before it.
  const isCutOff = /[—–/=-]/.test(previous) && /^[,.;:!?)\]]/.test(following)
  if (quote === '"') return opens && !isCutOff ? '“' : '”'
  return opens && !isCutOff && !elision.test(following) ? '‘' : '’'
}
