// `npm test [-- STAGE…]` runs each stage whose name holds a STAGE, or else all.
// `npm run check` passes --quick, which leaves out the build and the slow specs, and uses caches.
import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { ensureBuild } from './setup/build.js'
import { ensureDebianPackages } from './setup/debian.js'
import { ensureNewerNode } from './setup/newer-node.js'
import { ensurePackages } from './setup/packages.js'
import { exitWithError, ROOT } from './setup/run.js'
import { runStages } from './stages.js'

/** @param {string} line A script in `node_modules`, and its arguments. */
const tool = (line) => [process.execPath, ...`node_modules/${line}`.split(' ')]

const isQuick = process.argv.includes('--quick')
/** @param {string} name */
const cache = (name) =>
  isQuick ? `--cache --cache-strategy content --cache-location .cache/${name} ` : ''

const cFiles = ['firmware-templates', 'tests'].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .map((path) => join(folder, path))
    .filter((path) => /\.[ch]$/.test(path) && !path.startsWith(join('tests', 'fixtures'))),
)

/** The slowest come first, so that the cores finish together. */
const checks = [
  { name: 'types: renderer', command: tool('vue-tsc/bin/vue-tsc.js -p renderer') },
  { name: 'lint', command: tool(`eslint/bin/eslint.js ${cache('eslint')}--max-warnings 0 .`) },
  {
    name: 'format: prettier',
    command: tool(`prettier/bin/prettier.cjs ${cache('prettier')}--check .`),
  },
  ...['electron', 'shared', 'scripts'].map((project) => ({
    name: `types: ${project}`,
    command: tool(`typescript/bin/tsc -p ${project}`),
  })),
  { name: 'layers', command: [process.execPath, 'scripts/layers.js'] },
  { name: 'format: C', command: ['clang-format', '--dry-run', '--Werror', ...cFiles] },
]
/** The projects of `vitest.config.js`. */
const projects = ['unit', 'sample', ...(isQuick ? [] : ['slow', 'firmware', 'system', 'browser'])]

const filters = process.argv.slice(2).filter((part) => part !== '--quick')
const names = [...checks.map(({ name }) => name), ...projects.map((name) => `specs: ${name}`)]
const unknown = filters.find((part) => !names.some((name) => name.includes(part)))
if (unknown) exitWithError(`No stage is called "${unknown}". There are: ${names.join(', ')}.`)
/** @param {string} name */
const isChosen = (name) => !filters.length || filters.some((part) => name.includes(part))

const chosenChecks = checks.filter(({ name }) => isChosen(name))
const chosenProjects = projects.filter((name) => isChosen(`specs: ${name}`))
const command = [
  ...tool('vitest/vitest.mjs run'),
  ...chosenProjects.map((name) => `--project=${name}`),
]
const specs = chosenProjects.length > 0 ? [{ name: 'specs', command, isLive: !isQuick }] : []

ensurePackages()
ensureDebianPackages()
if (chosenProjects.includes('system')) ensureNewerNode()
if (!isQuick) ensureBuild()

const concurrency = Math.min(4, availableParallelism())
// The slow specs get the cores to themselves, because emulated boards keep real time.
const failed = isQuick
  ? await runStages([...specs, ...chosenChecks], concurrency)
  : [...(await runStages(chosenChecks, concurrency)), ...(await runStages(specs, 1))]
if (failed.length > 0) exitWithError(`\nFailed: ${failed.join(', ')}.`)
console.log('\nEvery stage passed.')
