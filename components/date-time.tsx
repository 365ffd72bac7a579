import type { ReactNode } from 'react'
import { formatDate, type DateStyle } from '@/lib/site/locale'

interface Props {
  date: string
  language: string
  style: DateStyle
}

export function DateTime({ date, language, style }: Props): ReactNode {
  return <time dateTime={date}>{formatDate(date, language, style)}</time>
}
