/** `/a`, `/a/`, `/a.html` and `/a/index.html` name one page. The home page's key is empty. */
export function pageKey(path: string): string {
  return path.normalize('NFC').replace(/(\/index)?\.html?$|\/$/, '')
}
