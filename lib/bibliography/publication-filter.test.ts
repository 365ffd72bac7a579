import { expect, it } from 'vitest'
import { filterPublications } from './filter-publications'
import { parsePublicationFilter } from './publication-filter'
import { read } from './testing/library'

const { works } = read(`
  @article{soon, title = {T}, year = {in press}}
  @inproceedings{007, title = {T}, year = 2021, author = {Turing, A. M.}, keywords = {Logic, AI}}
  @phdthesis{old, title = {T}, year = 1999, selected = {true}}
  @misc{undated, title = {T}}`)

it.each([
  ['', 'soon 007 old undated'],
  ['# all of them', 'soon 007 old undated'],
  ['type: conference', '007'],
  ['type: [Article, phdthesis]', 'soon old'],
  ['type: article, thesis', 'soon old'],
  ['year: [1999, 2021]', '007 old'],
  ['since: 2000', 'soon 007'],
  ['until: 2000', 'old'],
  ['keys: [old, 007]', 'old 007'],
  ['keyword: logic', '007'],
  ['author: Alan Turing', '007'],
  ['selected: true', 'old'],
  ['selected: no\nlimit: 2', 'soon 007'],
  ['file: a.bib\nyear: 1999', 'old'],
  ['file: b.bib', ''],
])('%j lists %j', (text, keys) => {
  const parsed = parsePublicationFilter(text)
  if (!('filter' in parsed)) throw new Error(parsed.message)
  expect(
    filterPublications(works, parsed.filter)
      .map(({ key }) => key)
      .join(' '),
  ).toBe(keys)
})

it.each([
  ['years: 2020', 'A publications block has no filter "years".', 'Did you mean "year"?'],
  [
    'colour: red',
    'A publications block has no filter "colour".',
    'The filters are type, year, since, until, keys, keyword, author, selected, file, limit.',
  ],
  [
    'since: last year',
    'The "since" of this publications block cannot be read.',
    'Write a year such as 2024.',
  ],
  ['limit: 0', 'The "limit" of this publications block cannot be read.', 'Write a whole number, 1 or more.'],
  ['selected: maybe', 'The "selected" of this publications block cannot be read.', 'Write true or false.'],
  [
    'articles',
    'This publications block cannot be read.',
    'Write one filter on each line, such as "type: article", or leave the block empty for all.',
  ],
  [
    'keys: [@a]',
    'This publications block is not valid YAML.',
    'Write one filter on each line, such as "type: article". Write keys without the @.',
  ],
])('rejects %j', (text, message, hint) => {
  expect(parsePublicationFilter(text)).toEqual({ message, hint })
})
