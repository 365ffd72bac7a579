import type { ReactNode } from 'react'
import type { SiteConfig } from '@/lib/config/site-config'
import type { Highlighted } from '@/lib/site/search/highlight'
import type { SearchAnswer, SearchHit } from '@/lib/site/search/search-site'
import { Pagination } from '../pagination'
import { TermLinks } from '../term-links'
import { SearchForm } from './search-form'

interface Props {
  config: SiteConfig
  answer: SearchAnswer
  /** Offered when there is nothing else to show. */
  tags: string[]
}

export function SearchPage({ config, answer, tags }: Props): ReactNode {
  const { words } = config
  const { query, message, items, isTooLong } = answer
  return (
    <>
      <h1 className="title mb-6">{words.search}</h1>
      <SearchForm config={config} query={query} />
      {message && (
        <p role="status" className={items.length > 0 ? 'meta mt-4' : 'mt-8'}>
          {message}
        </p>
      )}
      {items.length > 0 ? (
        <ol className="mt-8 space-y-7">{items.map(hitItem)}</ol>
      ) : (
        <>
          {!isTooLong && (
            <p className="mt-4 text-muted">{query ? words.searchNothingHelp : words.searchHelp}</p>
          )}
          {tags.length > 0 && <h2 className="label section-heading mt-12">{words.searchBrowse}</h2>}
          <TermLinks config={config} taxonomy="tag" names={tags} className="tag-links meta" />
        </>
      )}
      <Pagination paged={answer} words={{ ...words, newer: words.previous, older: words.next }} />
    </>
  )
}

function hitItem({ href, title, details, excerpt, lang }: SearchHit): ReactNode {
  return (
    <li key={href}>
      <h2 className="text-xl leading-snug font-semibold">
        <a href={href} className="quiet" lang={lang} dir="auto">
          {marked(title)}
        </a>
      </h2>
      <p className="meta mt-0.5">{marked(details)}</p>
      <p className="mt-1 text-[1.0625rem] leading-normal text-muted" lang={lang} dir="auto">
        {marked(excerpt)}
      </p>
    </li>
  )
}

function marked(runs: Highlighted): ReactNode {
  return runs.map((run, index) => (index % 2 === 1 ? <mark key={index}>{run}</mark> : run))
}
