/** Why a board may not show up, or not open, and what to do about it. */
import { usbKind, USB_PROGRAMMERS } from './usb'

export interface Finding {
  /** Such as `permission` or `brltty`. */
  topic: string
  tone: 'good' | 'info' | 'warning' | 'error'
  message: string
  fix?: string
}

export interface PortFacts {
  path: string
  title: string
  usbId?: string
  isAllowed: boolean
  group?: string
  /** The other programs that have the port open. */
  holders: string[]
}

export interface SystemFacts {
  platform: string
  ports: PortFacts[]
  /** Every USB device, whether or not it has a port. */
  usbIds: string[]
  programs: string[]
  hasBrlttyRules: boolean
  /** The group for serial ports, if the user is not in it. */
  missingGroup?: string
  lacksRosetta: boolean
  hasAvrdude: boolean
}

export const permissionAdvice = (group = 'dialout'): string =>
  `Join the ${group} group with \`sudo usermod -aG ${group} $USER\`, then log out and in again.`

export const busyAdvice = (holders: string[]): string =>
  holders.length > 0
    ? `Close the port in ${holders.join(' and ')}.`
    : 'Close it there: look for a serial monitor, the Arduino IDE, a slicer or another Clockwright.'

export const CH340_DRIVER_ADVICE =
  "Version 3.8 of WCH's driver fails with some CH340 clones. Install version 3.5."

function portFinding({ path, title, isAllowed, group, holders }: PortFacts): Finding {
  if (!isAllowed) {
    const message = `You have no permission to open ${path}.`
    return { topic: 'permission', tone: 'error', message, fix: permissionAdvice(group) }
  }
  if (holders.length === 0) return { topic: 'port', tone: 'good', message: `${title} is free.` }
  const message = `${path} is busy: another program has it open.`
  return { topic: 'busy', tone: 'warning', message, fix: busyAdvice(holders) }
}

type Check = (facts: SystemFacts) => Finding | false | undefined

/** The USB id of a board that is plugged in but has no serial port. */
const deviceWithoutPort = ({ usbIds, ports }: SystemFacts): string | undefined =>
  usbIds.find((id) => usbKind(id) && !ports.some(({ usbId }) => usbId === id))

const hasBrltty = (facts: SystemFacts): boolean =>
  facts.hasBrlttyRules || facts.programs.includes('brltty')

const checkCable: Check = (facts) =>
  facts.ports.length === 0 &&
  !deviceWithoutPort(facts) && {
    topic: 'cable',
    tone: 'warning',
    message: 'No board is connected.',
    fix: 'If one is plugged in and its light is on, the cable may be a charge-only one. Try a cable that is known to carry data, with no hub.',
  }

const checkDriver: Check = (facts) => {
  const id = deviceWithoutPort(facts)
  if (id && !hasBrltty(facts)) {
    const message = `A ${usbKind(id)!.title} (${id}) is plugged in, but has no serial port.`
    const fix = 'Its driver is missing. After a kernel update, restart the computer.'
    return { topic: 'driver', tone: 'error', message, fix }
  }
  if (facts.platform === 'linux' || facts.ports.length > 0) return undefined
  const message = 'Clone boards have a CH340 or CP210x bridge, which may need its maker’s driver.'
  const fix = facts.platform === 'win32' ? CH340_DRIVER_ADVICE : undefined
  return { topic: 'driver', tone: 'info', message, fix }
}

const checkGroup: Check = ({ missingGroup, ports }) =>
  missingGroup !== undefined &&
  ports.length === 0 && {
    topic: 'permission',
    tone: 'warning',
    message: `You are not in the ${missingGroup} group, which may open serial ports.`,
    fix: permissionAdvice(missingGroup),
  }

const checkBrltty: Check = (facts) =>
  hasBrltty(facts) && {
    topic: 'brltty',
    tone: deviceWithoutPort(facts) ? 'error' : 'info',
    message:
      'brltty takes CH340, CP210x and FTDI boards for braille displays, and their port vanishes.',
    fix: 'If no one here uses a braille display, run `sudo apt remove brltty` and plug the board in again.',
  }

const checkModemManager: Check = ({ programs }) =>
  programs.includes('ModemManager') && {
    topic: 'modem-manager',
    tone: 'info',
    message: 'ModemManager talks to each new port, which can spoil an upload to a Leonardo.',
    fix: 'Wait half a minute after plugging in, or run `sudo systemctl stop ModemManager`. A board that then seems dead comes back with its reset button.',
  }

const checkRosetta: Check = ({ lacksRosetta }) =>
  lacksRosetta && {
    topic: 'rosetta',
    tone: 'warning',
    message: "Rosetta is not installed, and Arduino's avr-gcc and avrdude are Intel programs.",
    fix: 'Run `softwareupdate --install-rosetta`, or install both from Homebrew.',
  }

const checkUsbProgrammer: Check = ({ usbIds, hasAvrdude }) => {
  const found = usbIds.map((id) => USB_PROGRAMMERS[id]).find(Boolean)
  if (!found) return undefined
  const message = `A ${found.title} is plugged in. It has no serial port, and works through avrdude.`
  const fix = hasAvrdude ? `Choose it as the programmer (--via ${found.via}).` : 'Install avrdude.'
  return { topic: 'avrdude', tone: hasAvrdude ? 'info' : 'warning', message, fix }
}

const CHECKS = [
  checkCable,
  checkDriver,
  checkGroup,
  checkBrltty,
  checkModemManager,
  checkRosetta,
  checkUsbProgrammer,
]

export function diagnose(facts: SystemFacts): Finding[] {
  return [...facts.ports.map(portFinding), ...CHECKS.flatMap((check) => check(facts) || [])]
}
