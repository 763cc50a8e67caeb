// Runs one benchmark. It is bundled first, so that it runs as the shipped code does.
import { basename } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'vite'
import { alias, FAST_CONSTANTS, fromRoot } from '../vite.config.js'

const input = process.argv[2] ?? ''
const outDir = fromRoot(`.cache/bench/${basename(input, '.bench.ts')}`)

await build({
  configFile: false,
  logLevel: 'warn',
  resolve: { alias },
  build: {
    ssr: true,
    target: 'node20',
    outDir,
    emptyOutDir: true,
    rolldownOptions: { input, output: { ...FAST_CONSTANTS, entryFileNames: 'bench.js' } },
  },
})
await import(pathToFileURL(`${outDir}/bench.js`).href)
