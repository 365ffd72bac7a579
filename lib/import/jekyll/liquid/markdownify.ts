import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'

const raw = { allowDangerousHtml: true }
const processor = unified().use(remarkParse).use(remarkGfm).use(remarkRehype, raw).use(rehypeStringify, raw)

/** Plain HTML for Liquid to work on. Offprint's own renderer gives a finished page, which is too much here. */
export function markdownify(markdown: string): string {
  return `${String(processor.processSync(markdown))}\n`
}
