import type { Extension as TreeExtension } from 'mdast-util-from-markdown'
import type { Construct, ConstructRecord, Extension } from 'micromark-util-types'
import { matchAt } from './source-syntax'

// GFM looks for an address at the start of every word, and for a table on every line. That is a third of the time
// spent parsing, so each is tried only where the source shows that it could succeed.

const needs: Record<string, RegExp | undefined> = {
  emailAutolink: /[\w.+-]@[\w-]+\.\w/,
  wwwAutolink: /www\./i,
  protocolAutolink: /https?:\/\//i,
}
const pipeInTwoLines = /[^\n|]*(?:\n[^\n|]*)?\|/y

export function leanSyntax(extensions: Extension[], source: string): Extension[] {
  const absent = new Set(Object.keys(needs).filter((name) => !needs[name]?.test(source)))
  const lean = (record: ConstructRecord = {}): ConstructRecord => {
    const kept: ConstructRecord = {}
    for (const code in record) {
      const constructs = [record[code] ?? []].flat().filter(({ name = '' }) => !absent.has(name))
      if (constructs.length > 0)
        kept[code] = constructs.map((each) => (each.name === 'table' ? nearPipes(each, source) : each))
    }
    return kept
  }
  return extensions.map((extension) => ({
    ...extension,
    text: lean(extension.text),
    flow: lean(extension.flow),
  }))
}

/** Without GFM's second search for addresses, in a body that has none. */
export function leanTreeExtensions(
  extensions: (TreeExtension | TreeExtension[])[],
  source: string,
): TreeExtension[] {
  const hasAddress = Object.values(needs).some((pattern) => pattern?.test(source))
  return extensions.flat().filter((extension) => hasAddress || !extension.enter?.literalAutolink)
}

function nearPipes(table: Construct, source: string): Construct {
  return {
    ...table,
    tokenize(effects, ok, nok) {
      return matchAt(pipeInTwoLines, source, this.now().offset)
        ? table.tokenize.call(this, effects, ok, nok)
        : nok
    },
  }
}
