import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { htmlOf, render, seeded, textsOf } from '../testing/render'
import { parseAttributeList } from './attribute-list'

function renders(cases: [string, string][]): void {
  it.each(cases)('%j', async (body, html) => {
    expect(await htmlOf(body)).toBe(html)
  })
}

describe('attribute lists', () => {
  renders([
    ['Text\n{:.note #n}', '<p class="note" id="n">Text</p>'],
    ['One\n\n{: .a}\n{: .b}\n\nTwo', '<p>One</p><p class="a b">Two</p>'],
    ['Text\n{:.a}\n{:title="--\\"b\\" *c*"}', '<p class="a" title="--&quot;b&quot; *c*">Text</p>'],
    ['> Quote\n{:.a}', '<blockquote class="a"><p>Quote</p></blockquote>'],
    ['- {:.a}One\n- Two\n  {:.b}\n{:.c}', '<ul class="c"><li class="a">One</li><li class="b">Two</li></ul>'],
    [
      '*a*{:.b}{:.c} [d](/e){:target="_blank"}',
      '<p><em class="b c">a</em> <a href="/e" target="_blank">d</a></p>',
    ],
    ['{:.a #b}\n<div class="c">d</div>', '<div id="b" class="a c">d</div>'],
    ['{:big: .a}\n\nText\n{:big}', '<p class="a">Text</p>'],
    ['{:ok, state} {:ok} a{:.b} `c{:.d}`', '<p>{:ok, state} {:ok} a{:.b} <code>c{:.d}</code></p>'],
  ])

  it('warn when there is nothing to apply them to', async () => {
    expect((await render('Text\n\n{:.a}')).problems).toMatchObject([
      {
        line: 3,
        message: 'The attribute list {:.a} applies to nothing.',
        hint: 'Put it on the line just after its paragraph, heading or other block.',
      },
    ])
  })

  it('read back any values', () => {
    const pairs = fc.array(fc.tuple(fc.stringMatching(/^[a-z][a-z-]{0,5}$/), textsOf([...'a "\'}.#='])), {
      minLength: 1,
    })
    fc.assert(
      fc.property(pairs, (attributes) => {
        const text = attributes
          .map(([name, value]) => `${name}="${value.replace(/["}]/g, '\\$&')}"`)
          .join(' ')
        expect(parseAttributeList(text)).toEqual({ attributes, names: [] })
      }),
      seeded,
    )
  })
})

describe('Markdown in HTML', () => {
  renders([
    ['<div markdown="1">\n*a*\n</div>', '<div><p><em>a</em></p></div>'],
    ['<p markdown="1">*a*</p>', '<p><em>a</em></p>'],
    ['<div markdown="span">*a*</div>', '<div><em>a</em></div>'],
    [
      '<div>\n    <div markdown=1>\n        - [a]\n\n        b\n    </div>\n</div>\n\n[a]: /c',
      '<div>\n    <div><ul><li><a href="/c">a</a></li></ul><p>b</p></div></div>',
    ],
    [
      '> <div markdown="1">\n> *a*\n>\n> b\n> </div>',
      '<blockquote><div><p><em>a</em></p><p>b</p></div></blockquote>',
    ],
    ['<div>\n*a*\n</div>', '<div>\n*a*\n</div>'],
    ['<details>\n\n*a*\n\n</details>', '<details><p><em>a</em></p></details>'],
    ['<div>a</div>\n*b*', '<div>a</div><p><em>b</em></p>'],
    ['<div>\n\n    <p>a</p>\n\n</div>', '<div><p>a</p></div>'],
    ['<div id="a" />\n\nb', '<div id="a"></div><p>b</p>'],
  ])

  it('keeps its lines', async () => {
    const { references } = await render('[x]: y\n\n<div markdown="1">\n\n[a](b)\n</div>')
    expect(references).toEqual([{ kind: 'link', url: 'b', line: 5 }])
  })

  it('loses no text, however the tags are paired', async () => {
    const pieces = [
      '<div markdown="1">',
      '<p markdown="1">',
      '<div>',
      '</div>',
      '</p>',
      '<hr>',
      'x',
      '\n',
      '\n\n',
      '    ',
      '> ',
    ]
    await fc.assert(
      fc.asyncProperty(textsOf(pieces), async (body) => {
        expect((await render(body)).text.split('x').length).toBe(body.split('x').length)
      }),
      seeded,
    )
  })
})

describe('definition lists', () => {
  renders([
    [
      'A\n*B*\n: one\n: two\n\nC\n: three',
      '<dl><dt>A</dt><dt><em>B</em></dt><dd>one</dd><dd>two</dd><dt>C</dt><dd>three</dd></dl>',
    ],
    [
      'A\n\n:   one\n\n    - two\n\nAfter',
      '<dl><dt>A</dt><dd><p>one</p><ul><li>two</li></ul></dd></dl><p>After</p>',
    ],
    [': no term', '<p>: no term</p>'],
    ['A\n:smile:', '<p>A\n:smile:</p>'],
  ])

  it('lose no text', async () => {
    await fc.assert(
      fc.asyncProperty(
        textsOf([': ', ':', 'x', '\n', '\n\n', '  ', '\t', '- ', '> ', '|', '|-|']),
        async (body) => {
          expect((await render(body)).text.split('x').length).toBe(body.split('x').length)
        },
      ),
      seeded,
    )
  })
})

describe('the rest', () => {
  renders([
    ['a\n\n{::comment}\nb\n\n# c\n{:/comment}\n\nd{::comment}e{:/}f', '<p>a</p><p>df</p>'],
    ['{::nomarkdown}\n*a*\n{:/}', '*a*'],
    [
      'C++ and HTML, not XHTML\n\n*[HTML]: Markup\n*[C++]:',
      '<p><abbr>C++</abbr> and <abbr title="Markup">HTML</abbr>, not XHTML</p>',
    ],
    ['- a\n^\n- b', '<ul><li>a</li></ul><ul><li>b</li></ul>'],
    ['[a](my talk.pdf) [sic](as they say)', '<p><a href="my%20talk.pdf">a</a> [sic](as they say)</p>'],
    ['<i>____</i> by <i>____</i>', '<p><i>____</i> by <i>____</i></p>'],
    [
      '| a | *b* |\n| c | d',
      '<div class="table-box" tabindex="0"><table><tbody><tr><td>a</td><td><em>b</em></td></tr><tr><td>c</td><td>d</td></tr></tbody></table></div>',
    ],
    [
      '|a|b|\n|-+-:|\n|c|d|',
      '<div class="table-box" tabindex="0"><table><thead><tr><th>a</th><th align="right">b</th></tr></thead><tbody><tr><td>c</td><td align="right">d</td></tr></tbody></table></div>',
    ],
    ['| a verse\n| with bars', '<p>| a verse\n| with bars</p>'],
  ])

  it('warns of an option that has no effect', async () => {
    const { html, problems } = await render('{::options parse_block_html="true" /}')
    expect(html).toBe('')
    expect(problems).toMatchObject([
      {
        message: 'The kramdown option parse_block_html has no effect.',
        hint: 'Put markdown="1" on each element that holds Markdown.',
      },
    ])
  })
})
