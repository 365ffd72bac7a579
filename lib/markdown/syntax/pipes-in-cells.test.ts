import { expect, it } from 'vitest'
import { render } from '../testing/render'

async function cellsOf(rows: string): Promise<string[]> {
  const { html } = await render(`Before.\n\n${rows}\n\n[r]: https://example.org`)
  return [...html.matchAll(/<td>(.*?)<\/td>/gs)]
    .map(([, cell]) =>
      cell!.replace(/<span class="math-inline".*?x-tex">(.*?)<\/annotation>.*<\/span>/s, '⟨$1⟩'),
    )
    .filter(Boolean)
}

it.each([
  ['| $|x|$ | b |', ['⟨|x|⟩', 'b']],
  ['| $$P(a|b)$$ | `c || d` |', ['⟨P(a|b)⟩', '<code>c || d</code>']],
  [
    '| `a|b` | [c][r] |\n| d | `e|f` |',
    ['<code>a|b</code>', '<a href="https://example.org">c</a>', 'd', '<code>e|f</code>'],
  ],
  ['| `a\\|b` | c |', ['<code>a|b</code>', 'c']],
  ['| 5$ | 6$ |', ['5$', '6$']],
  ['| $5 | $6 | $7 |', ['$5', '$6', '$7']],
  ['| a | b | `c` |', ['a', 'b', '<code>c</code>']],
])('reads the row %j', async (row, cells) => {
  expect(await cellsOf(`| A | B |\n| - | - |\n${row}`)).toEqual(cells)
})

it('reads a table in a quote the same way', async () => {
  expect(await cellsOf('> | A | B |\n> | - | - |\n> | `a|b` | c |')).toEqual(['<code>a|b</code>', 'c'])
})
