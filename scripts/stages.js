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
async function runStage({ name, command: [program = '', ...args], isLive }) {
  const start = performance.now()
  const stdio = isLive ? 'inherit' : 'pipe'
  const child = spawn(program, args, { cwd: ROOT, stdio: ['ignore', stdio, stdio] })
  /** @type {Buffer[]} */
  const output = []
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (data) => output.push(data))
  const [status] = await once(child, 'close').catch((error) => {
    output.push(Buffer.from(`${error.message}\n`))
    return [null]
  })
  const seconds = ((performance.now() - start) / 1000).toFixed(1)
  process.stdout.write(Buffer.concat(output))
  console.log(`${status === 0 ? 'passed' : 'FAILED'}  ${name} (${seconds} s)`)
  return status === 0
}

/**
 * Runs every stage, even after a failure, and returns the names of those that failed.
 * @param {Stage[]} stages
 * @param {number} concurrency How many run at once.
 */
export async function runStages(stages, concurrency) {
  const waiting = stages.values()
  const failed = new Set()
  async function worker() {
    for (const stage of waiting) if (!(await runStage(stage))) failed.add(stage)
  }
  await Promise.all(Array.from({ length: concurrency }, worker))
  return stages.filter((stage) => failed.has(stage)).map(({ name }) => name)
}
