// npm runs this after `npm ci`, before `npm pack`, and in the clone when it installs from a git URL.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ensureBuild } from './setup/build.js'
import { giveUp, ROOT } from './setup/run.js'

// `npm ci --omit=dev` leaves out the build's tools, which is fine once there is a build.
if (existsSync(join(ROOT, 'node_modules/vite'))) ensureBuild()
else if (!existsSync(join(ROOT, 'dist/node/cli.js'))) {
  giveUp('Building Clockwright needs its development packages. Run: npm ci --include=dev')
}
