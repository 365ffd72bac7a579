import type { CSSProperties } from 'react'
import type { Theme } from '@/lib/config/site-config'

/** `theme` from site.yml, as the variables that styles/theme.css reads. */
export function themeVariables({ light, dark, fonts }: Theme): CSSProperties | undefined {
  const variables = Object.entries({ light, dark, font: fonts }).flatMap(([group, values]) =>
    Object.entries(values).map(([name, value]) => [`--${group}-${name}`, value]),
  )
  return variables.length > 0 ? (Object.fromEntries(variables) as CSSProperties) : undefined
}
