import type { ReactNode } from 'react'
import type { SiteConfig } from '@/lib/config/site-config'
import { phrase } from '@/lib/config/words'
import { groupByYear } from '@/lib/site/catalogue'
import { yearHref } from '@/lib/site/hrefs'
import type { Paged } from '@/lib/site/pagination'
import type { SiteDocument } from '@/lib/site/site-document'
import { PageHeading } from './page-heading'
import { Pagination } from './pagination'
import { TitleList } from './title-list'

interface Props {
  config: SiteConfig
  title: string
  intro?: ReactNode
  posts: Paged<SiteDocument>
  /** All of the site's posts, of which a large site shows only the newest here. */
  years: Map<number | null, SiteDocument[]>
  /** Set on the page of a single year. */
  year: number | null
}

export function ArchivePage({ config, title, intro, posts, years, year: only }: Props): ReactNode {
  const { words } = config
  const shown = [...groupByYear(posts.items)]
  const isCutShort = only === null && posts.items.length < [...years.values()].flat().length
  const lastYear = shown.at(-1)?.[0]
  return (
    <>
      <PageHeading title={title} intro={intro} />
      {years.size > 1 && <YearLinks config={config} years={[...years.keys()]} current={only} />}
      {shown.length === 0 && <p className="text-muted">{words.noPosts}</p>}
      {shown.map(([year, documents]) => (
        <section key={year} className="mt-10">
          {only === null && (
            <h2 id={String(year ?? 'undated')} className="label section-heading">
              {year ?? words.undated}
            </h2>
          )}
          <TitleList config={config} documents={documents} dates="day" />
        </section>
      ))}
      {isCutShort && lastYear && (
        <a href={yearHref(config, lastYear)} className="meta onward mt-8 inline-block py-2 text-accent">
          {phrase(words.postsFrom, { year: lastYear })}
        </a>
      )}
      <Pagination paged={posts} words={words} />
    </>
  )
}

function YearLinks({
  config,
  years,
  current,
}: {
  config: SiteConfig
  years: (number | null)[]
  current: number | null
}): ReactNode {
  return (
    <nav aria-label={config.words.years} className="-mt-5 print:hidden">
      <ul className="meta flex flex-wrap gap-x-4">
        {years
          .filter((year) => year !== null)
          .map((year) => (
            <li key={year}>
              <a
                href={yearHref(config, year)}
                className="quiet block py-1"
                aria-current={year === current ? 'page' : undefined}
              >
                {year}
              </a>
            </li>
          ))}
      </ul>
    </nav>
  )
}
