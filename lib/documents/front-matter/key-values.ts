import { fieldOf } from '../field-names'
import { lineAt, nextLine } from '../lines'
import { Mistake } from '../mistake'
import { checkSize, matchFrom, type Header, type WrittenField } from './dialect'

const fieldLine = /^(\p{L}[\p{L}\p{N}_ -]{0,40}):(.*)$/u

/** `key: value` lines ended by a line `delimiter`. A value is all that follows the first colon. */
export function readKeyValues(text: string, start: number): Header | null {
  const firstKey = fieldLine.exec(text.slice(start, nextLine(text, start)).trimEnd())?.[1]
  if (firstKey === undefined) return null
  const firstLine = lineAt(text, start)
  const delimiter = matchFrom(/^[^\S\n]*delimiter[^\S\n]*$/gim, text, start)
  if (!delimiter) return refuseUnfenced(text, start)

  const fields: (WrittenField & { value: string })[] = []
  for (const [index, line] of text.slice(start, delimiter.index).split('\n').entries()) {
    if (line.trim() === '') continue
    const [, key, value = ''] = fieldLine.exec(line) ?? []
    const previous = fields.at(-1)
    if (key !== undefined)
      fields.push({ key: key.trim(), value: unquote(value.trim()), line: firstLine + index })
    else if (previous && /^\s/.test(line)) previous.value = `${previous.value} ${line.trim()}`.trim()
    else if (!fields.some((field) => fieldOf(field.key))) return null
    else {
      const hint = 'Write `key: value`, or indent the line to continue the value above it.'
      throw new Mistake('This line comes before `delimiter` but is not a field.', hint, firstLine + index)
    }
  }
  checkSize(text, start, delimiter.index)
  return { dialect: 'key-value', fields, bodyStart: nextLine(text, delimiter.index) }
}

function unquote(value: string): string {
  return /^("[^"]*"|'[^']*')$/.test(value) ? value.slice(1, -1) : value
}

/** Read as prose, fields with no fence would be published, `draft: true` among them. */
function refuseUnfenced(text: string, start: number): null {
  const [paragraph = ''] = text.slice(start, start + 2000).split(/\n\s*\n/)
  const fields = paragraph.split('\n').flatMap((line) => fieldOf(fieldLine.exec(line)?.[1] ?? '') ?? [])
  if (fields.length < 2 && fields[0] !== 'title' && fields[0] !== 'draft') return null
  throw new Mistake(
    'The file opens with fields, but nothing marks them as front matter.',
    'Put a line --- before and after them, or a line `delimiter` after them.',
    lineAt(text, start),
  )
}
