/** Breaks at spaces, and inside a word that is too long for any line. What is left over becomes an ellipsis. */
export function wrapLines(text: string, mostLines: number, fits: (line: string) => boolean): string[] {
  const lines: string[] = []
  let rest = text
  while (rest && lines.length < mostLines) {
    const isLast = lines.length === mostLines - 1
    let line = longestStart(rest, fits)
    if (isLast && line !== rest) line = longestStart(rest, (start) => fits(`${start}…`))
    rest = rest.slice(line.length).trimStart()
    lines.push(isLast && rest ? `${line}…` : line)
  }
  return lines
}

function longestStart(text: string, fits: (line: string) => boolean): string {
  const grow = (pieces: string[]): string => {
    let start = ''
    for (const piece of pieces) {
      if (!fits(start + piece)) break
      start += piece
    }
    return start
  }
  return grow(text.split(/(?= )/)) || grow([...text])
}
