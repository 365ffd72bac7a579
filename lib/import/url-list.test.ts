import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { folderWith } from './testing/import-site'
import { serve } from './testing/web-server'
import { readUrlList } from './url-list'

const sitemap = '<urlset xmlns="x"><url><loc> https://example.org/r&amp;d/ </loc></url></urlset>'
const index = `<?xml version="1.0"?><sitemapindex><sitemap><loc>https://example.org/part.xml.gz</loc></sitemap></sitemapindex>`
const read = (text: string) =>
  readUrlList(path.join(folderWith({ old: text, 'part.xml.gz': gzipSync(sitemap) }), 'old'))

test.each([
  ['a sitemap', sitemap, ['https://example.org/r&d/']],
  ['an index beside its parts', index, ['https://example.org/r&d/']],
  ['a list', '\uFEFF# Kept\r\n/a\r\n\r\nhttps://example.org/b\r\n/a', ['/a', 'https://example.org/b']],
])('reads %s', async (_, text, urls) => {
  expect(await read(text)).toEqual(urls)
})

test('reads an index and its parts from the server that it is on', async () => {
  const { url } = await serve({ '/sitemap.xml': index, '/part.xml.gz': gzipSync(sitemap) })
  expect(await readUrlList(`${url}sitemap.xml`)).toEqual(['https://example.org/r&d/'])
  await expect(readUrlList(`${url}other.xml`)).rejects.toThrow('it answers 404')
})

test.each([
  ['', null, 'This lists no URLs.', 'Give a sitemap'],
  ['<html></html>', null, 'This lists no URLs.', 'Give a sitemap'],
  ['/a\nabout', 2, '"about" is not a URL or a path.', 'Start each line'],
  ['<urlset>\n<url></urlset>', 2, 'This is not valid XML', 'Give a sitemap'],
])('refuses %j', async (text, line, message, hint) => {
  await expect(read(text)).rejects.toMatchObject({
    problem: { line, message: expect.stringContaining(message), hint: expect.stringContaining(hint) },
  })
})
