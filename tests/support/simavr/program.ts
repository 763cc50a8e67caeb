import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { compiled, SUPPORT } from '../compiled'

/** The path of the compiled `main.c` and its parts. */
export function simulatorProgram(): string {
  const units = readdirSync(join(SUPPORT, 'simavr')).filter((name) => name.endsWith('.c'))
  return compiled(
    'simavr',
    units.map((name) => `simavr/${name}`),
    '-lsimavr',
  )
}
