import fc from 'fast-check'
import { stringify as toToml } from 'smol-toml'
import { describe, expect, it } from 'vitest'
import { stringify as toYaml } from 'yaml'
import { problem, seeded } from '../testing/read'
import { splitFrontMatter } from './split-front-matter'

type Fields = Record<string, string>

const writers: Record<string, (fields: Fields) => string> = {
  yaml: (fields) => `---\n${toYaml(fields)}---`,
  toml: (fields) => `+++\n${toToml(fields)}\n+++`,
  json: (fields) => JSON.stringify(fields, null, 2),
  sections: (fields) =>
    [...Object.entries(fields).map(([key, value]) => `==${key}==\n${value}`), '==body=='].join('\n'),
  'key-value': (fields) =>
    [...Object.entries(fields).map(([key, value]) => `${key}: ${value}`), 'delimiter'].join('\n'),
}

const syntax = fc.constantFrom(
  ...'--- +++ ;;; %{ { } [ ] " """ \' \\ # : , = => *a &a <<: ~w( ~D[ ) ==title== ==body== delimiter title: a 1 ? | !x -'.split(
    ' ',
  ),
  ...['\n', '\n', ' ', '\t'],
)

describe('splitFrontMatter', () => {
  it.each(Object.entries(writers))('gives back any fields and body written as %s', (dialect, write) => {
    const text = fc.string({ unit: 'grapheme' }).map((middle) => `a${middle}z`)
    const fields = fc.dictionary(fc.stringMatching(/^x[a-z_]{0,6}$/), text, { minKeys: 1 })
    const body = fc.string({ unit: syntax }).map((rest) => `Body ${rest.replaceAll('==title==', '')}`)
    fc.assert(
      fc.property(fields, body, (attributes, body) => {
        const header = write(attributes)
        const { frontMatter } = splitFrontMatter(`${header}\n${body}`, 'a.md')
        expect(frontMatter).toMatchObject({
          dialect,
          attributes,
          body,
          bodyLine: header.split('\n').length + 1,
        })
        for (const [key, line] of frontMatter!.lines) expect(header.split('\n')[line - 1]).toContain(key)
      }),
      { ...seeded, numRuns: 100 },
    )
  })

  it('gives JSON fields, or an error on a line of the file, for any jumble of syntax', () => {
    const frames = fc.constantFrom(
      '---\n@\n---',
      '---\na: @\n---',
      '+++\na = @\n+++',
      '%{a: @}\n---',
      '{"a": @}',
      '@',
    )
    fc.assert(
      fc.property(frames, fc.string({ unit: syntax, maxLength: 10 }), (frame, jumble) => {
        const text = frame.replace('@', () => jumble)
        const { frontMatter, problems } = splitFrontMatter(text, 'a.md')
        if (frontMatter)
          expect(JSON.parse(JSON.stringify(frontMatter.attributes))).toEqual(frontMatter.attributes)
        else expect(problems).toEqual([expect.objectContaining({ severity: 'error' })])
        for (const { line } of problems) expect(text.split('\n')[line! - 1]).toBeDefined()
      }),
      { ...seeded, numRuns: 2000 },
    )
  })

  it.each([
    ['empty front matter', '---\n---\nBody', {}],
    ['only comments', '---\n# note\n---\nBody', {}],
    ['quoted text that runs on', '---\na: "one\ntwo"\nb: [\n1,\n]\n---\nBody', { a: 'one two', b: [1] }],
    ['a rule inside block text', '---\na: |\n  ---\n---\nBody', { a: '---\n' }],
    ['anchors and merges', '---\na: &a {b: 1}\n<<: *a\n---\nBody', { a: { b: 1 }, b: 1 }],
    ['tags of other languages', '---\na: !!js/function "f()"\nb: ! "c"\n---\nBody', { a: 'f()', b: 'c' }],
    [
      'numbers that JSON cannot hold',
      '---\na: .inf\nb: 1234567890123456789\n---\nBody',
      { a: 'Infinity', b: '1234567890123456789' },
    ],
    [
      'TOML dates and tables',
      '+++\na = 2020-01-02T03:04:05+01:00 # c\n[b]\nc = 1\n+++\nBody',
      { a: '2020-01-02T03:04:05+01:00', b: { c: 1 } },
    ],
    ['a number as a TOML title', '+++\ntitle = 1.10\n+++\nBody', { title: '1.10' }],
    ['JSON with braces in text', '{"a": "}\\"", "title": 1.10,}\nBody', { a: '}"', title: '1.10' }],
    ['a value that runs on', 'title: "A"\nx: one\n  two\ndelimiter\nBody', { title: 'A', x: 'one two' }],
    ['tags with spaces', '==tags==\nsoftware design\n==body==\nBody', { tags: ['software design'] }],
  ])('reads %s', (_, text, attributes) => {
    const { frontMatter, problems } = splitFrontMatter(text, 'a.md')
    expect([frontMatter?.attributes, frontMatter?.body, problems]).toEqual([attributes, 'Body', []])
  })

  it('reads sections after the body, but not those that the body only shows', () => {
    const body = '```\n==tags==\n```\n==title==\n==marked==\n'
    const { frontMatter } = splitFrontMatter(`==title==\nA\n==body==\n${body}==tags==\na, b`, 'a.md')
    expect(frontMatter).toMatchObject({ attributes: { title: 'A', tags: ['a', 'b'] }, body })
  })

  it.each([
    ['title: A\nTitle: B', 'B', 3, 'also set on line 2', 'Remove one'],
    ['title: A\ntitle: B', 'B', 3, 'also set on line 2', 'Remove one'],
    ['title: Issue #5', 'Issue', 2, '"#5" as a comment', 'title: "Issue #5"'],
  ])('warns of text lost in %j', (fields, title, line, message, hint) => {
    expect(splitFrontMatter(`---\n${fields}\n---\n`, 'a.md')).toMatchObject({
      frontMatter: { attributes: { title } },
      problems: [problem('warning', line, message, hint)],
    })
  })
})
