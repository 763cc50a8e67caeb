import { readlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import {
  arduinoFolders,
  homebrewFolders,
  pathFolders,
  platformIoPackages,
  programFolders,
  programIn,
  versionsIn,
  type Computer,
} from '../../computer'

interface Candidate {
  path: string
  origin: string
}

export const installFolder = (dataFolder: string): string => join(dataFolder, 'compiler')

/** The install folder may be a link to one with an ASCII path, and gcc must be started by that. */
export function installedBin(dataFolder: string): string {
  const home = installFolder(dataFolder)
  try {
    return resolve(dataFolder, readlinkSync(home), 'bin')
  } catch {
    return join(home, 'bin')
  }
}

export const gccIn = (folder: string, computer: Computer): string =>
  programIn(folder, 'avr-gcc', computer)

/** Every place worth a look, best first. An app started from the desktop lacks the shell's PATH. */
export function candidates(dataFolder: string, computer: Computer): Candidate[] {
  const folders = {
    PATH: pathFolders(computer),
    Clockwright: [installedBin(dataFolder)],
    Arduino: arduinoFolders(computer, 'avr-gcc'),
    PlatformIO: versionsIn(platformIoPackages(computer), 'toolchain-atmelavr'),
    Homebrew: homebrewFolders(computer, 'avr-gcc'),
    'Microchip Studio': programFolders(computer).map((folder) =>
      join(folder, 'Atmel/Studio/7.0/toolchain/avr8/avr8-gnu-toolchain/bin'),
    ),
  }
  return Object.entries(folders).flatMap(([origin, list]) =>
    list.map((folder) => ({ path: gccIn(folder, computer), origin })),
  )
}
