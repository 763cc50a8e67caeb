import { existsSync } from 'node:fs'
import { readFile, realpath } from 'node:fs/promises'
import { homedir } from 'node:os'
import { delimiter, dirname, isAbsolute, join } from 'node:path'
import { parseAvrdudeConf } from '@shared/flashing/chips/avrdude-conf'
import type { Chip } from '@shared/flashing/chips/chip'
import { namesIn } from '../system'

export interface Avrdude {
  path: string
  /** Its avrdude.conf, if that lies beside it. Arduino's copy has to be told. */
  conf?: string
}

const SYSTEM_CONFS = ['/etc/avrdude.conf', '/etc/avrdude/avrdude.conf']

async function arduinoFolders(): Promise<string[]> {
  const { LOCALAPPDATA = homedir() } = process.env
  const homes = ['.arduino15', 'Library/Arduino15'].map((name) => join(homedir(), name))
  const folders: string[] = []
  for (const data of [...homes, join(LOCALAPPDATA, 'Arduino15')]) {
    const tool = join(data, 'packages/arduino/tools/avrdude')
    const newestFirst = (await namesIn(tool)).sort((a, b) =>
      b.localeCompare(a, 'en', { numeric: true }),
    )
    folders.push(...newestFirst.map((version) => join(tool, version, 'bin')))
  }
  return folders
}

export async function findAvrdude(): Promise<Avrdude | undefined> {
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder)),
    ...(process.platform === 'darwin' ? ['/opt/homebrew/bin', '/usr/local/bin'] : []),
    ...(await arduinoFolders()),
    join(homedir(), '.platformio/packages/tool-avrdude'),
  ]
  const name = process.platform === 'win32' ? 'avrdude.exe' : 'avrdude'
  const path = folders.map((folder) => join(folder, name)).find(existsSync)
  if (!path) return undefined
  const folder = dirname(await realpath(path))
  const beside = ['avrdude.conf', '../etc/avrdude.conf'].map((file) => join(folder, file))
  return { path, conf: beside.find(existsSync) }
}

export async function avrdudeChips(): Promise<Chip[]> {
  const conf = (await findAvrdude())?.conf ?? SYSTEM_CONFS.find(existsSync)
  return conf ? parseAvrdudeConf(await readFile(conf, 'utf8').catch(() => '')) : []
}
