import { expect, it } from 'vitest'
import { render } from './testing/render'

const deep = [
  'Quotes, lists, brackets or tags are nested more than 100 deep.',
  'Close the tags that are left open, or put the text in a code block.',
]
const marks = [
  'A paragraph has more than 2,000 of the marks * _ ~ [ ] and <!--.',
  'Put data in a fenced code block, or split the paragraph with blank lines.',
]
const split = 'Split it into several documents.'

it.each([
  ['quotes', '>'.repeat(50_000), 1, deep],
  ['lists', `a\n\n${'- '.repeat(50_000)}b`, 3, deep],
  [
    'indented lists',
    Array.from({ length: 500 }, (_, level) => `${'  '.repeat(level)}- a`).join('\n'),
    201,
    deep,
  ],
  ['brackets', '!['.repeat(50_000), 1, deep],
  ['tags', '<div>\n'.repeat(2000), 101, deep],
  ['Markdown in tags', '<div markdown="1">\n'.repeat(500), 101, deep],
  ['emphasis', `${'*'.repeat(600)}a${'*'.repeat(600)}`, 1, deep],
  ['stars', '*a_ '.repeat(50_000), 1, marks],
  ['closing brackets', 'a]'.repeat(50_000), 1, marks],
  [
    'lines',
    'a\n'.repeat(50_000),
    20_001,
    ['The text has more than 20,000 lines, not counting code and blank lines.', split],
  ],
  [
    'separate quotes',
    '> a\n\n'.repeat(5000),
    4001,
    ['The text has more than 2,000 separate lists and quotes.', split],
  ],
])('refuses runaway %s', async (_, body, line, [message, hint]) => {
  const { problems, blocks } = await render(body)
  expect(problems).toEqual([{ severity: 'error', file: 'posts/a.md', line, message, hint }])
  expect(blocks).toEqual([])
})

it('refuses runaway tags in an HTML body', async () => {
  expect((await render('<b>'.repeat(50_000), { format: 'html' })).problems).toMatchObject([
    { message: deep[0] },
  ])
})

it.each([
  ['quotes at the limit', `${'> '.repeat(100)}end`],
  ['data in a fence', `\`\`\`json\n${'[*'.repeat(100_000)}end\n\`\`\``],
  ['a very long line of code', `\`\`\`js\n${'a=[{'.repeat(10_000)}end\n\`\`\``],
  ['a long list of links', `${'- [a](b) *c* **d** *e* [f](g)\n'.repeat(250)}end`],
  ['a long table', `a|b\n-|-\n${'*c* *d* **e**|*f* [g](h)\n'.repeat(250)}end|`],
  ['paragraphs that are never closed', `${'<p>a'.repeat(500)}end`],
  ['a long rule', `${'- '.repeat(150)}\n\nend`],
])('takes %s', async (_, body) => {
  const { problems, text } = await render(body)
  expect(problems).toEqual([])
  expect(text).toMatch(/end$/)
})
