import type { boardCalls } from '@shared/api/boards'
import type { Handlers } from '@shared/api/call'
import type { Host } from '@shared/api/contract'
import type { Environment } from '../environment'

export function boardHandlers(
  environment: Environment,
  host: Host,
): Partial<Handlers<typeof boardCalls>> {
  return environment && host ? {} : {}
}
