import type { ServedSnapshot } from './scheduler'
import type { Publisher } from './sync-status'

// GitHub waits ten seconds for the answer to its webhook.
const timeoutMs = 8000

/** For a host with a read-only disk, which publishes by building again. No message holds the URL, a secret. */
export function deployHook(url: string | undefined, served: () => ServedSnapshot | null): Publisher {
  return {
    async trigger() {
      if (!url) return { failure: 'This host publishes by building again. Set DEPLOY_HOOK_URL.' }
      const triggeredAt = new Date().toISOString()
      const request = { method: 'POST', redirect: 'manual', signal: AbortSignal.timeout(timeoutMs) } as const
      const response = await fetch(url, request).catch(() => null)
      if (!response) return { failure: 'The deploy hook could not be reached. Check DEPLOY_HOOK_URL.' }
      await response.body?.cancel()
      if (response.ok) return { action: 'deploy', triggeredAt }
      const advice = response.status === 429 ? 'Vercel allows 60 calls an hour.' : 'Check DEPLOY_HOOK_URL.'
      return { failure: `The deploy hook answered ${response.status}. ${advice}` }
    },
    status() {
      const { revision = null, nextPublication = null } = served() ?? {}
      return { revision, syncing: false, lastAttempt: null, nextSync: null, nextPublication }
    },
  }
}
