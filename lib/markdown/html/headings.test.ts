import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { createHeadingIds } from '../heading-id'
import { elementsIn, htmlOf, render, seeded, textsOf } from '../testing/render'

describe('ids', () => {
  it.each([
    ['## 1. What is C++?', ['1-what-is-c']],
    ['## Größe & Maß', ['größe--maß']],
    ['## A\n## A\n## A', ['a', 'a-1', 'a-2']],
    ['## A\n## A\n## A-1', ['a', 'a-1', 'a-1-1']],
    ['## "It\'s" -- `--a_b` [c](d)', ['its----a_b-c']],
    ['## 安装 指南\n## 🎉', ['安装-指南', 'section']],
    ['## A\n## B {#a}\n## C\n{:#d}', ['a-1', 'a', 'd']],
    ['<h2>A</h2>\n\n## A\n\n<a name="b"></a>', ['a-1', 'a', 'b']],
  ])('of %j', async (body, ids) => {
    expect((await render(body)).anchors).toEqual(ids)
    expect((await render(body, { smartPunctuation: false })).anchors).toEqual(ids)
  })

  it('start afresh in each body', async () => {
    const bodies = await Promise.all([render('## Setup'), render('## Setup')])
    expect(bodies.map(({ anchors }) => anchors)).toEqual([['setup'], ['setup']])
  })

  it('are distinct, whatever the headings', () => {
    fc.assert(
      fc.property(fc.array(textsOf(['a', 'A', '-1', ' ', '?'], 3)), (texts) => {
        const ids = texts.map(createHeadingIds(['a']))
        expect(new Set(['a', '', ...ids]).size).toBe(texts.length + 2)
      }),
      seeded,
    )
  })
})

describe('headings', () => {
  it.each([
    ['## A', '<h2 id="a"><a class="anchor" href="#a">A</a></h2>'],
    ['## [A](/b)', '<h2 id="a"><a href="/b">A</a><a class="anchor" href="#a" aria-label="A"></a></h2>'],
    ['<div><a href="/b"><h2>A</h2></a></div>', '<a href="/b"><h2 id="a">A</h2></a>'],
    ['# The *Title*\n\nText', '<span id="the-title"></span><p>Text</p>'],
  ])('%j', async (body, html) => {
    expect(await htmlOf(body)).toContain(html)
  })

  it.each([
    ['# A\n## B\n###### C', ['h2', 'h3', 'h6']],
    ['# The title\n## B', ['h2']],
    ['Text\n\n# The title\n## B', ['h2', 'h3']],
    ['## A\n### B', ['h2', 'h3']],
  ])('of %j rank below the title', async (body, ranks) => {
    expect((await htmlOf(body)).match(/(?<=<)h\d/g)).toEqual(ranks)
  })
})

it('gives screen readers an outline with no gaps', async () => {
  const headings = elementsIn(await htmlOf('### A\n##### B\n## C\n#### D')).filter(
    ({ tagName }) => tagName !== 'a',
  )
  expect(headings.map(({ tagName, properties }) => [tagName, properties.ariaLevel])).toEqual([
    ['h3', 2],
    ['h5', 3],
    ['h2', undefined],
    ['h4', 3],
  ])
})

describe('the table of contents', () => {
  const sections = '## A\n### B\n#### C\n## D\n## E\n'
  const long = sections + 'word '.repeat(1200)

  it.each([
    ['a short body', sections, null, ''],
    ['a long body', long, null, '#a #b #d #e'],
    ['a long body with few headings', `## A\n${'word '.repeat(1200)}`, null, ''],
    ['toc: false', long, false, ''],
    ['toc: true', '## A', true, '#a'],
    ['toc: true and no heading', 'Text', true, ''],
    ['{:toc}', `* Dropped\n{:toc}\n\n${sections}{:.no_toc}`, null, '#a #b #c #d'],
    ['toc_levels', `{::options toc_levels="2..2" /}\n\n{:toc}\n\n${sections}`, null, '#a #d #e'],
  ])('of %s', async (_, body, toc, links) => {
    const html = await htmlOf(body, { toc })
    const nav = /<nav.*<\/nav>/.exec(html)?.[0] ?? ''
    expect(
      elementsIn(nav, 'a')
        .map(({ properties }) => properties.href)
        .join(' '),
    ).toBe(links)
    expect(html).not.toContain('Dropped')
  })

  it('nests, stands where it was put, and repeats no link or id', async () => {
    expect(await htmlOf('Intro\n\n1. x\n{:toc}\n\n## [A](/b) `c`[^1]\n### D\n\n[^1]: e')).toContain(
      '<p>Intro</p><nav id="markdown-toc" class="toc" aria-label="Contents"><ol><li><a href="#a-c">A <code>c</code></a>' +
        '<ol><li><a href="#d">D</a></li></ol></li></ol></nav>',
    )
  })
})
