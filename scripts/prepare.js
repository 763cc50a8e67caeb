// npm runs this after `npm ci`, before `npm pack`, and in the clone when it installs from a git URL.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ensureBuild } from './setup/build.js'
import { replaceGlobalLink } from './setup/global-link.js'
import { ensurePackages } from './setup/packages.js'
import { ROOT } from './setup/run.js'

// With `--omit=dev` or `--global`, npm leaves out the build's tools. A finished build can do without.
const hasTools = existsSync(join(ROOT, 'node_modules/vite'))
if (hasTools || !existsSync(join(ROOT, 'dist/node/cli.js'))) {
  if (!hasTools) ensurePackages()
  ensureBuild()
}

replaceGlobalLink()
