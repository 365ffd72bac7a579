import { toBibtex } from 'bibtex-parse-js'
import { toCslItem } from './csl-item'
import type { Publication } from './publication'
import type { ExportFormat } from './research-paths'
import { toRis } from './ris'

/** Publications as a file for a reference manager. */
export function exportPublications(
  publications: Publication[],
  format: ExportFormat,
): { body: string; contentType: string } {
  switch (format) {
    case 'bibtex':
      return {
        body: publications.map(bibtexEntry).join('\n'),
        contentType: 'application/x-bibtex; charset=utf-8',
      }
    case 'ris':
      return {
        body: publications.map(toRis).join('\r\n'),
        contentType: 'application/x-research-info-systems; charset=utf-8',
      }
    case 'csl':
      return {
        body: `${JSON.stringify(publications.map(toCslItem), null, 2)}\n`,
        contentType: 'application/vnd.citationstyles.csl+json; charset=utf-8',
      }
  }
}

const monthInBraces =
  /^( {2}month = )\{(January|February|March|April|May|June|July|August|September|October|November|December)\}/m

function bibtexEntry({ id, type, fields }: Publication): string {
  // The writer puts an entry on one line, so each name brings its own line break.
  const entryTags = Object.fromEntries(Object.entries(fields).map(([name, value]) => [`\n  ${name} `, value]))
  return toBibtex([{ entryType: type, citationKey: id, entryTags }])
    .replace(/ \n/g, '\n')
    .replace(/\}\s*$/, '\n}\n')
    .replace(monthInBraces, (_, start: string, month: string) => start + month.slice(0, 3).toLowerCase())
}
