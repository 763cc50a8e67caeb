import { rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { CallContext } from '@shared/api/call'
import type { Compiler, Progress } from '@shared/api/firmware'
import { UserError } from '@shared/errors'
import type { Computer } from '../../computer'
import { inScratchFolder, removeFolder } from '../../scratch'
import { arduinoArchive, unpackArchive } from './archive'
import { hasApt, unpackDebian } from './debian'
import { INSTALLED_MARK, tryCompiler } from './gcc'
import { gccIn, installFolder } from './places'

const BY_ONESELF = 'Install avr-gcc and avr-libc with your system’s package manager.'
const ROSETTA = 'On Apple silicon it needs Rosetta: run "softwareupdate --install-rosetta".'

/** The compiler takes its place only once it has built a program, so a failure leaves nothing. */
export function installCompiler(
  dataFolder: string,
  computer: Computer,
  context: CallContext<Progress>,
  archive = arduinoArchive(computer),
): Promise<Compiler> {
  const { platform, arch } = computer

  function unpack(folder: string): Promise<string> {
    if (hasApt(computer)) return unpackDebian(computer, folder, context)
    if (archive) return unpackArchive(archive, computer, folder, context)
    throw new UserError(`There is no ready-made compiler for ${platform} on ${arch}.`, {
      fix: BY_ONESELF,
    })
  }

  return inScratchFolder(async (folder) => {
    const unpacked = await unpack(folder)
    context.report({ message: 'Trying the compiler' })
    await writeFile(join(unpacked, INSTALLED_MARK), '')
    const trial = await tryCompiler(gccIn(join(unpacked, 'bin'), computer), context.signal)
    if ('reason' in trial) {
      throw new UserError(`The downloaded compiler does not work: ${trial.reason}.`, {
        fix: platform === 'darwin' && arch === 'arm64' ? ROSETTA : BY_ONESELF,
      })
    }
    const home = installFolder(dataFolder)
    await removeFolder(home)
    await rename(unpacked, home)
    return { path: gccIn(join(home, 'bin'), computer), origin: 'Clockwright', ...trial }
  }, dataFolder)
}
