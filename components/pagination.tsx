import type { ReactNode } from 'react'
import { phrase, type Words } from '@/lib/config/words'
import type { Paged } from '@/lib/site/pagination'

export function Pagination({ paged, words }: { paged: Paged<unknown>; words: Words }): ReactNode {
  const { page, pages, newer, older } = paged
  if (pages === 1) return null
  return (
    <nav
      aria-label={words.pagination}
      className="meta mt-12 grid grid-cols-[1fr_auto_1fr] items-baseline gap-4 print:hidden"
    >
      <span>
        {newer && (
          <a href={newer} rel="prev" className="back inline-block py-2">
            {words.newer}
          </a>
        )}
      </span>
      <span>{phrase(words.pageOf, { page, pages })}</span>
      <span className="text-end">
        {older && (
          <a href={older} rel="next" className="onward inline-block py-2">
            {words.older}
          </a>
        )}
      </span>
    </nav>
  )
}
