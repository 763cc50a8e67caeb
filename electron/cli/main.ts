import { Command, CommanderError } from 'commander'
import { toFailure } from '@shared/base/errors'
import { version } from '../../package.json'
import { createHost } from '../host/host'
import { EXIT_PROBLEM, EXIT_USAGE, printFailure, type RegisterCommand } from './output'

const commands = import.meta.glob<RegisterCommand>(['./commands/*.ts', '!**/*.spec.ts'], {
  eager: true,
  import: 'register',
})

// Commander handles --help and usage errors before it has parsed all the options.
const wantsJson = process.argv.includes('--json')
let capturedHelp = ''

const program = new Command('clockwright')
  .description('Design a clock, see it glow, and flash it to your board.')
  .version(version)
  .option('--json', 'print the result as one JSON value')
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError('(clockwright --help lists the commands and options)')
  .exitOverride()
if (wantsJson) program.configureOutput({ writeOut: (text) => (capturedHelp += text) })

const host = createHost()
for (const register of Object.values(commands)) register(program, host)

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

try {
  await program.parseAsync()
} catch (error) {
  if (!(error instanceof CommanderError)) {
    printFailure(program, toFailure(error))
    process.exitCode = EXIT_PROBLEM
  } else if (error.exitCode !== 0) {
    const message = error.code === 'commander.help' ? 'error: missing command' : error.message
    if (wantsJson) console.log(JSON.stringify({ error: { message, code: 'wrong-call' } }))
    process.exitCode = EXIT_USAGE
  } else if (wantsJson) {
    console.log(
      JSON.stringify(error.code === 'commander.version' ? { version } : { help: capturedHelp }),
    )
  }
}
