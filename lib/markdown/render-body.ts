import rehypeRaw from 'rehype-raw'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import type { Extensions } from '../config/extensions'
import { causeOf } from '../documents/problem'
import { createBodyFile, dataOf, fail } from './body-file'
import type { BodyTemplate } from './body-template'
import { rehypePlainText } from './html/plain-text'
import { writeTemplate } from './html/write-template'
import { readingMinutes } from './measure-text'
import type { BodyInput, BodySummary } from './rendered-body'

export interface RenderedBody {
  summary: BodySummary
  template: BodyTemplate
}

/** The costly half of rendering. Its result is JSON and depends on the input alone. It never throws. */
export function createRenderer(
  extensions: Pick<Extensions, 'remarkPlugins' | 'rehypePlugins'>,
): (input: BodyInput) => Promise<RenderedBody> {
  const processor = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(extensions.remarkPlugins ?? [])
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(rehypeRaw)
    .use(extensions.rehypePlugins ?? [])
    .use(rehypePlainText)
  return async (input) => {
    const file = createBodyFile(input)
    let written: ReturnType<typeof writeTemplate> = { blocks: [], references: [], anchors: [] }
    try {
      written = writeTemplate(await processor.run(processor.parse(file), file), file)
    } catch (thrown) {
      fail(
        file,
        null,
        `The text could not be rendered: ${causeOf(thrown)}`,
        'Check the plugins in offprint.config.ts.',
      )
    }
    const { blocks, references, anchors } = written
    const { excerpt, wordCount, citations, embeds, problems, text, hasMath } = dataOf(file)
    return {
      summary: {
        excerpt,
        readingMinutes: readingMinutes(wordCount),
        anchors,
        references,
        citations,
        embeds,
        problems,
      },
      template: { blocks, text, hasMath },
    }
  }
}
