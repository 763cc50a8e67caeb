import { SIMULATED_PORT, type PortInfo } from '@shared/tasks/api/boards'
import { printResult, type RegisterCommand } from '../output'

function describe({ path, title, boards, via, usbId }: PortInfo): string[] {
  if (path === SIMULATED_PORT) return [path, 'Simulated board: try flashing with no hardware']
  const mayBe = via ? `--via ${via}` : boards.length > 0 && `may be ${boards.join(', ')}`
  return [path, [title.replace(/ on [^ ]*$/, ''), usbId, mayBe].filter(Boolean).join(', ')]
}

export const register: RegisterCommand = (program, host) => {
  const command = program
    .command('ports')
    .description('list ports, and the boards that they may be')
  command.action(async () => {
    const ports = await host.call('ports.list', {})
    const width = Math.max(...ports.map(({ path }) => path.length))
    const lines = ports.map(describe).map(([path, what]) => `${path!.padEnd(width)}  ${what}`)
    if (ports.length === 1)
      console.error('No board is connected. `clockwright doctor` looks for the cause.')
    printResult(command, ports, lines.join('\n'))
  })
}
