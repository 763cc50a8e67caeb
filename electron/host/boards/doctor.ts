import { existsSync } from 'node:fs'
import { access, constants } from 'node:fs/promises'
import { join } from 'node:path'
import { toFailure } from '@shared/base/errors'
import {
  diagnose,
  type Finding,
  type PortFacts,
  type SystemFacts,
} from '@shared/core/flashing/advice'
import { SIMULATED_PORT, type PortInfo } from '@shared/tasks/api/boards'
import { isAppleSilicon } from '../computer'
import { findAvrdude } from './avrdude/installed'
import { listPorts } from './listing'
import { loadSerialPort } from './serial'
import {
  groupIds,
  groupOwning,
  listNames,
  programsHolding,
  runningPrograms,
  readUsbId,
} from './system'

const ROSETTA = '/Library/Apple/usr/libexec/oah/libRosettaRuntime'
const SERIAL_GROUPS = ['dialout', 'uucp']

/** Checks permissions without opening the port, which would restart the board. */
async function portFacts({ path, title, usbId }: PortInfo, root: string): Promise<PortFacts> {
  const isAllowed = await access(path, constants.R_OK | constants.W_OK).then(
    () => true,
    ({ code }) => code !== 'EACCES',
  )
  const [group, holders] = [await groupOwning(path, root), await programsHolding(path, root)]
  return { path, title, usbId, isAllowed, group, holders }
}

async function missingGroup(root: string): Promise<string | undefined> {
  if (process.platform !== 'linux' || process.getuid!() === 0) return undefined
  const ids = await groupIds(root)
  const name = SERIAL_GROUPS.find((known) => ids.has(known))
  return name && !process.getgroups!().includes(ids.get(name)!) ? name : undefined
}

export async function gatherFacts(ports: PortInfo[], root = '/'): Promise<SystemFacts> {
  const usb = join(root, 'sys/bus/usb/devices')
  const usbIds = await Promise.all((await listNames(usb)).map((name) => readUsbId(join(usb, name))))
  const rules = await listNames(join(root, 'usr/lib/udev/rules.d'))
  return {
    platform: process.platform,
    ports: await Promise.all(ports.map((port) => portFacts(port, root))),
    usbIds: usbIds.filter((id) => id !== undefined),
    programs: await runningPrograms(root),
    hasBrlttyRules: rules.some((name) => name.includes('brltty')),
    missingGroup: await missingGroup(root),
    lacksRosetta: isAppleSilicon() && !existsSync(ROSETTA),
    hasAvrdude: (await findAvrdude()) !== undefined,
  }
}

export async function examinePorts(): Promise<Finding[]> {
  const ports = (await listPorts()).filter(({ path }) => path !== SIMULATED_PORT)
  const findings = diagnose(await gatherFacts(ports))
  try {
    await loadSerialPort()
    return findings
  } catch (error) {
    const { message, fix } = toFailure(error)
    return [{ topic: 'serialport', tone: 'error', message, fix }, ...findings]
  }
}
