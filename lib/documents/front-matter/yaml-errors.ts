import type { YAMLError } from 'yaml'
import { lineAt } from '../lines'
import { Mistake } from '../mistake'

/** The parser's complaint, with a hint that shows the author's own line mended where it can. */
export function explainYamlError(
  failure: YAMLError,
  source: string,
  firstLine: number,
  language: 'yaml' | 'json',
): Mistake {
  const lines = source.split('\n')
  let index = lineAt(source, Math.min(failure.pos[0], source.trimEnd().length)) - 1
  // An open quote is only noticed at the end.
  if (failure.message.startsWith('Missing closing')) {
    const opened = lines.findLastIndex((line, at) => at <= index && /:\s+("[^"]*|'[^']*)$/.test(line))
    if (opened !== -1) index = opened
  }
  const message = `The front matter is not valid ${language.toUpperCase()}: ${failure.message}.`
  const hint =
    language === 'json'
      ? 'Put keys and text in double quotes, and a comma between fields.'
      : hintFor(failure, lines[index] ?? '')
  return new Mistake(message, hint, firstLine + index)
}

function hintFor(failure: YAMLError, line: string): string {
  if (failure.code === 'TAB_AS_INDENT') return 'Indent with spaces, not tabs.'
  if (failure.message.startsWith('Missing closing')) return 'Close the quote at the end of the text.'
  const [, key, space, value] = /^\s*([\w-]+):(\s*)(\S.*)$/.exec(line.trimEnd()) ?? []
  if (value === undefined) {
    if (/^\s*[\w-]+\s*=/.test(line)) return 'This looks like TOML, which goes between two +++ lines.'
    return 'Write one `key: value` on each line, and indent the lines that continue a value.'
  }
  if (space === '') return `Put a space after the colon: ${key}: ${value}`
  if (failure.code === 'BAD_INDENT' && !/^[[{]/.test(value))
    return 'Line this field up with the ones above it.'
  if (/^\[[^\]]*$/.test(value)) return 'Close the list with ].'
  const text = /^(["']).*\1$/.test(value) ? value.slice(1, -1) : value
  return `Put the text in quotes: ${key}: ${JSON.stringify(text)}`
}
