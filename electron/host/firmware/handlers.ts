import type { Handlers } from '@shared/api/call'
import type { firmwareCalls } from '@shared/api/firmware'
import type { Environment } from '../environment'

export function firmwareHandlers(
  environment: Environment,
): Partial<Handlers<typeof firmwareCalls>> {
  return environment ? {} : {}
}
