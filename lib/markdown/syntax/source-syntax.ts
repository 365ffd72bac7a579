import type { RootContent } from 'mdast'
import type { Extension as TreeExtension } from 'mdast-util-from-markdown'
import type { Construct, Extension, State } from 'micromark-util-types'

/**
 * A piece of syntax that is recognised by looking ahead in the source. Micromark alone sees one character at
 * a time, and cannot take back a block whose end never comes.
 */
export interface SourceSyntax {
  level: 'block' | 'span'
  /** Its first character. */
  start: string
  /** Only a body that matches pays for the syntax. */
  trigger: RegExp
  /** How much of the source it takes from `offset`, or 0. A block must end where a line ends. */
  length(source: string, offset: number, interruptsParagraph: boolean): number
  /** The text is without the markers of any quote or list around it. */
  toNode(text: string): RootContent
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    sourceSyntax: 'sourceSyntax'
    sourceSyntaxText: 'sourceSyntaxText'
  }
  interface Token {
    syntax?: SourceSyntax
  }
}

/** What a sticky pattern matches at `offset`, or an empty string. */
export function matchAt(pattern: RegExp, source: string, offset: number): string {
  pattern.lastIndex = offset
  return pattern.exec(source)?.[0] ?? ''
}

export function sourceExtensions(syntaxes: SourceSyntax[], source: string): Extension[] {
  return syntaxes
    .filter((syntax) => syntax.trigger.test(source))
    .map((syntax) => ({
      [syntax.level === 'block' ? 'flow' : 'text']: {
        [syntax.start.charCodeAt(0)]: construct(syntax, source),
      },
    }))
}

export const sourceSyntaxToTree: TreeExtension = {
  enter: {
    sourceSyntax(token) {
      if (token.syntax) this.enter(token.syntax.toNode(this.sliceSerialize(token)), token)
    },
  },
  exit: {
    sourceSyntax(token) {
      this.exit(token)
    },
  },
}

/** Micromark gives line endings the codes below -2. */
const isLineEnding = (code: number): boolean => code < -2

function construct(syntax: SourceSyntax, source: string): Construct {
  const isBlock = syntax.level === 'block'
  return {
    concrete: isBlock,
    tokenize(effects, ok, nok) {
      const { offset } = this.now()
      const length = syntax.length(source, offset, Boolean(this.interrupt))
      if (length === 0) return nok
      if (isBlock && this.interrupt) return ok
      // A tab is followed by virtual spaces, of code -1, at the same offset.
      const isDone = (code: number): boolean => code !== -1 && this.now().offset >= offset + length

      const between: State = (code) => {
        if (code === null && !isBlock && !isDone(0)) return nok(code)
        if (code === null || isDone(code)) {
          effects.exit('sourceSyntax')
          return ok(code)
        }
        if (!isLineEnding(code)) {
          effects.enter('sourceSyntaxText')
          return inLine(code)
        }
        effects.enter('lineEnding')
        effects.consume(code)
        effects.exit('lineEnding')
        return between
      }
      const inLine: State = (code) => {
        if (code === null || isLineEnding(code) || isDone(code)) {
          effects.exit('sourceSyntaxText')
          return between(code)
        }
        effects.consume(code)
        return inLine
      }
      return (code) => {
        effects.enter('sourceSyntax', { syntax })
        return between(code)
      }
    },
  }
}
