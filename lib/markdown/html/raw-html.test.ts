import fc from 'fast-check'
import { parse, serialize, type DefaultTreeAdapterTypes as Tree } from 'parse5'
import { describe, expect, it } from 'vitest'
import { htmlOf, render, seeded, textsOf } from '../testing/render'

it.each([
  '<iframe src="https://example.org/v" title="A" loading="lazy" allowfullscreen></iframe>',
  '<video controls src="https://example.org/a.mp4"></video>',
  '<svg viewBox="0 0 1 1"><circle r="1"><animate attributeName="r" to="2"></animate></circle></svg>',
  '<form action="https://example.org"><input name="a"><button>Go</button></form>',
  '<div style="color: red" data-a="b"><style>a > b { top: 0 }</style><my-widget></my-widget></div>',
  '<img src="data:image/svg+xml,a" alt="" loading="lazy" decoding="async">',
])('%s stays', async (body) => {
  const { html, problems } = await render(body, { format: 'html' })
  expect([html, problems]).toEqual([body, []])
  expect(await htmlOf(body)).toContain(body)
})

describe('code that would run', () => {
  const cases = [
    ['<script>run()</script>', '<script>'],
    ['<svg><script>run()</script></svg>', '<script>'],
    ['<template><script>run()</script></template>', '<script>'],
    ['<p onClick="run()">a</p>', 'The onclick attribute of <p>'],
    ['*a*{:onfocus="run()"}', 'The onfocus attribute of <em>'],
    ['[a](javascript:run())', 'The javascript: URL of <a>'],
    ['<a href=" Java&#9;Script:run()">a</a>', 'The javascript: URL of <a>'],
    ['<a href="vbscript:run()">a</a>', 'The vbscript: URL of <a>'],
    ['<svg><a xlink:href="javascript:run()"></a></svg>', 'The javascript: URL of <a>'],
    ['<button formaction="javascript:run()">a</button>', 'The javascript: URL of <button>'],
    ['<iframe src="data:text/html,run()"></iframe>', 'The data:text/html URL of <iframe>'],
    ['<object data="data:image/svg+xml,run()"></object>', 'The data:image/svg+xml URL of <object>'],
    ['<iframe srcdoc="run()"></iframe>', 'The srcdoc attribute of <iframe>'],
    ['<meta http-equiv="refresh" content="0;url=run()">', '<meta>'],
    ['<base href="https://example.org/run()">', '<base>'],
    ['<svg><a><set attributeName="href" to="javascript:run()"/></a></svg>', '<set>'],
  ]

  it.each(cases)('is removed from %s', async (body, what) => {
    const { html, problems } = await render(`Text\n\n${body}`, { bodyLine: 5 })
    expect(html).not.toContain('run()')
    expect(problems).toEqual([
      {
        severity: 'warning',
        file: 'posts/a.md',
        line: 7,
        message: `${what} was removed, because it can run code.`,
        hint: 'To keep it, put scripts: true in the front matter.',
      },
    ])
  })

  it.each(cases)('stays in %s with scripts: true', async (body) => {
    const { html, problems } = await render(body, { scripts: true })
    expect(html).toContain('run()')
    expect(problems).toEqual([])
  })
})

it.each([
  [
    'The <script> tag\n\nrest',
    '<script> is never closed.',
    'Add </script>, or put the tag in backticks to show it.',
  ],
  [
    '<iframe src="/a">\n\nrest',
    '<iframe> is never closed.',
    'Add </iframe>, or put the tag in backticks to show it.',
  ],
  ['<div><!-- a\n\nrest', 'A comment is never closed, so it hides the text after it.', 'End it with -->.'],
])('%j does not swallow the rest', async (body, message, hint) => {
  const { text, problems } = await render(body)
  expect(text).toMatch(/rest$/)
  expect(problems).toMatchObject([{ line: 1, message, hint }])
})

describe('in a page', () => {
  function* elements(node: Tree.ParentNode): Generator<Tree.Element> {
    for (const child of ('content' in node ? node.content : node).childNodes) {
      if (!('tagName' in child)) continue
      yield child
      yield* elements(child)
    }
  }

  async function expectContained(body: string, format: 'markdown' | 'html'): Promise<void> {
    const { html } = await render(body, { format })
    for (const scriptingEnabled of [true, false]) {
      const page = parse(`<!doctype html><main><article><div>${html}</div><hr></article></main>`, {
        scriptingEnabled,
      })
      const all = [...elements(page)]
      expect(
        all.filter((node) => node.tagName === 'script' || node.attrs.some(({ name }) => /^on/.test(name))),
      ).toEqual([])
      const article = all.find(({ tagName }) => tagName === 'article')!
      expect(
        article.childNodes.map(({ nodeName }) => nodeName),
        serialize(article),
      ).toEqual(['div', 'hr'])
    }
  }

  const payload = '<img src=x onerror=run()>'
  it.each([
    '</div></article></main>a',
    '<div><table><tr><td><b>a',
    '<td>a</td></div>',
    '<plaintext>a',
    '<li><table><div><li>a</table>b',
    '<noscript><div><noscript></noscript></div></noscript>',
    `<noscript><p title="</noscript>${payload}">`,
    `<svg><style>&lt;img src=x onerror=run()&gt;</style></svg>`,
    `<math><mtext><table><mglyph><style><!--</style><img title="-->${payload}">`,
    `<form><math><mtext></form><form><mglyph><style></math>${payload}`,
    `<svg></p><style><a id="</style>${payload}">`,
  ])('%s stays inside the body, and runs nothing', async (body) => {
    await expectContained(body, 'html')
    await expectContained(body, 'markdown')
  })

  it('so does any soup of tags', async () => {
    const names =
      'div p a b li table td form svg math mtext mglyph foreignObject style noscript select textarea template h2 pre iframe button'
    const pieces = [
      ...names.split(' ').flatMap((name) => [`<${name}>`, `</${name}>`]),
      payload,
      '<p title="',
      '">',
      '<!--',
      '-->',
      'a',
      '\n\n',
    ]
    await fc.assert(
      fc.asyncProperty(
        textsOf(pieces, 15),
        fc.constantFrom('markdown' as const, 'html' as const),
        expectContained,
      ),
      seeded,
    )
  })
})
