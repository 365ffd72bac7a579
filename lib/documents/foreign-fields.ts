import { bareKey } from './field-names'
import type { FieldReader } from './field-reader'
import type { SourceDocument } from './source-document'

const isPath = (value: unknown): boolean => typeof value === 'string' && /^\/(?!\/)/.test(value)

/** Warns of fields with which another engine hides a document or sets its address, and which do neither here. */
export function reportForeignFields(reader: FieldReader, document: SourceDocument): void {
  for (const [key, value] of Object.entries(document.extra)) {
    const hint = hintFor(bareKey(key), value, document)
    if (hint) reader.report('warning', reader.lineOf(key), `The field \`${key}\` has no effect.`, hint)
  }
}

function hintFor(key: string, value: unknown, document: SourceDocument): string | undefined {
  const hides =
    key === 'status' ? /^(draft|private|hidden)$/i.test(String(value)) : key === 'private' && value === true
  if (hides && !document.draft) return 'The document is published. To hold it back, write draft: true.'
  if (key === 'url' && isPath(value) && !document.permalink)
    return 'To serve the document at that address, rename the field to `permalink`.'
  if (key === 'aliases' && [value].flat().some(isPath) && document.redirectFrom.length === 0)
    return 'To keep those addresses working, rename the field to `redirect_from`.'
  return undefined
}
