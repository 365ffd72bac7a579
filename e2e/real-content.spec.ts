import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import Parser from 'rss-parser'
import { sitemapPaths } from './support/pages'
import { serveContent } from './support/server'

const real = '../shared/real'

test("the Rust blog's posts and a Zotero export serve unedited", async ({ page, request }) => {
  test.skip(!existsSync(real), `${real} is absent`)
  const posts = readdirSync(`${real}/rust-blog/_posts`).map((name) => [
    `posts/${name}`,
    readFileSync(`${real}/rust-blog/_posts/${name}`),
  ])
  const server = await serveContent({
    ...Object.fromEntries(posts),
    'bibliography.bib': readFileSync(`${real}/academic-site/_data/ben-pubs.bib`),
  })
  try {
    const paths = await sitemapPaths(server.url)
    expect(paths.filter((path) => /^\/(page\/\d+)?$/.test(path))).toHaveLength(9)
    expect(paths.filter((path) => /^\/posts\/[^/]+$/.test(path))).toHaveLength(90)
    for (const path of paths)
      expect([path, (await request.get(server.url + path)).status()]).toEqual([path, 200])

    const { items } = await new Parser().parseURL(`${server.url}/rss.xml`)
    expect(new Set(items.map(({ link }) => link)).size).toBe(90)
    await page.goto(`${server.url}/research`)
    await expect(page.locator('main section li[id]')).toHaveCount(38)
  } finally {
    await server.stop()
  }
})
