import type { ReactNode } from 'react'
import { exportPublications } from '@/lib/bibliography/export'
import type { Publication } from '@/lib/bibliography/publication'
import { exportFormats, exportHref, type ExportFormat } from '@/lib/bibliography/research-paths'
import type { Words } from '@/lib/config/words'

const formatNames: Record<ExportFormat, string> = { bibtex: 'BibTeX', ris: 'RIS', csl: 'CSL-JSON' }

/** A publication in each format, to copy or download. */
export function CiteFormats({ words, publication }: { words: Words; publication: Publication }): ReactNode {
  return (
    <section className="cite" data-module="research">
      <h2 id="cite" className="label section-heading">
        {words.cite}
      </h2>
      {exportFormats.map((format) => (
        <details key={format} open={format === 'bibtex'}>
          <summary>{formatNames[format]}</summary>
          <pre>{exportPublications([publication], format).body.replaceAll('\r', '')}</pre>
          <p className="actions">
            <button type="button" aria-live="polite" data-copied={words.copied}>
              {`${words.copy} ${formatNames[format]}`}
            </button>
            <a href={exportHref(publication.href, format)} download>
              {`${words.download} ${formatNames[format]}`}
            </a>
          </p>
        </details>
      ))}
    </section>
  )
}
