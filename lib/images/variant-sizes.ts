export interface Size {
  width: number
  height: number
}

/** The variant that phones and ordinary screens get, and the one for feeds and link previews. */
export const DEFAULT_WIDTH = 1024

const widths = [512, DEFAULT_WIDTH, 2048]
const WEBP_MAX_SIDE = 16_383

/**
 * The column is 42rem wide. A phone's is about 360px, which at 3x would fetch 2048 px for detail
 * that nobody sees, so phones, upright or on their side, are told a width that ends at 1024.
 */
export const SIZES = [
  '(max-width: 480px) and (min-resolution: 3.52dppx) 256px',
  '(max-width: 480px) 290px',
  '(max-height: 480px) and (min-resolution: 2dppx) 290px',
  '42rem',
].join(', ')

/** Smallest first. None is larger than the original, whose own size stands in for those that would be. */
export function variantSizes({ width, height }: Size): Size[] {
  const widest = Math.max(1, Math.min(width, Math.floor((WEBP_MAX_SIDE * width) / height)))
  return [...new Set(widths.map((wanted) => Math.min(wanted, widest)))].map((scaled) => ({
    width: scaled,
    height: Math.min(WEBP_MAX_SIDE, Math.max(1, Math.round((height * scaled) / width))),
  }))
}
