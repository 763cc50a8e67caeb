import { readlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import {
  arduinoFolders,
  homebrewFolders,
  pathFolders,
  platformIoPackages,
  programFilesFolders,
  executablePath,
  versionedBinFolders,
  type Computer,
} from '../../computer'

interface Candidate {
  path: string
  origin: string
}

export const installFolder = (dataFolder: string): string => join(dataFolder, 'compiler')

/**
 * Resolves the install folder if it links to an ASCII path, since gcc must be started by that path.
 */
export function installedBin(dataFolder: string): string {
  const home = installFolder(dataFolder)
  try {
    return resolve(dataFolder, readlinkSync(home), 'bin')
  } catch {
    return join(home, 'bin')
  }
}

export const gccPath = (folder: string, computer: Computer): string =>
  executablePath(folder, 'avr-gcc', computer)

/**
 * Every path where avr-gcc may be, best first. An app started from the desktop lacks the shell's
 * PATH.
 */
export function compilerCandidates(dataFolder: string, computer: Computer): Candidate[] {
  const folders = {
    PATH: pathFolders(computer),
    Clockwright: [installedBin(dataFolder)],
    Arduino: arduinoFolders(computer, 'avr-gcc'),
    PlatformIO: versionedBinFolders(platformIoPackages(computer), 'toolchain-atmelavr'),
    Homebrew: homebrewFolders(computer, 'avr-gcc'),
    'Microchip Studio': programFilesFolders(computer).map((folder) =>
      join(folder, 'Atmel/Studio/7.0/toolchain/avr8/avr8-gnu-toolchain/bin'),
    ),
  }
  return Object.entries(folders).flatMap(([origin, list]) =>
    list.map((folder) => ({ path: gccPath(folder, computer), origin })),
  )
}
