import { existsSync, lstatSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { exitWithError, ROOT, runSucceeds } from './run.js'

/** @param {string} path */
const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined)

/** The locked packages that are absent, or there in another version. */
function missingPackages() {
  /** @type {Record<string, { version: string, optional?: boolean, devOptional?: boolean }>} */
  const locked = readJson(join(ROOT, 'package-lock.json')).packages
  return Object.entries(locked)
    .filter(([path, { optional, devOptional }]) => path && !optional && !devOptional)
    .filter(
      ([path, { version }]) => readJson(join(ROOT, path, 'package.json'))?.version !== version,
    )
    .map(([path]) => path.replace(/.*node_modules\//, ''))
}

/**
 * Vite needs to `require` ES modules, which came with 22.12 and was carried back to 20.19.
 * @param {string} version
 */
export function isNodeSupported(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number)
  return major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)
}

/**
 * Runs npm without install scripts: no package needs one, and the caller runs the build.
 * @param {string[]} args Plain words, which need no quotes in a shell.
 */
export function npmSucceeds(...args) {
  const quietFlags = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error']
  // On Windows npm is a batch file, which takes a shell. Node warns if a shell is given an array.
  const line = ['npm', ...args, ...quietFlags].join(' ')
  return runSucceeds(line, [], { stdio: ['ignore', 2, 2], shell: true })
}

export function ensurePackages() {
  if (!isNodeSupported(process.versions.node)) {
    exitWithError(
      `Clockwright needs Node 20.19, or 22.12 or later, not ${process.version}: see https://nodejs.org`,
    )
  }
  const missing = missingPackages()
  if (missing.length === 0) return
  // `npm ci` would empty the link's target, which other checkouts may share.
  if (lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    const names = missing.slice(0, 5).join(', ')
    exitWithError(
      `node_modules is a link and lacks ${names}. In the project that it leads to, run: npm ci`,
    )
  }
  console.error('Installing the npm packages…')
  if (!npmSucceeds('ci', '--global=false', '--location=project', '--include=dev')) {
    exitWithError('The npm packages could not be installed. Check the connection, then run: npm ci')
  }
}
