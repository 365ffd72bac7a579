import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { problem, read, readClean } from './testing/read'

const body = 'Crème brûlée.\n\n---\n\nAfter the rule.\n'
const json =
  '{\n\t"title": "Café: 1.10",\n\t"date": "2020-01-02",\n\t"tags": ["a", "b c"],\n\t"draft": true\n}'
const yaml = 'title: "Café: 1.10"\ndate: 2020-01-02\ntags: [a, b c]\ndraft: true'
const toml = 'title = "Café: 1.10"\ndate = 2020-01-02\ndraft = true'

const headers = {
  YAML: `---\n${yaml}\n---`,
  'YAML, untidy': `\n\n--- \nTitle: 'Café: 1.10'\nDATE: Jan 2, 2020\nTags: a, b c\nPublished: no\n...`,
  'YAML, with no opening fence': `${yaml}\n---`,
  'YAML, long fences': `-----\n${yaml}\n-----`,
  TOML: `+++\n${toml}\ntags = ["a", "b c"]\n+++`,
  'TOML, with taxonomies': `---toml\n${toml}\n[taxonomies]\ntags = ["a", "b c"]\n---`,
  JSON: json,
  'JSON, then a rule': `${json}\n---`,
  'JSON, in dashes': `---json\n${json}\n---`,
  'JSON, in semicolons': `;;;\n${json.slice(2, -2)}\n;;;`,
  Elixir: '%{title: "Café: 1.10", date: ~D[2020-01-02], tags: [:a, "b c"], draft: true}\n---',
  sections: '==title==\nCafé: 1.10\n\n==date==\n2020-01-02\n==tags==\na, b c\n==draft==\ntrue\n\n==body==',
  'key: value': 'title: Café: 1.10\ndate: 2020-01-02\n\ntags: a, b c\ndraft: yes\ndelimiter',
}

const encodings: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16LE with a mark': (text) => iconv.encode(text, 'utf16le', { addBOM: true }),
  'UTF-16BE': (text) => iconv.encode(text, 'utf16be'),
  'Windows-1252': (text) => iconv.encode(text, 'win1252'),
}

describe.each(Object.entries(headers))('one post in %s', (_, header) => {
  it.each(Object.entries(encodings))('is the same in %s', async (name, encode) => {
    const text = `${header}\n\n${body}`
    const { documents, problems } = await read(encode(text))
    const clean = await readClean(`${headers.YAML}\n${body}`)
    expect(clean).toMatchObject({
      title: 'Café: 1.10',
      date: '2020-01-02T00:00:00Z',
      tags: ['a', 'b c'],
      draft: true,
      body,
    })
    expect(documents).toEqual([
      { ...clean, bodyLine: header.split('\n').length + 2, fieldLines: expect.anything() },
    ])
    expect(text.split('\n')[documents[0]!.fieldLines.tags! - 1]).toMatch(/tags/i)
    expect(problems.map(({ message }) => message)).toEqual(
      name === 'Windows-1252' ? [expect.stringContaining(name)] : [],
    )
  })
})

describe('a file with no front matter', () => {
  it('is left out, with a warning, if it is empty', async () => {
    expect(await read(' \n')).toEqual({
      documents: [],
      problems: [problem('warning', null, 'is empty', 'delete it')],
    })
  })

  it.each([
    '{{ x }} opens it.',
    '{% include a.html %}',
    '{:toc}',
    'Write:\n\n```\n---\ntitle: A\n---\n```',
    '{red or blue}',
    '==Highlighted==',
    'Note: this is prose.',
    'Note: prose\nabout the word\ndelimiter',
    '-----\nAfter a rule.',
    '# Maps\n\n%{a: 1} is one.',
  ])('keeps %j as its body', async (text) => {
    const document = await readClean(text, { path: 'tips/a.md' })
    expect(document.body).toBe(text.replace('# Maps\n\n', ''))
  })
})

