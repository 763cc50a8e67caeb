import { existsSync } from 'node:fs'
import { InvalidArgumentError, Option } from 'commander'
import { UserError } from '@shared/base/errors'
import { isKnownZone } from '@shared/base/time/zones'
import { BOARD_IDS, type BoardId } from '@shared/core/hardware/boards'
import { loadStarter, STARTERS, withBoard, withZone } from '@shared/design/starters'
import { printResult, type RegisterCommand } from '../output'

interface Options {
  board?: BoardId
  timezone?: string
  force?: boolean
}

function parseZone(zone: string): string {
  if (isKnownZone(zone)) return zone
  throw new InvalidArgumentError('Give an IANA zone such as Europe/Berlin.')
}

export const register: RegisterCommand = (program, host) => {
  const command = program.command('new').description('write a design, from a starter')
  command
    .addArgument(command.createArgument('<starter>').choices(STARTERS.map(({ id }) => id)))
    .argument('<design>', 'the file to write, such as kitchen.clock.json')
    .addOption(new Option('--board <board>', "in place of the starter's").choices(BOARD_IDS))
    .option('--timezone <zone>', "an IANA zone (default: the computer's)", parseZone)
    .option('--force', 'replace the file if it exists')
    .action(async (starter: string, path: string, { board, timezone, force }: Options) => {
      if (existsSync(path) && !force) {
        throw new UserError(`${path} already exists.`, {
          fix: 'Choose another name, or pass --force to replace it.',
        })
      }
      const start = withZone(await loadStarter(starter), timezone)
      const design = board ? withBoard(start, board) : start
      const saved = await host.call('design.save', { path, design })
      const result = { path: saved.path, starter, board: design.board, timezone: design.timezone }
      printResult(command, result, `Wrote ${path}`)
    })
}
