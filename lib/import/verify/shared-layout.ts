import type { OldPage } from './old-page'

const parts = ['titles', 'passages', 'anchors', 'images'] as const

/** Removes from the pages what stands on many of them: that was the theme's, not the author's. */
export function removeSharedLayout(pages: readonly OldPage[]): void {
  const many = Math.max(3, Math.min(pages.length / 4, 8))
  for (const part of parts) {
    const counts = new Map<string, number>()
    for (const item of pages.flatMap((page) => [...new Set(page[part])])) {
      counts.set(item, (counts.get(item) ?? 0) + 1)
    }
    for (const page of pages) {
      if (page.isExact && part !== 'titles') continue
      page[part] = page[part].filter((item) => (counts.get(item) ?? 0) < many)
    }
  }
}
