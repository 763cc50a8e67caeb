// `npm test [-- STAGE…]` runs each stage whose name holds a STAGE, or else all.
import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { ensureBuild } from './setup/build.js'
import { ensureDebianPackages } from './setup/debian.js'
import { ensureNewerNode } from './setup/newer-node.js'
import { ensurePackages } from './setup/packages.js'
import { giveUp, ROOT } from './setup/run.js'
import { failuresOf } from './stages.js'

/** @param {string} line A script in `node_modules`, and its arguments. */
const tool = (line) => [process.execPath, ...`node_modules/${line}`.split(' ')]

const cFiles = ['firmware-templates', 'tests'].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .map((path) => join(folder, path))
    .filter((path) => /\.[ch]$/.test(path) && !path.startsWith(join('tests', 'fixtures'))),
)

/** The slowest come first, so that the cores finish together. */
const checks = [
  { name: 'types: renderer', command: tool('vue-tsc/bin/vue-tsc.js -p renderer') },
  { name: 'lint', command: tool('eslint/bin/eslint.js --max-warnings 0 .') },
  { name: 'format: prettier', command: tool('prettier/bin/prettier.cjs --check .') },
  ...['electron', 'shared', 'scripts'].map((project) => ({
    name: `types: ${project}`,
    command: tool(`typescript/bin/tsc -p ${project}`),
  })),
  { name: 'format: C', command: ['clang-format', '--dry-run', '--Werror', ...cFiles] },
]
const specs = [{ name: 'specs', command: tool('vitest/vitest.mjs run'), isLive: true }]

const filters = process.argv.slice(2)
const names = [...checks, ...specs].map(({ name }) => name)
const unknown = filters.find((part) => !names.some((name) => name.includes(part)))
if (unknown) giveUp(`No stage is called "${unknown}". There are: ${names.join(', ')}.`)
/** @param {{ name: string }} stage */
const isChosen = ({ name }) => !filters.length || filters.some((part) => name.includes(part))

ensurePackages()
ensureDebianPackages()
if (specs.some(isChosen)) ensureNewerNode()
ensureBuild()

// The specs get the cores to themselves, because emulated boards keep real time.
const failed = [
  ...(await failuresOf(checks.filter(isChosen), Math.min(4, availableParallelism()))),
  ...(await failuresOf(specs.filter(isChosen), 1)),
]
if (failed.length > 0) giveUp(`\nFailed: ${failed.join(', ')}.`)
console.log('\nEvery stage passed.')
