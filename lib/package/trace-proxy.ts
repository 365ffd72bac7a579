import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { buildRecordFile, readBuildRecord } from '../config/build-record'
import { builtStoreDir } from '../config/project-paths'
import { StoreLayout } from '../site/store-layout'

/** Adds what the proxy reads to its file trace, which `outputFileTracingIncludes` does not reach. */
export function traceProxyFiles(distDir: string): void {
  const record = readBuildRecord()
  if (!record) return
  const store = new StoreLayout(builtStoreDir())
  const needed = [
    buildRecordFile(),
    store.pointer,
    store.snapshot(record.snapshotId, 'site.json'),
    store.snapshot(record.snapshotId, 'routes.json'),
    // It says that the proxy is CommonJS, in a project that is not.
    path.join(distDir, 'package.json'),
  ]
  const serverDir = path.join(distDir, 'server')
  const traceFile = path.join(serverDir, 'middleware.js.nft.json')
  const trace = JSON.parse(readFileSync(traceFile, 'utf8')) as { files: string[] }
  // At the end, because the trace's other lists refer to its files by position.
  const files = [...new Set([...trace.files, ...needed.map((file) => path.relative(serverDir, file))])]
  writeFileSync(traceFile, JSON.stringify({ ...trace, files }))
}
