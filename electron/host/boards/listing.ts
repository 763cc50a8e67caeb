import { existsSync } from 'node:fs'
import { realpath } from 'node:fs/promises'
import { basename, delimiter, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { usbKind } from '@shared/core/flashing/usb'
import { BOARD_IDS } from '@shared/core/hardware/boards'
import { SIMULATED_PORT, type PortInfo } from '@shared/tasks/api/boards'
import { loadSerialPort } from './serial'
import { namesIn, textOf, usbIdIn } from './system'

const POLL_MS = 700

const SIMULATED: PortInfo = { path: SIMULATED_PORT, title: 'Simulated board', boards: BOARD_IDS }

type Device = Pick<PortInfo, 'path' | 'usbId' | 'serialNumber' | 'manufacturer'>

/** serialport would run udevadm, which is slow, and missing from small systems. */
export async function linuxDevices(root = '/'): Promise<Device[]> {
  const ttys = join(root, 'sys/class/tty')
  const names = (await namesIn(ttys)).filter((name) =>
    /^(ttyUSB|ttyACM|ttyAMA|ttyCH|rfcomm)/.test(name),
  )
  async function describe(name: string): Promise<Device> {
    const path = join(root, 'dev', name)
    let folder = await realpath(join(ttys, name, 'device')).catch(() => root)
    // The port belongs to an interface, which belongs to the device.
    for (let depth = 0; depth < 3; depth++, folder = dirname(folder)) {
      const usbId = await usbIdIn(folder)
      if (!usbId) continue
      const fact = async (file: string) => (await textOf(join(folder, file))) || undefined
      return {
        path,
        usbId,
        serialNumber: await fact('serial'),
        manufacturer: await fact('manufacturer'),
      }
    }
    return { path }
  }
  return Promise.all(names.map(describe))
}

async function otherDevices(): Promise<Device[]> {
  const listed = await (await loadSerialPort()).list()
  return listed
    .filter(({ path }) => !/Bluetooth|debug-console|wlan-debug/.test(path))
    .map(({ path, vendorId, productId, serialNumber, manufacturer }) => ({
      // On macOS, the tty twin waits for a carrier.
      path: path.replace(/^\/dev\/tty\./, '/dev/cu.'),
      usbId: vendorId && productId && `${vendorId}:${productId}`.toLowerCase(),
      serialNumber,
      manufacturer,
    }))
}

/** Ports that no system lists, such as pseudo-terminals. */
function namedDevices(): Device[] {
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
  const devices = await (process.platform === 'linux' ? linuxDevices() : otherDevices()).catch(
    () => [],
  )
  const rank = ({ usbId }: Device): number => (usbKind(usbId) ? 0 : usbId ? 1 : 2)
  const ports = [...namedDevices(), ...devices].sort((a, b) => rank(a) - rank(b))
  return [...ports.map(describePort), SIMULATED]
}

export const devicePath = (path: string): Promise<string> =>
  path === SIMULATED_PORT ? Promise.resolve(path) : realpath(path).catch(() => path)

/** What is known of a port, under any of its names. */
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
