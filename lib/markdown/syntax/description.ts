import type { Extension as TreeExtension } from 'mdast-util-from-markdown'
import { blankLine } from 'micromark-core-commonmark'
import { factorySpace } from 'micromark-factory-space'
import type { Construct, Extension } from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    description: 'description'
    descriptionMarker: 'descriptionMarker'
    descriptionIndent: 'descriptionIndent'
  }
}

const colon = 58
const spaceAndTab = new Set<number | null>([32, -2])
const smallestIndent = 2

/** `: text` holds blocks as a list item does: its later lines are indented. */
const description: Construct = {
  name: 'description',
  tokenize(effects, ok, nok) {
    return (code) => {
      const { column } = this.now()
      effects.enter('description', { _container: true })
      effects.enter('descriptionMarker')
      effects.consume(code)
      effects.exit('descriptionMarker')
      const atContent: typeof ok = (first) => {
        if (this.containerState)
          this.containerState.size = Math.max(smallestIndent, this.now().column - column)
        return ok(first)
      }
      return (next) =>
        (spaceAndTab.has(next) ? factorySpace(effects, atContent, 'descriptionIndent', 5) : nok)(next)
    }
  },
  continuation: {
    tokenize(effects, ok, nok) {
      const limit = (this.containerState?.size ?? smallestIndent) + 1
      const afterIndent: typeof ok = (code) => {
        const [, token] = this.events.at(-1) ?? []
        const indent = token?.type === 'descriptionIndent' ? this.sliceSerialize(token, true).length : 0
        return (indent >= smallestIndent ? ok : nok)(code)
      }
      return effects.check(blankLine, ok, factorySpace(effects, afterIndent, 'descriptionIndent', limit))
    },
  },
  exit(effects) {
    effects.exit('description')
  },
}

export const descriptionSyntax: Extension = { document: { [colon]: description } }

export const descriptionToTree: TreeExtension = {
  enter: {
    description(token) {
      this.enter({ type: 'description', children: [] }, token)
    },
  },
  exit: {
    description(token) {
      this.exit(token)
    },
  },
}
