import type { ReactNode } from 'react'

interface Props {
  title: string
  intro?: ReactNode
  /** Stands at the end of the title's line. */
  children?: ReactNode
}

export function PageHeading({ title, intro, children }: Props): ReactNode {
  return (
    <header className="mb-10">
      <div className="flex items-baseline justify-between gap-6">
        <h1 className="title min-w-0">{title}</h1>
        {children}
      </div>
      {intro && <div className="mt-6">{intro}</div>}
    </header>
  )
}
