import { readdirSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { siteHref } from '../../site/hrefs'
import { awkwardSite } from '../testing/awkward-site'
import { folderWith } from '../testing/import-site'
import { buildWithJekyll, hasJekyll, NO_JEKYLL } from '../testing/real-jekyll'
import { textsOf } from '../imported-site'
import { importJekyll } from './import-jekyll'

test('gives exactly the URLs and feed ids that the real Jekyll gives', async ({ skip }) => {
  skip(!hasJekyll, NO_JEKYLL)
  const [source, built] = [folderWith(awkwardSite), folderWith({})]
  buildWithJekyll(source, built)
  const { documents, files, settings } = await importJekyll(source)

  const generated = ['feed.xml', 'sitemap.xml', 'robots.txt', 'redirects.json']
  const jekylls = readdirSync(built, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(path.join(built, name)).isFile() && !generated.includes(name))
    .map((name) => `/${name}`)
  const published = documents.filter(({ fields }) => !fields.draft)
  const asFile = (url: string) => url.replace(/\/$/, '/index.html').replace(/(?<!\.html)$/, '.html')
  const ours = [
    ...published.flatMap(({ fields }) => textsOf([fields.permalink, fields.redirect_from])).map(asFile),
    ...Object.keys(settings.redirects as object).map(asFile),
    ...files.map((file) => file.path.replace(/^static/, '')),
  ]
  expect([...new Set(ours)].sort()).toEqual(jekylls.sort())

  const ids = [...readFileSync(path.join(built, 'feed.xml'), 'utf8').matchAll(/<entry.*?<id>(.*?)<\/id>/gs)]
  const ourIds = published.map(({ fields }) =>
    siteHref({ basePath: 'https://example.org' }, String(fields.feed_id ?? fields.permalink)),
  )
  expect(ids).toHaveLength(10)
  for (const [, id] of ids) expect(ourIds).toContain(id!.replace('&amp;', '&'))
})
