import { existsSync } from 'node:fs'
import type { Command } from 'commander'
import { integerParser } from '../arguments'
import type { RegisterCommand } from '../output'

interface Options {
  browser?: boolean
  port?: number
  open: boolean
}

const HELP = `
Without a command, the workbench opens:
  clockwright [design]
  clockwright [design] --browser [--port N] [--no-open]`

const isMistypedCommand = (word: string): boolean => /^[\w-]+$/.test(word) && !existsSync(word)

export const register: RegisterCommand = (program, host) => {
  program.addHelpText('after', HELP)
  program
    .command('open', { isDefault: true })
    .description('open the workbench (the default)')
    .argument('[design]', 'the design to open')
    .option('--browser', 'serve it to a browser on this computer, and print the address')
    .option(
      '--port <number>',
      'the port to serve on; 0 takes any free one',
      integerParser(0, 65535),
    )
    .option('--no-open', 'do not start the browser')
    // The action checks the argument count itself, so that it can report a mistyped command as
    // such.
    .allowExcessArguments()
    .action(async (design: string | undefined, options: Options, command: Command) => {
      if (design && isMistypedCommand(design)) program.error(`error: unknown command '${design}'`)
      if (command.args.length > 1) program.error('error: the workbench opens one design at a time')
      const path = design && (await host.call('design.open', { path: design })).path
      const { openInBrowser, openOnDesktop } = await import('../launch')
      const wantsBrowser = options.browser || options.port !== undefined || !options.open
      if (wantsBrowser || !(await openOnDesktop(path))) await openInBrowser(command, path, options)
    })
}
