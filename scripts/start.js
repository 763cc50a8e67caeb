// `npm start [-- ARGUMENTS]` installs and builds what is missing, then runs `clockwright`.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ensureBuild } from './setup/build.js'
import { ensurePackages } from './setup/packages.js'
import { ROOT } from './setup/run.js'

ensurePackages()
ensureBuild()

// npm runs scripts in the project's folder, but path arguments are relative to the caller's.
if (process.env.npm_lifecycle_event === 'start') process.chdir(process.env.INIT_CWD ?? '.')
const cli = join(ROOT, 'dist/node/cli.js')
process.argv[1] = cli
await import(pathToFileURL(cli).href)
