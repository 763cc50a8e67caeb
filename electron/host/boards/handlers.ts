import type { boardCalls } from '@shared/tasks/api/boards'
import type { Handlers } from '@shared/tasks/api/call'
import type { Host } from '@shared/tasks/api/contract'
import type { Environment } from '../environment'
import type { PortRegistry } from './port-registry'

/** Everything is loaded on first use, since most commands never touch a board. */
export function boardHandlers(environment: Environment, host: Host): Handlers<typeof boardCalls> {
  let loading: Promise<PortRegistry> | undefined
  const registry = () =>
    (loading ??= import('./port-registry').then(
      ({ PortRegistry }) => new PortRegistry(environment, host),
    ))
  const owner = async (port: string) => (await registry()).owner(port)

  return {
    'ports.list': async () => (await import('./listing')).listPorts(),
    async 'ports.watch'(_, { signal, report }) {
      await (await import('./listing')).watchPorts(signal, report)
      return null
    },
    'ports.examine': async () => (await import('./doctor')).examinePorts(),

    'board.flash': async (request, context) =>
      (await import('./flash')).flash(await registry(), request, context),
    'board.setTime': async (request, context) =>
      (await import('./time')).setClock(await registry(), request, context),
    async 'board.ask'({ port, line, holdMs }, { signal }) {
      const { ask } = await import('@shared/clocks/timekeeping/set-time/console')
      return (await owner(port)).use({ signal, holdMs, isText: true }, (link) => {
        const restore = link.cancelOn(signal)
        return ask(link, line).finally(restore)
      })
    },
    async 'board.monitor'({ port, baud }, context) {
      await (await owner(port)).monitor(baud, context)
      return null
    },
    async 'board.send'({ port, text }) {
      await (await owner(port)).send(text)
      return null
    },
    'board.simulated': async () => (await (await registry()).simulated()).contents(),

    'chip.describe': async ({ query }) => (await import('./avrdude/find-chip')).requireChip(query),
    'chip.read': async (request, context) =>
      (await import('./chip-memory')).readChip(await registry(), request, context),
    'chip.write': async (request, context) =>
      (await import('./chip-memory')).writeChip(await registry(), request, context),
    'chip.backup': async (request, context) =>
      (await import('./chip-memory')).backUpChip(await registry(), request, context),
  }
}
