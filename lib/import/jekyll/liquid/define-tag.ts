import { Tag, TypeGuards } from 'liquidjs'
import type { Context, Emitter, Liquid, Parser, TagToken, Template, TopLevelToken } from 'liquidjs'
import { BodyEmitter } from './body-emitter'

export type Rendering<Result = string> = Generator<unknown, Result, unknown>

export interface TagCall {
  /** What follows the tag's name, with any `{{ }}` in it filled in. */
  markup: string
  /** The output of a block's content. */
  content: string
  token: TagToken
  context: Context
  emitter: Emitter
}

type Render = (call: TagCall) => string | Rendering

interface TagOptions {
  /** Whether it has content and an end tag. */
  isBlock?: boolean
  /** Whether the tag wants `{{ }}` left in its markup. */
  isLiteral?: boolean
}

export function defineTag(liquid: Liquid, name: string, render: Render, options: TagOptions = {}): void {
  liquid.registerTag(
    name,
    class extends Tag {
      private readonly templates: Template[] = []

      constructor(token: TagToken, remaining: TopLevelToken[], engine: Liquid, parser: Parser) {
        super(token, remaining, engine)
        while (options.isBlock) {
          const next = remaining.shift()
          if (!next) throw new Error(`tag ${token.getText()} not closed`)
          if (TypeGuards.isTagToken(next) && next.name === `end${name}`) break
          this.templates.push(parser.parseToken(next, remaining))
        }
      }

      *render(context: Context, emitter: Emitter): Rendering<unknown> {
        const { token } = this
        const inner = new BodyEmitter()
        yield liquid.renderer.renderTemplates(this.templates, context, inner)
        const markup = options.isLiteral ? token.args : yield* interpolate(token.args, liquid, context)
        return yield render({ markup: markup.trim(), content: inner.buffer, token, context, emitter })
      }
    },
  )
}

export function* interpolate(text: string, liquid: Liquid, context: Context): Rendering {
  return text.includes('{{')
    ? String(yield liquid.renderer.renderTemplates(liquid.parse(text), context))
    : text
}
