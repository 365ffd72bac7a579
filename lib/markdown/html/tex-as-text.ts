import { decodeHTMLStrict } from 'entities'

/** A formula for plain text, such as an excerpt: itself if it is simple enough to read, else an ellipsis. */
export function texAsText(tex: string): string {
  // HTML names Greek letters and common symbols as TeX does.
  const text = tex.replace(/\\([A-Za-z]+)/g, (command, name: string) => {
    const symbol = decodeHTMLStrict(`&${name};`)
    return /^[\p{Script=Greek}\p{Sm}]$/u.test(symbol) ? symbol : command
  })
  return /[\\{}]/.test(text) ? '…' : text
}
