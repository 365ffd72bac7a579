import { expect, it } from 'vitest'
import { publicationMetadata, researchTitle } from './page-metadata'
import { configOf, entry } from './testing/library'

const config = configOf('url: https://example.org')

it('gives Google Scholar its tags, with the PDF in the folder of the page', () => {
  const work = entry(
    'author = {van Gogh*, V. and B. Two}, journal = {J}, date = {2010-05-12}, volume = 1, number = 2, pages = {3--4}, doi = {10.1/x}',
  )
  const links = [{ kind: 'pdf' as const, url: '/research/key.pdf' }]
  expect(publicationMetadata({ ...work, href: '/research/key', links }, config)).toEqual({
    title: 'A title',
    description: 'V. van Gogh, B. Two · A title · J · 2010',
    other: {
      citation_title: 'A title',
      citation_author: ['van Gogh, V.', 'Two, B.'],
      citation_publication_date: '2010/5/12',
      citation_journal_title: 'J',
      citation_volume: '1',
      citation_issue: '2',
      citation_firstpage: '3',
      citation_lastpage: '4',
      citation_doi: '10.1/x',
      citation_abstract_html_url: 'https://example.org/research/key',
      citation_pdf_url: 'https://example.org/research/key.pdf',
    },
  })
})

it.each([
  [
    'inproceedings',
    'booktitle = {B}, year = 2020, month = may',
    { citation_conference_title: 'B', citation_publication_date: '2020' },
  ],
  [
    'phdthesis',
    'school = {U}, pdf = {https://example.com/a.pdf}',
    { citation_dissertation_institution: 'U' },
  ],
  [
    'techreport',
    'institution = {I}, number = 7',
    { citation_technical_report_institution: 'I', citation_technical_report_number: '7' },
  ],
])('tags @%s', (type, fields, tags) => {
  const { citation_title, citation_abstract_html_url, ...rest } = publicationMetadata(
    entry(fields, type),
    config,
  ).other
  expect(rest).toEqual(tags)
})

it('titles the listings', () => {
  expect([researchTitle(config), researchTitle(config, 'thesis')]).toEqual(['Research', 'Theses'])
})