describe('front matter that cannot be read', () => {
  const bomb = [
    'a0: &a0 [x, x]',
    ...[1, 2, 3, 4, 5].map((n) => `a${n}: &a${n} [${`*a${n - 1}, `.repeat(9)}]`),
  ]

  it.each([
    ['---\nlayout: a\ntitle: Elixir: a tour\n---', 3, 'not valid YAML', 'title: "Elixir: a tour"'],
    ['---\ntitle: [WIP] Notes\n---', 2, 'not valid YAML', 'title: "[WIP] Notes"'],
    ["---\ntitle: 'It's here'\n---", 2, 'not valid YAML', `title: "It's here"`],
    ['---\ntitle: `code` first\n---', 2, 'not valid YAML', 'title: "`code` first"'],
    ['---\ntitle: *Stars*\n---', 2, 'as an alias', '"*Stars*"'],
    ['---\ntitle: "Open\ndate: 2020-01-01\n---', 2, 'Missing closing', 'Close the quote'],
    ['---\ntitle: A\ntags: [a, b\ndraft: true\n---', 3, 'not valid YAML', 'Close the list'],
    ['---\ntitle: A\ndraft:true\n---', 3, 'not valid YAML', 'draft: true'],
    ['---\ntags:\n\t- a\n---', 3, 'Tabs', 'spaces'],
    ['---\ntitle:A\n---', 2, 'holds no fields', 'space after the colon'],
    ['---\ntitle = "A"\n---', 2, 'holds no fields', '+++'],
    ['\n---\ntitle: A\n\nBody', 2, 'never closed', 'Add a line ---'],
    ['—\ntitle: A\n—', 1, 'typographic dash', '---'],
    ['---js\n{ title: process.exit() }\n---', 1, 'never runs code', 'YAML'],
    ['Title: A\nDate: 2020-01-01\n\nBody', 1, 'nothing marks them', '--- before and one after'],
    ['title: A\ndraft: true\n\nBody\n---', 1, 'nothing marks them', '--- before and one after'],
    ['---\n---\ntitle: A\n---\nBody', 3, 'nothing marks them', 'one line ---'],
    ['<!-- note -->\n---\ndraft: true\n---\nBody', 2, 'not at the top', 'Remove what comes before'],
    ['```markdown\n---\ntitle: A\n---\nBody\n```', 2, 'not at the top', 'Remove what comes before'],
    ['+++\ndraft = true\ntitle = A\n+++', 3, 'not valid TOML', 'title = "My post"'],
    ['+++\ntitle = "A"\ndate = 2023-02-30\n+++', 3, 'date', 'a day that exists'],
    ['{\n"title": "A"\n"draft": true\n}', 3, 'not valid JSON', 'comma'],
    ['{\n"title": "A"\n\nBody', 1, 'never closed', 'End it with }'],
    ['==title==\nA\n\nBody', 1, 'no ==body==', 'Add a line ==body=='],
    ['title: A\noops\ndelimiter\nBody', 2, 'is not a field', 'indent the line'],
    [`---\n${bomb.join('\n')}\n---`, 2, 'more than 100 copies', 'fewer aliases'],
    [`---\na: &a 1\nb: [${'*a, '.repeat(101)}]\n---`, 3, 'more than 100 copies', 'fewer aliases'],
    ['---\na: &a [*a, *a]\n---', 2, 'more than 32 deep', 'contain itself'],
    [`---\na: ${'['.repeat(40)}${']'.repeat(40)}\n---`, 2, 'more than 32 deep', 'Flatten'],
    [`---\na: ${'['.repeat(9000)}${']'.repeat(9000)}\n---`, 2, 'more than 32 deep', 'Flatten'],
    [`+++\na = ${'['.repeat(9000)}${']'.repeat(9000)}\n+++`, 2, 'more than 32 deep', 'Flatten'],
    [`%{a: ${'['.repeat(9000)}`, 1, 'more than 32 deep', 'Flatten'],
    [`---\na: ${'x'.repeat(200_000)}\n---`, 1, 'longer than 200,000', 'to the body'],
    ['x'.repeat(5_000_001), null, 'larger than the 5 MB', 'Split it'],
  ])('is refused, case %#', async (text, line, message, hint) => {
    expect(await read(text)).toEqual({ documents: [], problems: [problem('error', line, message, hint)] })
  })
})
