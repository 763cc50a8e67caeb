import { describeDrift } from '@shared/clocks/timekeeping/set-time/drift'
import { wholeNumber } from '../arguments'
import { boardContext, connectionOf, printNotes, withConnection } from '../connection'
import { printResult, type Register } from '../output'

const parseAging = (text: string): number | 'suggested' =>
  text === 'suggested' ? text : wholeNumber(-128, 127, ', or "suggested"')(text)

export const register: Register = (program, host) => {
  const command = program.command('time').description('set the clock from the computer')
  withConnection(command)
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
