import { Feed } from 'feed'
import { absoluteUrl, siteHref } from '../hrefs'
import { feedTitle } from '../page-contents'
import type { ResourceRoute } from '../route'
import type { Site } from '../site'
import { lastChange } from '../site-document'
import { feedContentTypes } from './content-types'

export function renderFeed(
  site: Site,
  { format, selection }: Extract<ResourceRoute, { kind: 'feed' }>,
): { body: string; contentType: string } {
  const { config } = site
  const documents = site.catalogue.select(selection).slice(0, config.feed.limit)
  const home = absoluteUrl(config, siteHref(config, '/'))
  const feed = new Feed({
    id: home,
    link: home,
    title: feedTitle(selection, site),
    description: config.description,
    updated: new Date(lastChange(documents) ?? 0),
  })
  for (const document of documents) {
    const link = absoluteUrl(config, document.url)
    const content = site
      .body(document)
      .blocks.filter((block) => typeof block === 'string')
      .join('')
    feed.addItem({
      title: document.title,
      id: document.feedId ? absoluteUrl(config, siteHref(config, document.feedId)) : link,
      link,
      date: new Date(document.date ?? 0),
      content,
    })
  }
  const body = format === 'rss' ? feed.rss2() : format === 'atom' ? feed.atom1() : feed.json1()
  return { body, contentType: `${feedContentTypes[format]}; charset=utf-8` }
}
