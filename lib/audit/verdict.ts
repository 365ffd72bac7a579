import { kibibytes, type Budget } from './budget'
import { categories, leastScores, type Measurement } from './measurement'

export interface PageResult extends Measurement {
  name: string
  href: string
  budget?: Budget
}

/** Each score that is too low, with the audits behind it, and each budget that is exceeded. */
export function failuresOf({ href, scores, bytes, budget }: PageResult): string[] {
  const low = categories.flatMap((category) => {
    const { score, failedAudits } = scores[category] ?? { score: 100, failedAudits: [] }
    if (score >= leastScores[category]) return []
    return [`${href}: ${category} is ${score}, under ${leastScores[category]}.`, ...failedAudits].join('\n  ')
  })
  const heavy = (['page', 'script'] as const).flatMap((part) =>
    budget && bytes[part] > budget[part]
      ? `${href}: the ${part} weighs ${kibibytes(bytes[part])}, over its budget of ${kibibytes(budget[part])}.`
      : [],
  )
  return [...low, ...heavy]
}

export function formatTable(results: readonly PageResult[]): string {
  const head = ['page', ...categories, 'transferred', 'without media', 'script', 'path']
  const rows = results.map(({ name, href, scores, bytes }) => [
    name,
    ...categories.map((category) => String(scores[category]?.score ?? '-')),
    ...[bytes.all, bytes.page, bytes.script].map(kibibytes),
    href,
  ])
  const table = [head, ...rows]
  const align = (cell: string, column: number): string => {
    if (column === head.length - 1) return cell
    const width = Math.max(...table.map((row) => row[column]?.length ?? 0))
    return column === 0 ? cell.padEnd(width) : cell.padStart(width)
  }
  return table.map((row) => row.map(align).join('  ')).join('\n')
}
