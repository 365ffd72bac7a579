import { renderToStaticMarkup } from 'react-dom/server'
import { expect, it } from 'vitest'
import { configOf, read } from '@/lib/bibliography/testing/library'
import { PublicationList } from './publication-list'
import { PublicationPage } from './publication-page'
import { ResearchPage } from './research-page'

const config = configOf(`
author: Núñez
research: { maxAuthors: 2, coauthors: { B. Two: "https://example.org/two" } }`)

const publications = read(String.raw`
  @article{soon, title = {</script><b>x}, year = {in press}, author = {N{\'u}{\~n}ez*, A. and Two, Bea}}
  @book{2020, title = {See \url{https://example.org}}, year = 2020, selected = true,
    author = {A. One and C. Three and D. Four and A. Núñez and others}}
  @book{a:b, title = {Edited}, editor = {A. One and C. Three}}`).works.map((work) => ({
  ...work,
  href: `/research/${work.id}`,
}))

const page = (type?: string): string =>
  renderToStaticMarkup(
    <ResearchPage config={config} href="/research" publications={publications} type={type} />,
  )
const ids = (html: string): string[] => [...html.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id!)

it('has one anchor for each year and key', () => {
  expect(ids(page())).toEqual(['forthcoming', 'soon', '2020', 'key-2020', 'undated', 'a:b'])
})

it('lists one type', () => {
  expect(ids(page('article'))).toEqual(['forthcoming', 'soon'])
  expect(page('article')).toContain('>Journal articles</h1>')
})

it.each([
  [
    'highlights the owner, keeps marks and links co-authors',
    '<strong>A. Núñez</strong><sup>*</sup>, <a href="https://example.org/two">Bea Two</a>',
  ],
  [
    'keeps the owner in sight when a list folds',
    '<summary>… <strong>A. Núñez</strong>, 1 more</summary> D. Four, <strong>A. Núñez</strong> et al.',
  ],
  ['lets editors stand in for authors', 'A. One, C. Three (eds.)'],
  ['keeps a title as text', '>&lt;/script&gt;&lt;b&gt;x</a>'],
  ['puts no link inside a link', '<span>See https://example.org</span></a>'],
])('%s', (_, html) => {
  expect(page()).toContain(html)
})

it('embeds a filtered list without anchors', () => {
  const html = renderToStaticMarkup(
    <PublicationList config={config} publications={publications} filter={{ selected: true }} />,
  )
  expect([html.match(/<li/g)?.length, ids(html)]).toEqual([1, []])
  expect(html).toContain('href="/research/2020"')
})

it('describes a publication in JSON-LD, and lists the posts that cite it', () => {
  const html = renderToStaticMarkup(
    <PublicationPage
      config={config}
      researchHref="/research"
      publication={publications[0]!}
      citedBy={[{ url: '/posts/a', title: 'A post' }]}
    />,
  )
  expect(JSON.parse(/<script[^>]*>(.*?)<\/script>/s.exec(html)![1]!)).toMatchObject({
    '@type': 'ScholarlyArticle',
    headline: '</script><b>x',
    author: [
      { '@type': 'Person', name: 'A. Núñez' },
      { '@type': 'Person', name: 'Bea Two' },
    ],
  })
  expect(html).toContain('<a href="/posts/a">A post</a>')
})
