import { describe, expect, it } from 'vitest'
import type { Extensions, Parser } from '../config/extensions'
import { isDocumentFile } from './read-documents'
import { problem, read, readClean } from './testing/read'

const parser: Parser = {
  glob: 'tips/*.json',
  parse: (_, text) =>
    (JSON.parse(text) as { body: string }[]).map(({ body, ...attributes }) => ({ attributes, body })),
}
const parsing = { path: 'tips/all.json', extensions: { parsers: [parser] } }

describe('isDocumentFile', () => {
  const extensions: Extensions = { parsers: [parser], converters: { '.txt': (body) => body } }
  it.each(['a.md', 'a.MD', 'a.markdown', 'a.mkd', 'a.html', 'a.TXT', 'tips/a.json'])('takes %s', (path) => {
    expect(isDocumentFile(path, extensions)).toBe(true)
  })
  it.each(['a.png', 'a.mdx', 'a.md.bak', 'atxt', 'posts/a.json'])('leaves %s', (path) => {
    expect(isDocumentFile(path, extensions)).toBe(false)
  })
})

describe('extensions', () => {
  it('let a parser make many entries of a file, named by their titles', async () => {
    const text = '[{"Title": "One tip", "body": "a"}, {"title": "Two", "slug": "2", "body": "b"}]'
    expect(await read(text, parsing)).toMatchObject({
      documents: [
        { slug: 'one-tip', body: 'a' },
        { slug: '2', body: 'b' },
      ],
      problems: [],
    })
  })

  it('say which entry is wrong, and give none', async () => {
    expect(await read('[{"body": "a"}, {"date": "x", "body": "b"}]', parsing)).toEqual({
      documents: [],
      problems: [problem('error', null, 'Entry 2: `date` is "x"', 'year-month-day')],
    })
  })

  it('name a lone entry by its file, and take a Date', async () => {
    const parse: Parser['parse'] = (_, body) => ({ attributes: { title: 'A', date: new Date(0) }, body })
    const document = await readClean('B', { ...parsing, extensions: { parsers: [{ ...parser, parse }] } })
    expect(document).toMatchObject({ slug: 'all', date: '1970-01-01T00:00:00Z' })
  })

  it('derive fields from the source, and then convert it', async () => {
    const extensions: Extensions = {
      derive: async (path, { title }, body) => ({
        title: `${title}!`,
        from: path,
        length: body.length,
        tags: undefined,
      }),
      converters: { '.txt': (body, _, { title }) => `<pre title="${title}">${body}</pre>` },
    }
    expect(
      await readClean('---\nTitle: A\ntags: a\n---\nBody', { path: 'tips/a.txt', extensions }),
    ).toMatchObject({
      title: 'A!',
      tags: ['a'],
      extra: { from: 'tips/a.txt', length: 4 },
      format: 'html',
      body: '<pre title="A!">Body</pre>',
    })
  })

  const fail = (): never => {
    throw new Error('no luck')
  }
  it.each([
    [{ parsers: [{ glob: '**', parse: fail }] }, 'The parser for ** failed: no luck', 'offprint.config.ts'],
    [
      { parsers: [{ glob: '**', parse: () => [{ body: 1 }] }] },
      'returned {"body":1}',
      '{ attributes, body }',
    ],
    [{ converters: { '.md': async () => fail() } }, 'The converter failed: no luck', 'offprint.config.ts'],
    [{ converters: { '.md': () => undefined } }, 'The converter returned nothing', 'HTML as text'],
    [{ derive: fail }, '`derive` failed: no luck', 'offprint.config.ts'],
    [{ derive: () => 'text' }, '`derive` returned "text"', 'an object of fields'],
    [{ derive: () => ({ slug: '..' }) }, '.. segment', 'plain path'],
  ])('that go wrong give a problem, case %#', async (extensions, message, hint) => {
    expect(await read('# A', { extensions: extensions as Extensions })).toEqual({
      documents: [],
      problems: [problem('error', null, message, hint)],
    })
  })
})
