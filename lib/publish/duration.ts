const unitMs: Record<string, number> = { '': 1000, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }

/** `90s`, `15m`, `24h` or `7d` in milliseconds. A bare number is seconds. Null for anything else. */
export function parseDuration(text: string): number | null {
  const [, amount, unit = ''] = /^(\d{1,8}(?:\.\d+)?) ?([smhd]?)$/.exec(text.trim()) ?? []
  const ms = Number(amount) * (unitMs[unit] ?? NaN)
  return ms < 8e14 ? ms : null
}
