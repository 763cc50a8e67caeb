import { existsSync, realpathSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'
import { npmSucceeds } from './packages.js'
import { exitWithError, ROOT } from './run.js'

/**
 * For `npm install --global GIT-URL`, npm prepares its temporary clone with a second global
 * install, which replaces the real installation with a link to that clone. This replaces the link
 * with a copy.
 */
export function replaceGlobalLink() {
  const { _PACOTE_NO_PREPARE_: gitUrl, npm_config_global_prefix: prefix } = process.env
  if (!gitUrl || !prefix) return
  const link = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/clockwright')
  if (!existsSync(link) || realpathSync(link) !== realpathSync(ROOT)) return
  unlinkSync(link)
  if (!npmSucceeds('install', '--global', '--install-links', '.')) {
    exitWithError(
      'Clockwright could not be installed. Run `npm pack GIT-URL`, and install that archive.',
    )
  }
}
