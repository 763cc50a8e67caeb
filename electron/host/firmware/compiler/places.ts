import { readdirSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, isAbsolute, join } from 'node:path'

/** What decides where a compiler may be. */
export interface Computer {
  platform: NodeJS.Platform
  arch: string
  env: NodeJS.ProcessEnv
  home: string
  /** Where `/opt`, `/usr` and `/Applications` are. */
  root: string
}

export interface Candidate {
  path: string
  origin: string
}

export function thisComputer(): Computer {
  const { platform, arch, env } = process
  return { platform, arch, env, home: homedir(), root: '/' }
}

export const installFolder = (dataFolder: string): string => join(dataFolder, 'compiler')

export const gccIn = (folder: string, { platform }: Computer): string =>
  join(folder, platform === 'win32' ? 'avr-gcc.exe' : 'avr-gcc')

/** The `bin` of each folder whose name starts so, newest version first. */
function versionsIn(parent: string, prefix = ''): string[] {
  try {
    return readdirSync(parent)
      .filter((name) => name.startsWith(prefix))
      .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
      .map((name) => join(parent, name, 'bin'))
  } catch {
    return []
  }
}

const programFolders = ({ env }: Computer): string[] =>
  [env['ProgramFiles(x86)'], env.ProgramFiles].filter((folder) => folder !== undefined)

function arduinoFolders(computer: Computer): string[] {
  const { env, home, root } = computer
  const data = [
    env.ARDUINO_DIRECTORIES_DATA,
    join(home, '.arduino15'),
    join(home, 'Library/Arduino15'),
    env.LOCALAPPDATA && join(env.LOCALAPPDATA, 'Arduino15'),
    join(home, 'snap/arduino/current/.arduino15'),
  ]
  const firstIde = [
    ...programFolders(computer).map((folder) => join(folder, 'Arduino')),
    join(root, 'Applications/Arduino.app/Contents/Java'),
    join(root, 'usr/share/arduino'),
  ]
  return [
    ...data.flatMap((at) => (at ? versionsIn(join(at, 'packages/arduino/tools/avr-gcc')) : [])),
    ...firstIde.map((folder) => join(folder, 'hardware/tools/avr/bin')),
  ]
}

/** Every place worth a look, best first. An app started from the desktop lacks the shell's PATH. */
export function candidates(dataFolder: string, computer: Computer): Candidate[] {
  const { env, home, root } = computer
  const platformIo = env.PLATFORMIO_CORE_DIR || join(home, '.platformio')
  const folders = {
    // A relative entry would run whatever lies beside a design.
    PATH: (env.PATH ?? '')
      .replaceAll('"', '')
      .split(delimiter)
      .filter((folder) => isAbsolute(folder)),
    Clockwright: [join(installFolder(dataFolder), 'bin')],
    Arduino: arduinoFolders(computer),
    PlatformIO: versionsIn(join(platformIo, 'packages'), 'toolchain-atmelavr'),
    Homebrew: ['opt/homebrew', 'usr/local', 'home/linuxbrew/.linuxbrew'].flatMap((prefix) => [
      join(root, prefix, 'bin'),
      ...versionsIn(join(root, prefix, 'opt'), 'avr-gcc'),
    ]),
    'Microchip Studio': programFolders(computer).map((folder) =>
      join(folder, 'Atmel/Studio/7.0/toolchain/avr8/avr8-gnu-toolchain/bin'),
    ),
  }
  return Object.entries(folders).flatMap(([origin, list]) =>
    list.map((folder) => ({ path: gccIn(folder, computer), origin })),
  )
}
