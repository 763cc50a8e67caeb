import { STARTERS } from '@shared/design/starters'
import { printResult, type RegisterCommand } from '../output'

export const register: RegisterCommand = (program) => {
  const command = program.command('starters').description('list the starter designs')
  command.action(() => {
    const width = Math.max(...STARTERS.map(({ id }) => id.length))
    const lines = STARTERS.map(
      ({ id, title, summary }) => `${id.padEnd(width)}  ${title}: ${summary}`,
    )
    printResult(command, STARTERS, lines.join('\n'))
  })
}
