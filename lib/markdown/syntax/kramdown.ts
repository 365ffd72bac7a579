import { parseAttributeList } from './attribute-list'
import { matchAt, type SourceSyntax } from './source-syntax'

const attributeList = /\{:(?![:/])(?:\\.|[^\\}]){1,2000}\}/y
const extension =
  /\{::(?:options\b[^}]{0,2000}\}|(comment|nomarkdown)\b[^}]{0,200}(?:\/\}|\}[^]{0,100000}?\{:\/\1?\}))/y
const abbreviation = /\*\[[^\]\n]{1,100}\]:.*/y
const restOfLine = /[ \t]*(?:\n|$)/y

/** The start of `{:name: .class}`, which defines a list for `{:name}` to use. */
export const listDefinition = /^\{:(\w[\w-]*):(?=[\s.#])/

function attributesLength(source: string, offset: number): number {
  const text = matchAt(attributeList, source, offset)
  const list = parseAttributeList(text.replace(listDefinition, '{:').slice(2, -1))
  const isKnown = (name: string): boolean => name === 'toc' || source.includes(`{:${name}:`)
  return list && (list.attributes.length > 0 || list.names.every(isKnown)) ? text.length : 0
}

/** The length with any spaces after it, if nothing else follows on the line. */
function toEndOfLine(source: string, offset: number, length: number): number {
  restOfLine.lastIndex = offset + length
  const rest = length > 0 ? restOfLine.exec(source) : null
  return rest ? length + rest[0].replace('\n', '').length : 0
}

export const kramdownSyntax: SourceSyntax[] = [
  {
    level: 'block',
    start: '{',
    trigger: /\{:/,
    length: (source, offset) => toEndOfLine(source, offset, attributesLength(source, offset)),
    toNode: (text) => ({ type: 'blockAttributes', value: text.trim() }),
  },
  {
    level: 'span',
    start: '{',
    trigger: /\{:/,
    length: attributesLength,
    toNode: (value) => ({ type: 'spanAttributes', value }),
  },
  {
    level: 'block',
    start: '{',
    trigger: /\{::/,
    length: (source, offset) => toEndOfLine(source, offset, matchAt(extension, source, offset).length),
    toNode: (text) => ({ type: 'extension', value: text.trim() }),
  },
  {
    level: 'span',
    start: '{',
    trigger: /\{::/,
    length: (source, offset) => matchAt(extension, source, offset).length,
    toNode: (value) => ({ type: 'extension', value }),
  },
  {
    level: 'block',
    start: '*',
    trigger: /\*\[[^\]\n]{1,100}\]:/,
    length: (source, offset) => matchAt(abbreviation, source, offset).length,
    toNode: (value) => ({ type: 'abbreviation', value }),
  },
  // A caret on a line of its own ends a block, such as the first of two lists.
  {
    level: 'block',
    start: '^',
    trigger: /^\^[ \t]*$/m,
    length: (source, offset) => (source[offset - 1] === '\n' ? toEndOfLine(source, offset, 1) : 0),
    toNode: () => ({ type: 'text', value: '' }),
  },
]
