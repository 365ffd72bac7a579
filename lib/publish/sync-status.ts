import { z } from 'zod'

const problem = z.object({
  severity: z.enum(['error', 'warning']),
  file: z.string(),
  line: z.number().nullable(),
  message: z.string(),
  hint: z.string().optional(),
})

const attempt = z.object({
  startedAt: z.iso.datetime(),
  finishedAt: z.iso.datetime(),
  ok: z.boolean(),
  problems: z.array(problem),
})

/** The answer to `GET /api/sync`. */
export const syncStatus = z.object({
  /** Of the snapshot that is being served. */
  revision: z.string().nullable(),
  syncing: z.boolean(),
  /** The last sync that has finished. */
  lastAttempt: attempt.nullable(),
  nextSync: z.iso.datetime().nullable(),
  nextPublication: z.string().nullable(),
})

/** The answer to a `POST /api/sync` that is acted on. */
export const syncReceipt = z.object({
  action: z.enum(['sync', 'deploy']),
  /** A sync that starts later than this has seen all that was pushed before the request. */
  triggeredAt: z.iso.datetime(),
})

export type SyncAttempt = z.infer<typeof attempt>
export type SyncStatus = z.infer<typeof syncStatus>
export type SyncReceipt = z.infer<typeof syncReceipt>

/** What stands behind `/api/sync`: this server's own scheduler, or a host's deploy hook. */
export interface Publisher {
  trigger(): Promise<SyncReceipt | { failure: string }>
  /** Hears of a trigger that was over the rate limit, since GitHub does not send it again. */
  postpone?(delayMs: number): void
  status(): SyncStatus
}
