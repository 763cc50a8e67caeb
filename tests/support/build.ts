import { join } from 'node:path'
import { fromBase64 } from '@shared/base/base64'
import type { BoardId } from '@shared/core/hardware/boards'
import type { Design } from '@shared/design/schema'
import { loadStarter, withBoard } from '@shared/design/starters'
import { defaultEnvironment, packageFolder } from '../../electron/host/environment'
import { createHost } from '../../electron/host/host'

/** Its data folder lasts, so that all tests share what has been compiled. */
export const buildEnvironment = {
  ...defaultEnvironment(),
  dataFolder: join(packageFolder(), '.cache/test-home'),
}

const host = createHost(buildEnvironment)

/** Builds as the workbench does. `flash` is the program's bytes from address 0. */
export async function buildDesign(design: Design) {
  const firmware = await host.call('firmware.build', { design })
  return { ...firmware, flash: fromBase64(firmware.image) }
}

export async function starterOn(starter: string, board?: BoardId) {
  const design = await loadStarter(starter)
  return board ? withBoard(design, board) : design
}
