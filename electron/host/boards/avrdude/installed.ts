import { existsSync } from 'node:fs'
import { readFile, realpath } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { parseAvrdudeConf } from '@shared/core/flashing/chips/avrdude-conf'
import type { ProgrammableChip } from '@shared/core/flashing/chips/chip'
import {
  arduinoFolders,
  homebrewFolders,
  pathFolders,
  platformIoPackages,
  executablePath,
  thisComputer,
} from '../../computer'

export interface Avrdude {
  path: string
  /** The avrdude.conf beside the program, if any. Arduino's avrdude needs it passed with `-C`. */
  conf?: string
}

const SYSTEM_CONFS = ['/etc/avrdude.conf', '/etc/avrdude/avrdude.conf']

export async function findAvrdude(computer = thisComputer()): Promise<Avrdude | undefined> {
  const folders = [
    ...pathFolders(computer),
    ...homebrewFolders(computer, 'avrdude'),
    ...arduinoFolders(computer, 'avrdude'),
    join(platformIoPackages(computer), 'tool-avrdude'),
  ]
  const path = folders.map((folder) => executablePath(folder, 'avrdude', computer)).find(existsSync)
  if (!path) return undefined
  const folder = dirname(await realpath(path))
  const beside = ['avrdude.conf', '../etc/avrdude.conf'].map((file) => join(folder, file))
  return { path, conf: beside.find(existsSync) }
}

export async function avrdudeChips(): Promise<ProgrammableChip[]> {
  const conf = (await findAvrdude())?.conf ?? SYSTEM_CONFS.find(existsSync)
  return conf ? parseAvrdudeConf(await readFile(conf, 'utf8').catch(() => '')) : []
}
