import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { exitWithError, ROOT, runSucceeds } from './run.js'

const INPUTS = [
  'assets',
  'electron',
  'renderer',
  'shared',
  'package.json',
  'package-lock.json',
  'scripts/build.js',
  'scripts/notices.js',
  'tsconfig.json',
  'vite.config.js',
]
const OUTPUTS = ['dist/node/cli.js', 'dist/renderer/index.html']
const STAMP = 'dist/.built-from'

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(path) {
  const found = statSync(join(ROOT, path), { throwIfNoEntry: false })
  if (!found?.isDirectory()) return found && !path.endsWith('.spec.ts') ? [path] : []
  return readdirSync(join(ROOT, path)).flatMap((name) => filesAt(`${path}/${name}`))
}

/** @param {string[]} paths */
function digest(paths) {
  const hash = createHash('sha256')
  for (const path of paths.flatMap(filesAt).sort()) {
    hash.update(path).update(readFileSync(join(ROOT, path)))
  }
  return hash.digest('hex')
}

/** Builds `dist/`, unless it was built from these very sources. */
export function ensureBuild() {
  const sources = digest(INPUTS)
  const stamp = () => `${sources} ${digest(OUTPUTS)}\n`
  const path = join(ROOT, STAMP)
  if (existsSync(path) && readFileSync(path, 'utf8') === stamp()) return
  console.error('Building Clockwright…')
  if (!runSucceeds(process.execPath, ['scripts/build.js'], { stdio: ['ignore', 2, 2] })) {
    exitWithError('The build failed.')
  }
  writeFileSync(path, stamp())
}
