import type { ReactNode } from 'react'
import type { RichText } from '@/lib/bibliography/publication'

/** A field with its italics and maths. Inside a link, its own links become plain text. */
export function Rich({ value, isInLink }: { value: RichText; isInLink?: boolean }): ReactNode {
  if (!value.html) return value.text
  const html = isInLink ? value.html.replace(/<a [^>]*>|<\/a>/g, '') : value.html
  return <span dangerouslySetInnerHTML={{ __html: html }} />
}
