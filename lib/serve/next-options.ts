import { availableParallelism } from 'node:os'
import type { NextConfig } from 'next'
import { isOnVercel } from '../config/environment'
import { projectPath } from '../config/project-paths'
import { IMMUTABLE, securityHeaders } from './headers'
import { GENERATED } from './internal-paths'

/** Next's options in every phase. */
export function nextOptions(basePath: string, isPreview: boolean): NextConfig {
  return {
    basePath,
    // The URL table decides how each path is spelled.
    skipTrailingSlashRedirect: true,
    skipProxyUrlNormalize: true,
    // Vercel keeps pages in a cache of its own.
    cacheHandler: isPreview || isOnVercel() ? undefined : projectPath('dist', 'cache-handler.js'),
    // Metadata belongs in the head for every reader, not only for crawlers.
    htmlLimitedBots: /.*/,
    poweredByHeader: false,
    agentRules: false,
    devIndicators: false,
    allowedDevOrigins: ['127.0.0.1'],
    logging: { incomingRequests: false },
    // `npm run typecheck` does this, and publishing a post should not wait for it.
    typescript: { ignoreBuildErrors: true },
    experimental: { cpus: availableParallelism(), agentUpgrade: false },
    outputFileTracingIncludes: {
      '/**': ['./.offprint/build.json', './.offprint/site/{current.json,snapshots/**,bodies/**}'],
    },
    headers: async () => [
      { source: '/:path*', headers: Object.entries(securityHeaders).map(([key, value]) => ({ key, value })) },
      { source: `${GENERATED}/:path*`, headers: [{ key: 'cache-control', value: IMMUTABLE }] },
    ],
  }
}
