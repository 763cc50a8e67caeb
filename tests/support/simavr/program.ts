import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { packageFolder } from '../../../electron/host/environment'

const SOURCES = join(packageFolder(), 'tests/support/simavr')
const CACHE = join(packageFolder(), '.cache/simavr')

/** The path of the compiled `main.c` and its parts. It is built again whenever they change. */
export function simulatorProgram(): string {
  const files = readdirSync(SOURCES).filter((name) => /\.[ch]$/.test(name))
  const hash = createHash('sha256')
  for (const name of files) hash.update(readFileSync(join(SOURCES, name)))
  const program = join(CACHE, hash.digest('hex').slice(0, 16))
  if (existsSync(program)) return program

  // Two workers may get here at once.
  const draft = `${program}.${process.pid}`
  const units = files.filter((name) => name.endsWith('.c'))
  mkdirSync(CACHE, { recursive: true })
  execFileSync('cc', ['-O2', '-Wall', '-o', draft, ...units, '-lsimavr'], { cwd: SOURCES })
  renameSync(draft, program)
  return program
}
