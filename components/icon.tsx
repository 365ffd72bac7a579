import type { ReactNode } from 'react'

/** A line drawing on a 16-unit square. Whatever holds it gives the name. */
export function Icon({ path }: { path: string }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={path} />
    </svg>
  )
}
