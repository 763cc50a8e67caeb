/** Programs that the tests compile for themselves, once, into `.cache`. */
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { packageFolder } from '../../electron/host/environment'

export const SUPPORT = join(packageFolder(), 'tests/support')
const CACHE = join(packageFolder(), '.cache/programs')

type Run = (tool: string, ...args: string[]) => void

/** `make` works in an empty folder, and leaves a file named `out` there. */
export function cached(name: string, make: (run: Run, folder: string) => void): string {
  const path = join(CACHE, name)
  if (existsSync(path)) return path
  mkdirSync(CACHE, { recursive: true })
  const cwd = mkdtempSync(join(CACHE, 'making-'))
  try {
    make((tool, ...args) => execFileSync(tool, args, { cwd, stdio: 'pipe' }), cwd)
    renameSync(join(cwd, 'out'), path)
  } finally {
    rmSync(cwd, { recursive: true })
  }
  return path
}

/** From C files below this folder. It is built again when any C file or header beside them changes. */
export function compiled(name: string, sources: string[], ...flags: string[]): string {
  const paths = sources.map((source) => join(SUPPORT, source))
  const hash = createHash('sha256').update([...sources, ...flags].join())
  for (const folder of new Set(paths.map((path) => dirname(path)))) {
    const files = readdirSync(folder).filter((file) => /\.[ch]$/.test(file))
    for (const file of files) hash.update(readFileSync(join(folder, file)))
  }
  return cached(`${name}-${hash.digest('hex').slice(0, 16)}`, (run) =>
    run('cc', '-O2', '-Wall', '-o', 'out', ...paths, ...flags),
  )
}
