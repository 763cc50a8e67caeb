import { existsSync } from 'node:fs'
import { realpath } from 'node:fs/promises'
import { basename, delimiter, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { usbKind } from '@shared/core/flashing/usb'
import { BOARD_IDS } from '@shared/core/hardware/boards'
import { SIMULATED_PORT, type PortInfo } from '@shared/tasks/api/boards'
import { loadSerialPort } from './serial'
import { listNames, readTextOrEmpty, readUsbId } from './system'

const POLL_MS = 700

const SIMULATED: PortInfo = { path: SIMULATED_PORT, title: 'Simulated board', boards: BOARD_IDS }

type Device = Pick<PortInfo, 'path' | 'usbId' | 'serialNumber' | 'manufacturer'>

/**
 * Reads sysfs. serialport's own listing runs udevadm, which is slow and missing from small systems.
 */
export async function linuxDevices(root = '/'): Promise<Device[]> {
  const ttys = join(root, 'sys/class/tty')
  const names = (await listNames(ttys)).filter((name) =>
    /^(ttyUSB|ttyACM|ttyAMA|ttyCH|rfcomm)/.test(name),
  )
  async function describe(name: string): Promise<Device> {
    const path = join(root, 'dev', name)
    let folder = await realpath(join(ttys, name, 'device')).catch(() => root)
    // The port belongs to an interface, which belongs to the device.
    for (let depth = 0; depth < 3; depth++, folder = dirname(folder)) {
      const usbId = await readUsbId(folder)
      if (!usbId) continue
      const readAttribute = async (file: string) =>
        (await readTextOrEmpty(join(folder, file))) || undefined
      return {
        path,
        usbId,
        serialNumber: await readAttribute('serial'),
        manufacturer: await readAttribute('manufacturer'),
      }
    }
    return { path }
  }
  return Promise.all(names.map(describe))
}

async function serialportDevices(): Promise<Device[]> {
  const listed = await (await loadSerialPort()).list()
  return listed
    .filter(({ path }) => !/Bluetooth|debug-console|wlan-debug/.test(path))
    .map(({ path, vendorId, productId, serialNumber, manufacturer }) => ({
      // On macOS, opening /dev/tty.* blocks until there is a carrier; /dev/cu.* does not.
      path: path.replace(/^\/dev\/tty\./, '/dev/cu.'),
      usbId: vendorId && productId && `${vendorId}:${productId}`.toLowerCase(),
      serialNumber,
      manufacturer,
    }))
}

/** The ports in `CLOCKWRIGHT_PORTS`, which the system does not list, such as pseudo-terminals. */
function extraDevices(): Device[] {
  const paths = (process.env.CLOCKWRIGHT_PORTS ?? '').split(delimiter)
  return paths.filter((path) => existsSync(path)).map((path) => ({ path }))
}

export function describePort(device: Device): PortInfo {
  const kind = usbKind(device.usbId)
  const title = `${kind?.title ?? 'Serial port'} on ${basename(device.path)}`
  return { ...device, title, boards: kind?.boards ?? [], via: kind?.via }
}

/** Known boards come first, and the simulated one last. */
export async function listPorts(): Promise<PortInfo[]> {
  const devices = await (process.platform === 'linux' ? linuxDevices() : serialportDevices()).catch(
    () => [],
  )
  const rank = ({ usbId }: Device): number => (usbKind(usbId) ? 0 : usbId ? 1 : 2)
  const ports = [...extraDevices(), ...devices].sort((a, b) => rank(a) - rank(b))
  return [...ports.map(describePort), SIMULATED]
}

export const devicePath = (path: string): Promise<string> =>
  path === SIMULATED_PORT ? Promise.resolve(path) : realpath(path).catch(() => path)

/** Looks up a port by its path, or by a symbolic link to it. */
export async function findPort(path: string): Promise<PortInfo> {
  const device = await devicePath(path)
  return (await listPorts()).find((port) => port.path === device) ?? describePort({ path })
}

export async function watchPorts(signal: AbortSignal, report: (ports: PortInfo[]) => void) {
  let last = ''
  while (!signal.aborted) {
    const ports = await listPorts()
    if (JSON.stringify(ports) !== last) report(ports)
    last = JSON.stringify(ports)
    await sleep(POLL_MS, undefined, { signal }).catch(() => undefined)
  }
}
