// `npm run bench [NAME…]` runs each tests/bench/*.bench.ts whose name holds a NAME, or else all.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { ensureBuild } from './setup/build.js'
import { ensureDebianPackages } from './setup/debian.js'
import { ensurePackages } from './setup/packages.js'
import { exitWithError, ROOT, runSucceeds } from './setup/run.js'

const SUFFIX = '.bench.ts'
const folder = join(ROOT, 'tests/bench')
const filters = process.argv.slice(2)
const all = readdirSync(folder)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length))
const chosen = all.filter((name) => !filters.length || filters.some((part) => name.includes(part)))
if (chosen.length === 0) exitWithError(`No benchmark has that name. There are: ${all.join(', ')}.`)

ensurePackages()
ensureDebianPackages()
ensureBuild()

// One at a time, each in a process of its own, so that none slows another.
const failed = chosen.filter((name) => {
  console.log(`\n${name}`)
  return !runSucceeds(process.execPath, ['scripts/run-bench.js', join(folder, name + SUFFIX)])
})
if (failed.length > 0) exitWithError(`\nFailed, or missed a goal: ${failed.join(', ')}.`)
