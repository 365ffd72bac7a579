import AxeBuilder from '@axe-core/playwright'
import type { Page } from '@playwright/test'

/** The paths in a site's sitemap. */
export async function sitemapPaths(siteUrl: string) {
  const xml = await (await fetch(`${siteUrl}/sitemap.xml`)).text()
  // An empty list would let every test that loops over it pass.
  if (!xml.includes('<loc>')) throw new Error(`The sitemap lists nothing: ${xml.slice(0, 200)}`)
  return [...xml.matchAll(/<loc>([^<]+)<\/loc>/g)].map(
    ([, url]) => new URL(url!.replaceAll('&amp;', '&')).pathname,
  )
}

/** WCAG 2.2 AA, as one line for each element at fault. */
export async function axeViolations(page: Page) {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']
  // Legacy mode needs no second tab, which halves the time. It cannot see into other sites' frames.
  const { violations } = await new AxeBuilder({ page }).withTags(tags).setLegacyMode().analyze()
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`))
}

export function scrollsSideways(page: Page) {
  return page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth)
}
