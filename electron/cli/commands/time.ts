import { describeDrift } from '@shared/clocks/timekeeping/set-time/drift'
import { integerParser } from '../arguments'
import { boardContext, connectionOf, printNotes, addConnectionOptions } from '../connection'
import { printResult, type RegisterCommand } from '../output'

const parseAging = (text: string): number | 'suggested' =>
  text === 'suggested' ? text : integerParser(-128, 127, ', or "suggested"')(text)

export const register: RegisterCommand = (program, host) => {
  const command = program.command('time').description('set the clock from the computer')
  addConnectionOptions(command)
    .option('--aging <steps>', 'also trim a DS3231: -128 to 127, or "suggested"', parseAging)
    .action(async ({ aging }: { aging?: number | 'suggested' }) => {
      const set = await host.call(
        'board.setTime',
        { ...connectionOf(command), aging },
        boardContext(),
      )
      const offer = set.drift?.aging
      const lines = [
        `Set the time to ${set.utc.slice(0, 19).replace('T', ' ')} UTC.`,
        set.time === 'serial' && describeDrift(set.drift),
        offer &&
          `An aging offset of ${offer.suggested}, in place of ${offer.current}, would cancel that (--aging ${offer.suggested}).`,
      ]
      printNotes(set.notes)
      printResult(command, set, lines.filter(Boolean).join('\n'))
    })
}
