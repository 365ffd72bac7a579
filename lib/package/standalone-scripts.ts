import path from 'node:path'

// Each of these is valid both as CommonJS and as a module, since the package.json beside it may say either.

export function serverScript(nextServer: string): string {
  return `// Next would listen on HOSTNAME, which shells and containers set for reasons of their own.
process.env.HOSTNAME = process.env.HOST || '127.0.0.1'
import(${JSON.stringify(`./${nextServer.split(path.sep).map(encodeURIComponent).join('/')}`)})
`
}

/** For an image that has no curl, and a site whose base path the image does not know. */
export function healthCheckScript(basePath: string): string {
  return `// Exits with 0 if the server answers that it is well, and with 1 otherwise.
const host = (process.env.HOST || '127.0.0.1').replace(/^0\\.0\\.0\\.0$/, '127.0.0.1').replace(/^::$/, '::1')
const origin = \`http://\${host.includes(':') ? \`[\${host}]\` : host}:\${process.env.PORT || 3000}\`
fetch(origin + ${JSON.stringify(`${basePath}/api/health`)}, { signal: AbortSignal.timeout(4000) }).then(
  ({ ok }) => process.exit(ok ? 0 : 1),
  () => process.exit(1),
)
`
}
