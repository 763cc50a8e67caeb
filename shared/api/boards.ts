import { z } from 'zod'
import { call } from './call'

export const boardCalls = {
  'ports.list': call(z.object({})).returns<{ path: string }[]>(),
}
