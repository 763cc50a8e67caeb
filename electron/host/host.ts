import { z } from 'zod'
import { UserError } from '@shared/base/errors'
import type { CallContext, Handlers } from '@shared/tasks/api/call'
import { CALLS, type Calls, type Host } from '@shared/tasks/api/contract'
import { boardHandlers } from './boards/handlers'
import { defaultEnvironment, type Environment } from './environment'
import { fileHandlers } from './files/handlers'
import { firmwareHandlers } from './firmware/handlers'
import { browserShell, type ShellHandlers } from './shell'

type AnyHandler = (input: unknown, context: CallContext<unknown>) => Promise<never>

/** The one implementation of the API. Every input is validated here, and only here. */
export function createHost(
  environment: Environment = defaultEnvironment(),
  shell: ShellHandlers = browserShell(),
): Host {
  const host: Host = {
    async call(name, input, { signal = new AbortController().signal, report = () => {} } = {}) {
      if (!Object.hasOwn(CALLS, name)) throw new UserError(`The host has no call "${name}".`)
      const parsed = CALLS[name].input.safeParse(input)
      if (!parsed.success) {
        throw new UserError(`${name} was called wrongly: ${z.prettifyError(parsed.error)}`)
      }
      const handler = (handlers as unknown as Record<string, AnyHandler>)[name]!
      return handler(parsed.data, { signal, report })
    },
  }
  const handlers: Handlers<Calls> = {
    ...fileHandlers(environment),
    ...shell,
    ...firmwareHandlers(environment),
    ...boardHandlers(environment, host),
  }
  return host
}
