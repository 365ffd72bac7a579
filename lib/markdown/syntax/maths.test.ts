import fc from 'fast-check'
import { expect, it } from 'vitest'
import { render, seeded, textsOf } from '../testing/render'

async function formulas(body: string): Promise<string[]> {
  const { html } = await render(body)
  return [...html.matchAll(/class="math-(inline|display)".*?x-tex">(.*?)<\/annotation>/gs)].map(
    ([, kind, tex]) => `${kind} ${tex}`,
  )
}

it.each([
  ['$a_1 * b_1$ and $c$th', ['inline a_1 * b_1', 'inline c']],
  ['inline $$x^2$$ here', ['inline x^2']],
  ['$`x`$ and $\\$5$', ['inline x', 'inline \\$5']],
  ['$a\n= b$', ['inline a\n= b']],
  ['$$x$$', ['display x']],
  ['Thus\n$$\na\n- b\n\n+ c\n$$\nholds', ['display a\n- b\n\n+ c']],
  ['$$a\n+ b$$', ['display a\n+ b']],
  ['> $$\n> a\n> $$\n\n- $$b$$', ['display a', 'display b']],
  ['so $$\na\n$$\n\ntext\n\n$$\nb\n$$', ['inline a', 'display b']],
  ['```math\nx\n```', ['display x\n']],
  ['\\begin{equation}x\\label{a}\\end{equation}', ['display \\begin{equation}x\\label{a}\\end{equation}']],
  ['$\\newcommand{\\RR}{R}$ $\\RR$', ['inline \\newcommand{\\RR}{R}', 'inline \\RR']],
])('%j is maths', async (body, expected) => {
  expect(await formulas(body)).toEqual(expected)
})

it.each([
  'costs $5 and $6',
  '$5-$6, or $20,000 and $30,000',
  'a $ b $ c',
  '\\$a\\$',
  '$HOME and `$PATH`',
  '`$a$`',
  '$a\n\nb$',
  '$$ is what it costs\n\n## Next',
  '[$5](https://example.org/$a)',
])('%j is not', async (body) => {
  const { hasMath, problems, text } = await render(body)
  expect([hasMath, problems]).toEqual([false, []])
  expect(text).toContain('$')
})

it('flags the body, and lets the keyboard scroll a display', async () => {
  const { hasMath, html } = await render('$$x$$')
  expect(hasMath).toBe(true)
  expect(html).toMatch(/^<div class="math-display" tabindex="0"><span class="katex-display">/)
})

it('shows bad maths as written, with a warning', async () => {
  const { html, problems } = await render('a\n$\\nope<b$', { bodyLine: 4 })
  expect(html).toContain('$\\nope&lt;b$')
  expect(problems).toMatchObject([
    {
      severity: 'warning',
      line: 5,
      message:
        'The maths is shown as written, because KaTeX cannot read it: Undefined control sequence: \\nope',
      hint: 'Correct the TeX. For a dollar sign that is not maths, write \\$.',
    },
  ])
})

it('loses no letter, wherever the dollars are', async () => {
  await fc.assert(
    fc.asyncProperty(textsOf(['$', '$$', 'x', ' ', '\t', '\n', '\n\n', '> ', '- ', '5']), async (body) => {
      expect((await render(body)).text.split('x').length).toBe(body.split('x').length)
    }),
    seeded,
  )
})
