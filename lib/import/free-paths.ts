import { posix } from 'node:path'

/** Hands out file names that differ even on a disk that ignores case. */
export class FreePaths {
  private readonly taken = new Set<string>()

  claim(wanted: string): string {
    const { dir, name, ext } = posix.parse(wanted)
    let path = wanted
    for (let n = 2; this.taken.has(path.toLowerCase()); n++) path = posix.join(dir, `${name}-${n}${ext}`)
    this.taken.add(path.toLowerCase())
    return path
  }
}
