import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { parseSiteConfig } from './parse-site-config'
import { keysAt } from './site-schema'

const parse = (text: string, siteUrl: string | null = null) =>
  parseSiteConfig([{ label: 'site.yml', text }], siteUrl)

describe('site.yml', () => {
  test.each(['', '# only a comment\n', '---\n', 'title:\nnavigation:\n'])('%j gives the defaults', (text) => {
    const { config, problems } = parse(text)
    expect(problems).toEqual([])
    expect(config).toMatchObject({
      origin: 'http://localhost:3000',
      basePath: '',
      language: 'en',
      timezone: 'UTC',
      pageSize: 10,
    })
    expect(config.collections.map(({ name, permalink, index }) => [name, permalink, index])).toEqual([
      ['posts', '/posts/:slug', '/posts'],
      ['tips', '/tips/:slug', '/tips'],
      ['pages', '/:slug', null],
    ])
  })

  test.each([
    ['title: 1984', { title: '1984' }],
    [
      'title: 007\nrepository: { url: https://a.example, branch: 2.0 }',
      { title: '007', repository: { branch: '2.0' } },
    ],
    ['language: zh_Hans_CN', { language: 'zh-Hans-CN' }],
    ['author: Ada Lovelace', { title: 'Ada Lovelace', author: { name: 'Ada Lovelace', aliases: [] } }],
    ['url: https://example.org/notes/', { origin: 'https://example.org', basePath: '/notes' }],
    [
      'pageSize:\u00A0"5"\nmarkdown: { smartPunctuation: no }',
      { pageSize: 5, markdown: { smartPunctuation: false } },
    ],
    ['language: pt_BR', { language: 'pt-BR' }],
    ['words: { older: Älter }', { words: { older: 'Älter', newer: 'Newer' } }],
    [
      'redirects:\n  /a: /b\n  c: https://example.org/',
      {
        redirects: [
          { from: '/a', to: '/b', line: 2 },
          { from: '/c', line: 3 },
        ],
      },
    ],
    ['redirects:\n  - { from: /a, to: /b }', { redirects: [{ from: '/a', to: '/b', line: 2 }] }],
    ['repository: https://github.com/o/r', { repository: { branch: 'main', folder: 'content' } }],
    ['navigation:\n  - { label: CV, href: /cv }', { navigation: [{ title: 'CV', url: '/cv' }] }],
  ])('%j', (text, expected) => {
    expect(parse(text)).toMatchObject({ config: expected, problems: [] })
  })

  test('a declared collection needs only its name', () => {
    expect(parse('collections:\n  talks:\n').config.collections[0]).toEqual({
      name: 'talks',
      title: 'Talks',
      glob: 'talks/**',
      permalink: '/talks/:slug',
      required: [],
      index: '/talks',
      feed: true,
    })
  })

  test('SITE_URL wins over url', () => {
    expect(parse('url: https://a.example', 'https://b.example').config.origin).toBe('https://b.example')
  })

  test("a later folder's keys win", () => {
    const files = [
      { label: 'a/site.yml', text: 'title: A\npageSize: 3' },
      { label: 'b/site.yml', text: 'title: B' },
    ]
    expect(parseSiteConfig(files).config).toMatchObject({ title: 'B', pageSize: 3 })
  })

  test.each([
    ['title: A\npageSize: 0', 2, '`pageSize` cannot be 0.', 'Write a whole number, 1 or more.'],
    ['url: example.org', 1, '`url` cannot be "example.org".', 'https://example.org'],
    ['timezone: Sydney', 1, '`timezone` cannot be "Sydney".', 'Europe/Berlin'],
    ['title: A: B', 1, 'not valid YAML', 'title: "A: B"'],
    ['- a\n- b', 1, 'holds no keys', 'title: My site'],
    ['navigation:\n  - title: A', 2, '`navigation.url` has no value.', 'such as /about'],
    ['links:\n  - { title: A, url: "javascript:alert(1)" }', 2, '`links.url` cannot be', 'such as /about'],
    ['collections:\n  talks:\n    permalink: /t/:name', 3, 'collections.talks.permalink', ':slug'],
    ['theme:\n  light:\n    accent: "red;}body{display:none"', 3, 'theme.light.accent', 'CSS colour'],
    ['redirects:\n  /a: /b\n  /a: /c', 3, 'The key `/a` is set twice', 'line 2'],
    ['redirects:\n  /a: https://example .org', 2, '`redirects./a` cannot be', 'whole address'],
    ['redirects:\n  /a: //', 2, '`redirects./a` cannot be', 'whole address'],
    ['a: &a [*a]', null, 'aliases cannot be read', 'fewer aliases'],
  ])('%j is an error', (text, line, message, hint) => {
    expect(parse(text).problems[0]).toEqual({
      severity: 'error',
      file: 'site.yml',
      line,
      message: expect.stringContaining(message),
      hint: expect.stringContaining(hint),
    })
  })

  test('reports every wrong key, and keeps the right ones', () => {
    const { config, problems } = parse('title: Kept\npageSize: many\nlanguage: "!"')
    expect(problems.map(({ line }) => line).sort()).toEqual([2, 3])
    expect(config).toMatchObject({ title: 'Kept', pageSize: 10, language: 'en' })
  })

  test.each([
    ['page_size: 5', 'pageSize'],
    ['feed:\n  limt: 5', 'limit'],
    ['collections:\n  talks:\n    permlink: /t/:slug', 'permalink'],
  ])('%j warns and suggests %s', (text, meant) => {
    expect(parse(text).problems).toMatchObject([{ severity: 'warning', hint: `Did you mean \`${meant}\`?` }])
  })

  test('the manual names every key', () => {
    const manual = readFileSync('docs/configuration.md', 'utf8')
    expect(keysAt([]).filter((key) => !manual.includes(`\`${key}`))).toEqual([])
  })
})
