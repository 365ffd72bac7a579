import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { problem, seeded } from '../testing/read'
import { splitFrontMatter } from './split-front-matter'

function attributesOf(map: string): unknown {
  const { frontMatter, problems } = splitFrontMatter(`${map}\n---\nBody`, 'a.md')
  expect(problems).toEqual([])
  return frontMatter?.attributes
}

function toElixir(value: unknown): string {
  if (value === null) return 'nil'
  if (typeof value === 'string') return `"${value.replace(/["\\#]/g, '\\$&')}"`
  if (Array.isArray(value)) return `[${value.map(toElixir).join(', # note\n')}]`
  if (typeof value !== 'object') return String(value)
  return `%{${Object.entries(value).map(([key, item]) => `${toElixir(key)} => ${toElixir(item)}`)}}`
}

describe('an Elixir map', () => {
  it.each([
    [String.raw`"a \"b\" \n \u00e9 \u{1F600} \x41 \#{c} # d"`, 'a "b" \n é 😀 A #{c} # d'],
    ['"a" <> "b" <>\n "c"', 'abc'],
    ["'chars'", 'chars'],
    ['"""\n    one\n      "two" \\\n    three\n    ---\n    """', 'one\n  "two" three\n---\n'],
    ['~S"""\n  #{a}\\n\n  """', '#{a}\\n\n'],
    [String.raw`~s(a "b" \) \t)`, 'a "b" ) \t'],
    [String.raw`~S|a\n#{b}|`, String.raw`a\n#{b}`],
    ['~w(a  b\n c)', ['a', 'b', 'c']],
    ['~w[a b]a', ['a', 'b']],
    ['~D[2020-01-02]', '2020-01-02'],
    ['~N[2020-01-02 03:04:05]', '2020-01-02 03:04:05'],
    ['~U[2020-01-02 03:04:05.000Z]', '2020-01-02 03:04:05.000Z'],
    ['[:a, :"b c", :ok?, true, false, nil,]', ['a', 'b c', 'ok?', true, false, null]],
    ['[1_000, -2, 1.5, 1.10]', [1000, -2, 1.5, '1.10']],
    ['{1, "a"}', [1, 'a']],
    ['[a: 1, "b c": 2]', { a: 1, 'b c': 2 }],
    ['%{:a => %{"b" => []}, c: 1}', { a: { b: [] }, c: 1 }],
  ])('reads %s', (source, value) => expect(attributesOf(`%{x: ${source}}`)).toEqual({ x: value }))

  it('may have comments anywhere', () => {
    expect(attributesOf('# first\n%{ # second\n  a: 1, # }\n  # b: 2\n} # last')).toEqual({ a: 1 })
  })

  it.each([
    ['%{title: System.cmd("ls", [])}\n---', 1, 'at `System.cmd("ls", [])}`', 'never run as code'],
    ['%{title: :os.cmd("ls")}\n---', 1, 'at `:os.cmd', 'never run as code'],
    ['%{\ntitle: "a #{b}"}\n---', 2, 'interpolation', 'Write the value out'],
    ['%{\na: 1\nb: 2}\n---', 3, 'at `b: 2}`', 'comma'],
    ['%{a: ~r/x/}\n---', 1, 'sigil ~r', '~w ~s'],
    ['%{\na: "open}\n---', 2, 'never closed', 'End it with "'],
    ['%{a: """\n  open\n}\n---', 1, 'never closed', 'End it with """'],
    ['%{a: """text"""}\n---', 1, 'follows the opening', 'next line'],
    ['%{a: "\\u{110000}"}\n---', 1, 'is not a character', 'character itself'],
    ['%{a: 1,\n---', 2, 'map is never closed', 'End it with }'],
    ['%{"a"}\n---', 1, 'has no key', 'title: "My post"'],
    ['%{a: 1}\nBody', 2, 'not followed by ---', 'Put a line ---'],
  ])('refuses %j', (text, line, message, hint) => {
    expect(splitFrontMatter(text, 'a.md')).toEqual({
      frontMatter: null,
      problems: [problem('error', line, message, hint)],
    })
  })

  it('gives back any value that is written in it', () => {
    const text = fc.string({
      unit: fc.oneof(fc.constantFrom(...'"\\#{}\n-'), fc.string({ unit: 'grapheme' })),
    })
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null)),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(text, tie('value'), { maxKeys: 3 }),
      ),
    }))
    fc.assert(
      fc.property(value, (x) => {
        expect(attributesOf(toElixir({ x }))).toEqual({ x })
      }),
      seeded,
    )
  })
})
