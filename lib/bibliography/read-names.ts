import type { Person } from './person'
import { texToName, texToUnicode, type OnUnknownMacro } from './tex-to-unicode'

export interface NameList {
  people: Person[]
  /** The list ends in `and others`. */
  hasMore: boolean
  /** Stretches with too many commas to be one name. Each is kept whole among `people`. */
  unclear: string[]
}

const markSymbols: Record<string, string> = {
  ast: '*',
  star: '*',
  textasteriskcentered: '*',
  dag: '†',
  dagger: '†',
  textdagger: '†',
  ddag: '‡',
  ddagger: '‡',
  textdaggerdbl: '‡',
  S: '§',
  P: '¶',
}
const symbolMacro = new RegExp(String.raw`\\(${Object.keys(markSymbols).join('|')})(?![a-zA-Z])`, 'g')
const mark =
  /\$\s*(?:\{\})?\^([^$]*)\$|\\textsuperscript\{([^{}]*)\}|<sup>([^<]*)<\/sup>|\$?\^?([*∗†‡§¶‖]+)\$?/g

/** Reads an `author` or `editor` field. */
export function readNames(tex: string, onUnknown: OnUnknownMacro): NameList {
  const list: NameList = { people: [], hasMore: false, unclear: [] }
  for (const written of splitAtAnd(tex)) {
    const name = written.replace(/(^|,?\s+)(\{?et\.?[ ~]al\.?\}?)$|^\{?others\}?$/i, '')
    if (name !== written) list.hasMore = true
    let marks = ''
    const bare = name
      .replace(symbolMacro, (_, macro: string) => markSymbols[macro] ?? '')
      .replace(mark, (...found: (string | undefined)[]) => {
        marks += found
          .slice(1, 5)
          .join('')
          .replace(/[{}\\\s]/g, '')
        return ''
      })
      .replace(/(?<!\\)~|\\ /g, ' ')
      .replace(/^[\s,]+|[\s,]+$/g, '')
    if (!/[\p{L}\p{N}]/u.test(bare)) continue
    const person = readName(bare, onUnknown)
    const whole = person ?? { family: clean(texToUnicode(bare, onUnknown)) }
    if (!person) list.unclear.push(whole.family)
    list.people.push(marks ? { ...whole, marks } : whole)
  }
  return list
}

function splitAtAnd(tex: string): string[] {
  const names: string[] = []
  let [depth, start] = [0, 0]
  for (const { 0: token, index } of tex.matchAll(/\\.|[{}]|(?<=^|\s)and(?=\s|$)/gi)) {
    if (token === '{') depth++
    else if (token === '}') depth--
    else if (depth === 0 && token.toLowerCase() === 'and') {
      names.push(tex.slice(start, index))
      start = index + token.length
    }
  }
  return [...names, tex.slice(start)].map((name) => name.trim())
}

function readName(tex: string, onUnknown: OnUnknownMacro): Person | undefined {
  // Nearly every name is a plain "Family, Given", which needs no TeX reader.
  const [, family, given] = /^(\p{Lu}[\p{L}-]*), (\p{Lu}[\p{L}. -]*)$/u.exec(tex) ?? []
  if (family && given) return { given: clean(given), family: clean(family) }

  const parts = texToName(tex, onUnknown)
  if (!parts) return undefined
  const person: Person = { family: clean(parts.name ?? parts.lastName ?? '') }
  if (parts.firstName) person.given = clean(parts.firstName)
  if (parts.prefix) person.particle = clean(parts.prefix)
  if (parts.suffix) person.suffix = clean(parts.suffix)
  return person.family ? person : undefined
}

function clean(part: string): string {
  return part
    .replace(/<\/?(?:i|b|code|span)(?: style="[^"]*")?>/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize('NFC')
}
