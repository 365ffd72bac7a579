import type { Element, ElementContent, Properties } from 'hast'

export function element(
  tagName: string,
  properties: Properties,
  children: (ElementContent | string)[] = [],
): Element {
  return {
    type: 'element',
    tagName,
    properties,
    children: children.map((child) => (typeof child === 'string' ? { type: 'text', value: child } : child)),
  }
}

export function classesOf(node: Element): string[] {
  const className: unknown = node.properties.className
  if (Array.isArray(className)) return className.map(String)
  return typeof className === 'string' ? className.split(/\s+/) : []
}

export function hasClass(node: Element, name: string): boolean {
  return classesOf(node).includes(name)
}

/** 1 for `<h1>`, and 0 for what is not a heading. */
export function headingRank(node: Element): number {
  return /^h[1-6]$/.test(node.tagName) ? Number(node.tagName[1]) : 0
}

/** The `<code>` that is all of a `<pre>`. */
export function codeOf(node: Element): Element | undefined {
  if (node.tagName !== 'pre') return undefined
  const [only, other] = node.children.filter((child) => child.type !== 'text' || child.value.trim())
  return only?.type === 'element' && only.tagName === 'code' && !other ? only : undefined
}

/** Many times cheaper than `structuredClone`. */
export function copyOf(node: Element): Element {
  const children = node.children.map((child) => (child.type === 'element' ? copyOf(child) : { ...child }))
  return { ...node, properties: { ...node.properties }, children }
}
