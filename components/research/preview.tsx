import type { ReactNode } from 'react'
import type { Resolution } from '@/lib/markdown/rendered-body'

interface Props {
  image: Resolution
  sizes: string
  loading: 'lazy' | 'eager'
}

/** A publication's thumbnail. It says nothing that the title does not, so it has no text of its own. */
export function Preview({ image, sizes, loading }: Props): ReactNode {
  const { url, srcset, width, height } = image
  return (
    <img
      className="preview"
      src={url}
      srcSet={srcset}
      sizes={srcset && sizes}
      width={width}
      height={height}
      alt=""
      loading={loading}
      decoding="async"
    />
  )
}
