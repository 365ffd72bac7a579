/** The inside of kramdown's `{: .class #id key="value" name}`. */
export interface AttributeList {
  attributes: [name: string, value: string][]
  /** Bare words: `toc`, or the name of a list defined elsewhere. */
  names: string[]
}

const item =
  /\s*(?:([.#])([^\s.#"'{}=]+)|(\w[\w:-]*)=(?:"((?:\\.|[^\\"])*)"|'((?:\\.|[^\\'])*)'|([^\s"']+))|(\w[\w-]*)(?!\S))/y

/** Undefined for what only looks like one, such as Elixir's `{:ok, state}`. */
export function parseAttributeList(inside: string): AttributeList | undefined {
  const text = inside.trim()
  const list: AttributeList = { attributes: [], names: [] }
  for (item.lastIndex = 0; item.lastIndex < text.length;) {
    const match = item.exec(text)
    if (!match) return undefined
    const [, sign, word = '', key, doubleQuoted, singleQuoted, bare = '', name = ''] = match
    if (sign) list.attributes.push([sign === '.' ? 'class' : 'id', word])
    else if (key)
      list.attributes.push([key, (doubleQuoted ?? singleQuoted ?? bare).replace(/\\(["'}])/g, '$1')])
    else list.names.push(name)
  }
  return text ? list : undefined
}
