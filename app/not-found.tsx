import type { ReactNode } from 'react'
import { requestSite } from '@/lib/site/request-site'

/** For a page that calls `notFound()`. Every page carries a copy, so it is small. */
export default function NotFound(): ReactNode {
  return <h1 className="title p-10 text-center">{requestSite().config.words.notFound}</h1>
}
