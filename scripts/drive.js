// Drives the built workbench from a script, to take screenshots or to try something out:
//   node scripts/drive.js SCRIPT.mjs
// The script's default export gets what `openWorkbench` gives; its `options` export is passed in.
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { runnerImport } from 'vite'
import { alias, fromRoot } from '../vite.config.js'

const script = await import(pathToFileURL(resolve(process.argv[2] ?? '')).href)
const support = await runnerImport(fromRoot('tests/support/workbench.ts'), { resolve: { alias } })
const workbench = await support.module.openWorkbench(script.options)
try {
  await script.default(workbench)
} finally {
  for (const error of workbench.errors) console.error(`In the page: ${error}`)
  await workbench.close()
}
