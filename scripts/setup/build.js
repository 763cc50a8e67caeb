import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { giveUp, ROOT, succeeds } from './run.js'

const INPUTS = [
  'assets',
  'electron',
  'renderer',
  'shared',
  'package.json',
  'package-lock.json',
  'scripts/build.js',
  'tsconfig.json',
  'vite.config.js',
]
const OUTPUTS = ['dist/node/cli.js', 'dist/renderer/index.html']
const STAMP = 'dist/.built-from'

/**
 * @param {string} root
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(root, path) {
  const found = statSync(join(root, path), { throwIfNoEntry: false })
  if (!found?.isDirectory()) return found && !path.endsWith('.spec.ts') ? [path] : []
  return readdirSync(join(root, path)).flatMap((name) => filesAt(root, `${path}/${name}`))
}

/**
 * @param {string} root
 * @param {string[]} paths
 */
function digest(root, paths) {
  const hash = createHash('sha256')
  for (const path of paths.flatMap((at) => filesAt(root, at)).sort()) {
    hash.update(path).update(readFileSync(join(root, path)))
  }
  return hash.digest('hex')
}

/** Builds `dist/`, unless it was built from these very sources. */
export function ensureBuild() {
  const sources = digest(ROOT, INPUTS)
  const stamp = () => `${sources} ${digest(ROOT, OUTPUTS)}\n`
  const path = join(ROOT, STAMP)
  if (existsSync(path) && readFileSync(path, 'utf8') === stamp()) return
  console.error('Building Clockwright…')
  if (!succeeds(process.execPath, ['scripts/build.js'], { stdio: ['ignore', 2, 2] })) {
    giveUp('The build failed.')
  }
  writeFileSync(path, stamp())
}
