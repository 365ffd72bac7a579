import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { pathHazard, slugFromName } from './slug'
import { problem, read, readClean, seeded } from './testing/read'

describe('date and slug from the path', () => {
  it.each([
    ['posts/2015-10-8-x.markdown', '2015-10-08', 'x'],
    ['posts/2020/04-17-x.md', '2020-04-17', 'x'],
    ['posts/20240115-x.md', '2024-01-15', 'x'],
    ['tips/20241315-x.md', undefined, '20241315-x'],
    ['posts/2024/01/15/x.md', '2024-01-15', 'x'],
    ['posts/2024/2024-01-15_x.MD', '2024-01-15', 'x'],
    ['posts/2024/01/2024-01-15-1-2-3.md', '2024-01-15', '1-2-3'],
    ['posts/2024-01-15-x/index.md', '2024-01-15', 'x'],
    ['posts/2024-01-15.md', '2024-01-15', '2024-01-15'],
    ['posts/2024/01/15/index.md', '2024-01-15', '2024-01-15'],
    ['posts/2020-02-06-Why_Vue.js.md', '2020-02-06', 'Why_Vue.js'],
    ['posts/2020-02-06 What is C#? - a 100% guide.md', '2020-02-06', 'What-is-C-a-100-guide'],
    ['posts/2020-02-03-日记.html', '2020-02-03', '日记'],
    ['tips/git/x/index.md', undefined, 'x'],
    ['tips/cafe\u0301.md', undefined, 'café'],
    ['tips/2024-review.md', undefined, '2024-review'],
    ['pages/index.md', undefined, ''],
    ['pages/a b/c.md', undefined, 'a-b/c'],
    ['pages/a/index.md', undefined, 'a'],
  ])('%s', async (path, day, slug) => {
    const document = await readClean('<h1>A</h1>', { path, timezone: 'Asia/Tokyo' })
    expect(document).toMatchObject({ date: day ? `${day}T00:00:00+09:00` : null, slug, slugIsChosen: false })
  })

  it.each([
    ['site/docs/**/*.md', 'site/docs/a/b.md', 'a/b'],
    ['./docs/**', 'docs/a/b.md', 'a/b'],
    ['*.md', 'about.md', 'about'],
    ['docs/about.md', 'docs/about.md', 'about'],
    ['{a,b}/**', 'a/index.md', 'a'],
  ])('is below the fixed folders of the glob %s', async (glob, path, slug) => {
    expect((await readClean('# A', { path, collection: { name: 'pages', glob } })).slug).toBe(slug)
  })

  it('is an error if the day does not exist and no field gives one', async () => {
    const options = { path: 'posts/2023-02-30-x.md' }
    expect((await read('# A', options)).problems).toEqual([
      problem('error', null, 'has 28 days', 'Rename the file'),
    ])
    expect((await readClean('---\ndate: 2023-03-01\n---\n# A', options)).slug).toBe('x')
  })

  it.each([
    ['tips/1.md', 'whats-new-in-größe-1-2'],
    ['tips/2020-01-02-x.md', 'x'],
  ])('gives sections in %s the slug %s', async (path, slug) => {
    expect((await readClean("==title==\nWhat's new in Größe 1.2?\n==body==\nB", { path })).slug).toBe(slug)
  })

  it('makes a safe slug of any file name', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'a.-%2e?#:/\\ \n') }), (name) => {
        const slug = slugFromName(name)
        expect([pathHazard(slug), slugFromName(slug)]).toEqual([undefined, slug])
      }),
      seeded,
    )
  })
})
