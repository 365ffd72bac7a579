import { expect, test } from 'vitest'
import { mendHtmlBlocks } from './html-blocks'
import { mendProse } from './mend-prose'
import { mendTables } from './tables'

const mend = (source: string, isGfm = true) =>
  mendTables(mendProse(mendHtmlBlocks(source, false), { isGfm })).trimEnd()

test.each([
  ['<div>\n\n    a_b_\n\n</div>\n*c*', '<div>\n    a_b_\n</div>\n\n*c*'],
  ['<div><pre>a\n\nb</pre></div>', '<div><pre>a&#10;\nb</pre></div>'],
  ['a\n<video>\n<source>\n</video>', 'a\n\n<video>\n<source>\n</video>'],
  ['<!-- a --> *b*', '<!-- a -->\n\n*b*'],
  ['<img src="a">\n*Caption*', '<img src="a"> *Caption*'],
  ['<br>\n## Next', '<br>\n\n## Next'],
  ['| a | b |\n| c | d |', '|  |  |\n| --- | --- |\n| a | b |\n| c | d |'],
  ['a | b\n:-|--|--\n1 | `x|y`', '| a | b |\n| :--- | --- |\n| 1 | `x\\|y` |'],
  ['|--+--|\n|a|b|\n|--+-:|\n|1|2|\n|===\n{: .t}', '| a | b |\n| --- | ---: |\n| 1 | 2 |\n{: .t}'],
  ['[a](my file.pdf "T")', '[a](my%20file.pdf "T")'],
  ['[a](/b "say "x" now")', '[a](/b "say \\"x\\" now")'],
  ['[a]: /my file.pdf', '[a]: /my%20file.pdf'],
  ['[a]: /first\n[A]: /last', '[A]: /last'],
  ['[a]\n[b]\n\n[b]: /b', '[a][b]\n\n[b]: /b'],
  ['**中文。**后', '<strong>中文。</strong>后'],
  ['\\\\(x\\_1\\\\)', '$$x_1$$'],
  ['{% if %} {{ site.url }} `{% if %}`', '\\{% if %} \\{{ site.url }} `{% if %}`'],
  ['<mailto:a@example.org>', '<a@example.org>'],
  ['one\ntwo\n---', 'one\ntwo\n\n---'],
  ['```\nnever closed\n\n## Next', '\\```\nnever closed\n\n## Next'],
])('%j becomes %j', (source, expected) => {
  expect(mend(source)).toBe(expected)
})

test.each([
  '```html\n<div>\n\n</div>\n| a | b |\n[a](b c)\n```',
  '    <div>\n\n    [a](b c)',
  '`[a](b c)` and **bold** and **more**',
  '<div markdown="1">\n\n*a*\n\n</div>',
  '<pre>\na\n\nb\n</pre>',
  '| a | b |\n|---|---|\n| 1 | 2 |',
  'either a | b',
  '$$P(a|b) \\\\[2pt] x \\\\]$$',
  '[@handle]\n\n[@handle]: https://example.org',
  'Heading\n---',
  '#hashtag',
  '<!-- never closed',
])('%j stays as it is', (source) => {
  expect(mend(source)).toBe(source)
})

test('older converters needed no space after the marks of a heading', () => {
  expect(mend('##Setup', false)).toBe('## Setup')
})

test('parse_block_html marks the elements that hold Markdown', () => {
  expect(mendHtmlBlocks('<div>\n*a*\n</div>', true).trim()).toBe('<div markdown="1">\n*a*\n</div>')
})
