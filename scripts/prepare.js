// npm runs this after `npm ci`, before `npm pack`, and in the clone when it installs from a git URL.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ensureBuild } from './setup/build.js'
import { ensurePackages, npmSucceeds } from './setup/packages.js'
import { giveUp, ROOT } from './setup/run.js'

// With `--omit=dev` or `--global`, npm leaves out the build's tools. A finished build can do without.
const hasTools = existsSync(join(ROOT, 'node_modules/vite'))
if (hasTools || !existsSync(join(ROOT, 'dist/node/cli.js'))) {
  if (!hasTools) ensurePackages()
  ensureBuild()
}

// For `npm install --global GIT-URL`, npm prepares its temporary clone with another global install.
// That puts a link to the clone in the place of the real installation, so a copy has to replace it.
const { env } = process
const isGitClone = env._PACOTE_NO_PREPARE_ !== undefined
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global'
if (isGitClone && isGlobal && env.npm_config_install_links !== 'true') {
  if (!npmSucceeds('install', '--global', '--install-links', '.')) {
    giveUp('Clockwright could not be installed. Run `npm pack GIT-URL`, and install that archive.')
  }
}
