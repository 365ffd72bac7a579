export interface CorpusPost {
  /** `2020-01-15-some-words.md` */
  name: string
  slug: string
  text: string
}

/** Mulberry32: the same corpus on every machine. */
function seeded(seed: number): () => number {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed)
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
}

const syllables = 'ba co de fi gu ha je ki lo mu na pe qui ro su ta ve wi xo za ran tel mis dor'.split(' ')

/** The word of a rank in the corpus's language, in which the commonest are the shortest. */
export function wordAt(rank: number): string {
  const rest = Math.floor(rank / syllables.length)
  return (rest > 0 ? wordAt(rest) : '') + syllables[rank % syllables.length]
}

const VOCABULARY = 20_000
const TAGS = 40
const DAY_MS = 86_400_000

/** Posts of about 900 words, each with three code blocks of its own, a table and three tags. */
export function corpus(count: number): CorpusPost[] {
  const random = seeded(1)
  const below = (limit: number): number => Math.floor(random() * limit)
  // Ranks fall off as in Zipf's law, so that search meets both common and rare words.
  const word = (): string => wordAt(Math.floor(VOCABULARY ** random()))
  const words = (length: number): string => Array.from({ length }, word).join(' ')
  const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)
  const sentence = (): string => `${capital(words(10 + below(11)))}.`
  const paragraph = (): string =>
    `${sentence()} ${capital(word())} *${words(2)}* \`${word()}\` [${words(2)}](https://example.org/${word()}) ${words(9)}. ${sentence()} ${sentence()} ${sentence()}`
  const row = (): string => `| ${word()} | ${below(1000)} | ${words(2)} |`

  return Array.from({ length: count }, (_, index) => {
    const title = capital(words(5))
    // However many posts there are, they span twenty years.
    const date = new Date(Date.UTC(2005, 0, 1) + Math.floor((index / count) * 7300) * DAY_MS)
      .toISOString()
      .slice(0, 10)
    const tags = new Set<string>()
    while (tags.size < 3) tags.add(`topic-${below(TAGS)}`)
    const sections = codeBlocks(() => `${word()}_${below(100)}`, below(1000)).map(
      (code) => `## ${capital(words(3))}\n\n${paragraph()}\n\n${paragraph()}\n\n${code}\n\n${paragraph()}`,
    )
    const table = ['| Name | Count | Note |', '| --- | ---: | --- |', row(), row(), row(), row()].join('\n')
    const body = [paragraph(), ...sections, table, paragraph()].join('\n\n')
    const slug = `post-${index + 1}`
    const text = `---\ntitle: ${title}\ndate: ${date}\ntags: [${[...tags].join(', ')}]\n---\n\n${body}\n`
    return { name: `${date}-${slug}.md`, slug, text }
  })
}

function codeBlocks(name: () => string, number: number): string[] {
  const [a, b, c, d] = [name(), name(), name(), name()]
  const blocks = {
    js: `export async function ${a}(${b}, limit = ${number}) {
  const response = await fetch(\`/api/\${${b}}\`)
  if (!response.ok) throw new Error('${c} failed')
  const ${d} = await response.json()
  // Keep the first few.
  return ${d}.filter((item) => item.size > limit).slice(0, 10)
}`,
    python: `def ${b}(${c}: list[int], scale: float = ${number}.5) -> float:
    """Return the scaled mean of ${a}."""
    total = 0
    for ${d} in ${c}:
        total += ${d} * scale  # no overflow here
    return total / len(${c}) if ${c} else 0.0`,
    rust: `fn ${c}(${d}: &[u32]) -> Option<u32> {
    let mut ${a} = Vec::with_capacity(${number});
    for value in ${d}.iter().filter(|v| **v > 0) {
        ${a}.push(value * 2);
    }
    println!("${b}: {}", ${a}.len());
    ${a}.into_iter().max()
}`,
  }
  return Object.entries(blocks).map(([language, code]) => `\`\`\`${language}\n${code}\n\`\`\``)
}

export function postFiles(folder: string, posts: readonly CorpusPost[]): Record<string, string> {
  return Object.fromEntries(posts.map(({ name, text }) => [`${folder}/${name}`, text]))
}
