// Everything in this folder runs before any package is installed, so it needs Node alone.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/**
 * Runs a program in the project's folder, and tells whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function runSucceeds(program, args, options) {
  return spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0
}

/**
 * @param {string} message
 * @returns {never}
 */
export function exitWithError(message) {
  console.error(message)
  process.exit(1)
}
