import { analyse } from 'chardet'
import iconv from 'iconv-lite'

const WESTERN = 'Windows-1252'

// The detector names an ISO page when the bytes that set Windows' page apart happen to be absent.
const supersets: Record<string, string> = { 'ISO-8859-1': WESTERN, 'ISO-8859-9': 'Windows-1254' }

/** The legacy encoding in which the bytes read as words, or null if there is none. */
export function guessCodePage(buffer: Buffer): string | null {
  const sample = nonAsciiLines(buffer)
  if (readsAsWords(iconv.decode(sample, WESTERN))) return WESTERN
  const detected = analyse(sample)
    .filter(({ confidence }) => confidence >= 10)
    .map(({ name }) => supersets[name] ?? name.replace(/^windows/, 'Windows'))
  const others = [...new Set([...detected, 'Mac-Roman'])].filter((name) => iconv.encodingExists(name))
  const found = others.find((name) => readsAsWords(iconv.decode(sample, name)))
  return found ?? (oddities(iconv.decode(sample, WESTERN)) === 1 ? WESTERN : null)
}

/** Front matter keys and code are ASCII whatever the language, and would drown the evidence. */
function nonAsciiLines(buffer: Buffer): Buffer {
  const lines = buffer.toString('latin1').split(/[\r\n]/)
  const telling = lines.filter((line) => /\P{ASCII}/u.test(line)).slice(0, 200)
  return Buffer.from(telling.join('\n'), 'latin1')
}

const unlikelyInWords = new RegExp(
  [
    // Signs inside a word, other than dashes, apostrophes and the like.
    /(?<=\p{sc=Latin})[¡-¬¯-³¶¸¹¼-¿‚„†‡ˆ‰˜¨÷](?=\p{sc=Latin})/u,
    // Another alphabet read as Latin gives nothing but accents.
    /[\u00A1-\u024F]{4,}(?<=\p{L}.?)/u,
    // An accented capital after a small letter.
    /\p{Ll}(?!\p{ASCII})\p{Lu}/u,
    // Latin and another alphabet in one word.
    /[a-z][\p{sc=Cyrillic}\p{sc=Hebrew}\p{sc=Arabic}]|[a-z]\p{sc=Han}[a-z]/u,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'gu',
)

function oddities(text: string): number {
  if (/[\uFFFD\u0080-\u009F]/.test(text)) return Infinity
  return text.match(unlikelyInWords)?.length ?? 0
}

function readsAsWords(text: string): boolean {
  return oddities(text) <= (text.match(/\P{ASCII}/gu)?.length ?? 0) / 50
}
