// serialport behaves differently from Node 26.4 on, so the tests also flash a board with Node 26.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, runSucceeds } from './run.js'

const FOLDER = join(ROOT, '.cache/node-26')
const INSTALLERS = ['micromamba', 'mamba', 'conda']

/** The path of Node 26 or later: the one that is running, or else the one that was fetched. */
export function newerNode() {
  if (Number.parseInt(process.versions.node) >= 26) return process.execPath
  return [join(FOLDER, 'bin/node')].find(existsSync)
}

export function ensureNewerNode() {
  if (newerNode()) return
  const create = ['create', '--yes', '--quiet', '--prefix', FOLDER]
  const source = ['--override-channels', '--channel', 'conda-forge', 'nodejs=26']
  if (INSTALLERS.some((installer) => runSucceeds(installer, [...create, ...source]))) return
  console.error(
    `The tests on Node 26 are left out: fetching it takes a connection, and one of ${INSTALLERS.join(', ')}.`,
  )
}
