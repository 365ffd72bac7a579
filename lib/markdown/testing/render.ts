import { defaultWords } from '../../config/words'
import { fillBody } from '../fill-body'
import { createRenderer } from '../render-body'
import type { Body, BodyInput, BodySummary } from '../rendered-body'

const renderBody = createRenderer({})

export function bodyInput(body: string, overrides: Partial<BodyInput> = {}): BodyInput {
  return {
    body,
    format: 'markdown',
    label: 'posts/a.md',
    bodyLine: 1,
    title: 'The title',
    scripts: false,
    toc: null,
    smartPunctuation: true,
    language: 'en',
    words: defaultWords,
    citations: null,
    ...overrides,
  }
}

/** Runs both phases, with every reference resolved to itself. */
export async function render(
  body: string,
  overrides: Partial<BodyInput> = {},
): Promise<BodySummary & Body & { html: string }> {
  const { summary, template } = await renderBody(bodyInput(body, overrides))
  const filled = fillBody(template, summary.references, { hasCover: false })
  const html = filled.blocks.filter((block) => typeof block === 'string').join('')
  return { ...summary, ...filled, html }
}
