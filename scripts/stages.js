import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { ROOT } from './setup/run.js'

/**
 * @typedef {object} Stage
 * @property {string} name
 * @property {string[]} command The program, then its arguments.
 * @property {boolean} [isLive] Its output appears as it comes, so it must run alone.
 */

/** @param {Stage} stage */
async function passes({ name, command: [program = '', ...args], isLive }) {
  const start = performance.now()
  const shown = isLive ? 'inherit' : 'pipe'
  const child = spawn(program, args, { cwd: ROOT, stdio: ['ignore', shown, shown] })
  /** @type {Buffer[]} */
  const said = []
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (data) => said.push(data))
  const [status] = await once(child, 'close').catch((error) => {
    said.push(Buffer.from(`${error.message}\n`))
    return [null]
  })
  const seconds = ((performance.now() - start) / 1000).toFixed(1)
  process.stdout.write(Buffer.concat(said))
  console.log(`${status === 0 ? 'passed' : 'FAILED'}  ${name} (${seconds} s)`)
  return status === 0
}

/**
 * Runs every stage, whatever becomes of the others, and gives the names of those that failed.
 * @param {Stage[]} stages
 * @param {number} lanes How many run at once.
 */
export async function failuresOf(stages, lanes) {
  const waiting = stages.values()
  const failed = new Set()
  async function work() {
    for (const stage of waiting) if (!(await passes(stage))) failed.add(stage)
  }
  await Promise.all(Array.from({ length: lanes }, work))
  return stages.filter((stage) => failed.has(stage)).map(({ name }) => name)
}
