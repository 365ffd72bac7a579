import type { ReactNode } from 'react'
import type { SiteConfig } from '@/lib/config/site-config'
import { phrase } from '@/lib/config/words'
import { formatDate, formatNames } from '@/lib/site/locale'
import { authorsOf, type SiteDocument } from '@/lib/site/site-document'
import { DateTime } from './date-time'

export function Byline({ config, document }: { config: SiteConfig; document: SiteDocument }): ReactNode {
  const { words, language } = config
  const { date, updated, readingMinutes, collection } = document
  // A standalone page shows only what its front matter says.
  const isArticle = collection !== 'pages'
  const authors = isArticle ? authorsOf(document, config) : document.authors
  const wasUpdated = updated && updated.slice(0, 10) !== date?.slice(0, 10)
  return (
    <p className="meta byline">
      {authors.length > 0 && <span className="text-text">{formatNames(authors, language)} </span>}
      {date && (
        <span>
          <DateTime date={date} language={language} style="full" />{' '}
        </span>
      )}
      {wasUpdated && <span>{phrase(words.updated, { date: formatDate(updated, language, 'full') })} </span>}
      {isArticle && <span>{phrase(words.readingTime, { minutes: readingMinutes })}</span>}
    </p>
  )
}
