import type { Nodes } from 'mdast'
import type { Extension as TreeExtension, Transform } from 'mdast-util-from-markdown'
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

/** GFM searches the finished tree for addresses again. Most bodies have theirs in links, and can skip that. */
export function leanTreeExtensions(extensions: (TreeExtension | TreeExtension[])[]): TreeExtension[] {
  const whereNeeded =
    (transform: Transform): Transform =>
    (tree) =>
      hasBareAddress(tree) ? transform(tree) : tree
  return extensions
    .flat()
    .map((extension) =>
      extension.enter?.literalAutolink
        ? { ...extension, transforms: extension.transforms?.map(whereNeeded) }
        : extension,
    )
}

function hasBareAddress(node: Nodes): boolean {
  if (node.type === 'text') return Object.values(needs).some((pattern) => pattern?.test(node.value))
  if (node.type === 'link' || node.type === 'linkReference') return false
  return 'children' in node && node.children.some(hasBareAddress)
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
