/** Explains why Electron's sandbox failed on Linux, and how to fix it without turning it off. */
import { mkdir, realpath } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { Failure } from '@shared/base/errors'
import { readTextOrEmpty } from '../host/boards/system'
import { writeBytes } from '../host/files/disk'

const NO_SANDBOX = /SUID sandbox helper binary|No usable sandbox/
const AS_ROOT = /Running as root without --no-sandbox/
/** 1 on Ubuntu 24.04 and later: https://github.com/electron/electron/issues/42510 */
const APPARMOR_SWITCH = 'proc/sys/kernel/apparmor_restrict_unprivileged_userns'
const PROFILE_NAME = 'clockwright-electron'

const shellQuote = (path: string): string => `'${path.replaceAll("'", "'\\''")}'`

/** Lets this one program make user namespaces. AppArmor reads its path as a pattern. */
const profileFor = (binary: string): string => `abi <abi/4.0>,

profile ${PROFILE_NAME} "${binary.replace(/["\\*?[\]{}^]/g, '\\$&')}" flags=(unconfined) {
  userns,
}
`

const runOnceFix = (...commands: string[]): string =>
  ['To get the desktop window, run this once:', ...commands].join('\n  ')

/** `output` is what Electron printed as it ended. Undefined if the sandbox was not the cause. */
export async function explainSandboxFailure(
  output: string,
  binary: string,
  dataFolder: string,
  root = '/',
): Promise<Failure | undefined> {
  if (AS_ROOT.test(output)) {
    return {
      message: "Electron's sandbox does not work for root.",
      fix: 'To get the desktop window, start Clockwright as an ordinary user.',
    }
  }
  if (!NO_SANDBOX.test(output)) return undefined
  if ((await readTextOrEmpty(join(root, APPARMOR_SWITCH))) !== '1') {
    const helper = shellQuote(join(dirname(binary), 'chrome-sandbox'))
    return {
      message: "This system allows no user namespaces, which Electron's sandbox needs.",
      fix: runOnceFix(`sudo chown root ${helper}`, `sudo chmod 4755 ${helper}`),
    }
  }
  const profile = join(dataFolder, PROFILE_NAME)
  await mkdir(dataFolder, { recursive: true })
  await writeBytes(profile, profileFor(await realpath(binary)))
  return {
    message: "AppArmor stops Electron's sandbox.",
    fix: runOnceFix(
      `sudo install -m 644 ${shellQuote(profile)} /etc/apparmor.d/`,
      `sudo apparmor_parser --replace /etc/apparmor.d/${PROFILE_NAME}`,
    ),
  }
}
