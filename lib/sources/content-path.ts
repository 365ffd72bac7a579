const neverContent = /^(node_modules|\.git.*|\.DS_Store|\.env.*|.*~|\.#.*|#.*#|\..*\.sw[a-p])$/s

/** False for tools' litter, and for dot files except under `static/`, where `.well-known` lives. */
export function isContentPath(path: string): boolean {
  const names = path.split('/')
  const keepsDotFiles = names[0] === 'static'
  return names.every((name) => !neverContent.test(name) && (keepsDotFiles || !name.startsWith('.')))
}
