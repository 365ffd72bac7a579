import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { toString } from 'hast-util-to-string'
import { describe, expect, it } from 'vitest'
import { elementsIn, htmlOf, render, seeded, textsOf } from '../testing/render'
import { parseInfoString } from './info-string'
import { tokenClasses } from './theme'

const fence = (info: string, code: string): string => `\`\`\`${info}\n${code}\n\`\`\``

it.each(['', 'xtlang', 'text', 'constructor'])(
  'the language %j is plain, with every blank line',
  async (language) => {
    const { html } = await render(fence(language, '\na <b>\n\n\nc'))
    expect(html).toBe(
      `<figure data-rehype-pretty-code-figure=""><pre tabindex="0" data-language="${language || 'text'}">` +
        '<code>\na &lt;b&gt;\n\n\nc</code></pre></figure>',
    )
  },
)

it.each(['C++', 'Ruby', 'rust,ignore', 'golang', '{.python}'])('%s is highlighted', async (info) => {
  expect(await htmlOf(fence(info, 'return'))).toContain('<code><span class="k">return</span></code>')
})

it('sets the prompt of a console session apart', async () => {
  expect(await htmlOf(fence('console', '$ ls'))).toContain('<code><span class="c">$</span> ls')
})

it('gives a span to each run of a colour, and none to plain text', async () => {
  expect(await htmlOf(fence('python', 'x = "<a>" # b c'))).toContain(
    '<code>x = <span class="s">&quot;&lt;a&gt;&quot; </span><span class="c"># b c</span></code>',
  )
})

it('has titles, marked lines and words, and line numbers', async () => {
  const { html } = await render(fence('python title="<a>/b/.py" {2} showLineNumbers{9} /c/', 'a\nb\n\nc'))
  expect(elementsIn(html, 'figcaption').map(toString)).toEqual(['<a>/b/.py'])
  expect(elementsIn(html, 'mark').map(toString)).toEqual(['c'])
  expect(
    elementsIn(html)
      .filter(({ properties }) => 'dataHighlightedLine' in properties)
      .map(toString),
  ).toEqual(['b'])
  expect(elementsIn(html, 'code')[0]!.properties).toMatchObject({
    dataLineNumbers: '',
    style: 'counter-set: line 8;',
  })
  expect(elementsIn(html, 'code').map(toString)).toEqual(['a\nb\n\nc'])
})

it('keeps its title beside raw HTML, and takes an attribute list', async () => {
  expect(await htmlOf(`<hr>\n\n${fence('python title=a', 'return')}\n{:.wide}`)).toMatch(
    /class="wide"><figcaption.*>a<.*class="k"/,
  )
})

it.each([
  '<pre><code class="language-python">return</code></pre>',
  '<pre lang="python">return</pre>',
  '<pre>\n<code class="python">return</code>\n</pre>',
  '<div class="language-python"><div><pre><code><span class="x">return</span></code></pre></div></div>',
])('highlights %j in an HTML body, and converts nothing else', async (block) => {
  const html = await htmlOf(`<p>*a* "b" $c$</p>${block}`, { format: 'html' })
  expect(html).toMatch(/^<p>\*a\* "b" \$c\$<\/p>.*<figure.*<code><span class="k">return<\/span><\/code>/)
})

it('keeps the markup in a <pre> of no language', async () => {
  expect(await htmlOf('<pre>a <b>b</b></pre>')).toBe(
    '<figure data-rehype-pretty-code-figure=""><pre tabindex="0">a <b>b</b></pre></figure>',
  )
})

it('shows any code as it was written', async () => {
  const code = textsOf(['def ', 'a', '"', "'''", '#', '<b>', '&amp;', '\n', ' ', '\t', '{:.a}', '$x$', '--'])
  await fc.assert(
    fc.asyncProperty(code, fc.constantFrom('python', 'python {1}', ''), async (text, info) => {
      expect(elementsIn((await render(fence(info, text))).html, 'code').map(toString)).toEqual([text])
    }),
    seeded,
  )
})

describe('info strings', () => {
  it.each([
    ['rust,no_run', 'rust', ''],
    ['js{1,3-4}', 'js', '{1,3-4}'],
    ['c:src/a.c', 'c', 'title="src/a.c"'],
    ["sh filename='a b' linenos", 'sh', 'title="a b" showLineNumbers'],
    ['py {linenos=table,hl_lines=[2,"4-5"],linenostart=7}', 'py', '{2,4-5} showLineNumbers{7}'],
    ['{r setup, echo=FALSE}', 'r', ''],
    ['title="a"', '', 'title="a"'],
    ['js {2-999999999999}', 'js', '{2-9}'],
  ])('%s', (info, language, meta) => {
    expect(parseInfoString(info, 9)).toEqual({ language, meta })
  })

  it('never mark a line outside the block', () => {
    fc.assert(
      fc.property(textsOf([' {', '}', '-', ',', '0', '3', '77', ' hl_lines=', '"']), (info) => {
        for (const line of parseInfoString(`c ${info}`, 5).meta.match(/\d+/g) ?? [])
          expect(line).toMatch(/^[1-5]$/)
      }),
      seeded,
    )
  })
})

describe('colours', () => {
  const css = readFileSync(new URL('../../../styles/code.css', import.meta.url), 'utf8')
  const pairAfter = (start: string): string[] =>
    new RegExp(`${start}[^}]*?light-dark\\((#\\w{6}), (#\\w{6})\\)`).exec(css)!.slice(1)

  function luminance(colour: string): number {
    return [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
      const value = parseInt(colour.slice(1 + index * 2, 3 + index * 2), 16) / 255
      return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
    }, 0.05)
  }

  it.each(tokenClasses)('of .%s meet WCAG AA on plain and marked lines, light and dark', (name) => {
    for (const backgrounds of [['#f4f1ea', '#1f1e1c'], pairAfter('--marked:')]) {
      for (const [scheme, colour] of pairAfter(`\\s\\.${name}[, ]`).entries()) {
        const ratio = luminance(colour) / luminance(backgrounds[scheme]!)
        expect(Math.max(ratio, 1 / ratio)).toBeGreaterThanOrEqual(4.5)
      }
    }
  })
})
