import type { ReactNode } from 'react'
import type { Publication, RichText } from '@/lib/bibliography/publication'
import type { SiteConfig } from '@/lib/config/site-config'
import { AuthorList, type KnownPeople } from './author-list'
import { Preview } from './preview'
import { ReferenceLine } from './reference-line'
import { Rich } from './rich'

interface Props {
  config: SiteConfig
  known: KnownPeople
  publication: Publication
  anchor?: string
}

/** One item of a reference list. */
export function PublicationEntry({ config, known, publication, anchor }: Props): ReactNode {
  const { words } = config
  const { href, title, abbr, award, abstract, annotation, links, preview, keywords } = publication
  const awardName = award?.name ?? words.award
  return (
    <li id={anchor} data-type={publication.kind} data-keywords={keywords.join(' ') || undefined}>
      {preview && <Preview image={preview} sizes="6rem" loading="lazy" />}
      <a className="work" href={href}>
        <Rich value={title} isInLink />
      </a>
      <AuthorList
        config={config}
        known={known}
        publication={publication}
        limit={config.research.maxAuthors}
      />
      <ReferenceLine config={config} publication={publication} />
      <div className="actions">
        {abbr && <b>{abbr}</b>}
        {award && !award.description && <b className="award">{awardName}</b>}
        {links.map(({ kind, url }) => (
          <a key={kind} href={url}>
            {words[`${kind}Link`]}
          </a>
        ))}
        <a href={`${href}#cite`}>{words.cite}</a>
        {award?.description && <Fold label={awardName} value={award.description} className="award" />}
        {abstract && <Fold label={words.abstract} value={abstract} />}
        {annotation && <Fold label={words.annotation} value={annotation} />}
      </div>
    </li>
  )
}

function Fold({
  label,
  value,
  className,
}: {
  label: string
  value: RichText
  className?: string
}): ReactNode {
  return (
    <details>
      <summary className={className}>{label}</summary>
      <p>
        <Rich value={value} />
      </p>
    </details>
  )
}
