import { createInterface } from 'node:readline'
import type { MonitorEvent } from '@shared/tasks/api/boards'
import { integerParser } from '../arguments'
import { interruptSignal, printResult, type RegisterCommand } from '../output'

export const register: RegisterCommand = (program, host) => {
  const command = program.command('monitor').description('show what a board prints, and type to it')
  command
    .requiredOption('--port <port>', 'a serial port, or "simulated"')
    .option('--baud <rate>', 'the rate', integerParser(300, 2_000_000), 9600)
    .option('--ask <line>', 'send one command to a clock, print its reply, and end')
    .action(async ({ port, baud, ask }: { port: string; baud: number; ask?: string }) => {
      const signal = interruptSignal()
      if (ask !== undefined) {
        if (!/^[ -~]{1,80}$/.test(ask)) command.error('error: --ask takes 1 to 80 ASCII characters')
        const reply = await host.call('board.ask', { port, line: ask, holdMs: 0 }, { signal })
        return printResult(command, { reply }, reply)
      }
      const input = createInterface({ input: process.stdin })
      const received: string[] = []
      function report(event: MonitorEvent): void {
        if (!('text' in event))
          console.error(`Listening to ${port} at ${baud} baud. Ctrl-C ends it.`)
        else if (command.optsWithGlobals().json) received.push(event.text)
        else process.stdout.write(event.text)
      }
      const listening = host.call('board.monitor', { port, baud }, { signal, report })
      // A failed send needs no message: a lost port also ends the monitor, which reports it.
      input.on('line', (line) =>
        host.call('board.send', { port, text: `${line}\n` }).catch(() => null),
      )
      // The simulated board has no handle that would keep the process alive.
      const keepAlive = setInterval(() => undefined, 60_000)
      await listening.finally(() => {
        clearInterval(keepAlive)
        input.close()
      })
      printResult(command, { text: received.join('') }, '')
    })
}
