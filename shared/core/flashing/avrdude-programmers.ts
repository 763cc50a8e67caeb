/** The programmers and bootloaders that Clockwright drives through avrdude. */
import { ARDUINO_ISP_SLOWEST_HZ } from './protocols/arduino-isp'
import type { Route, Via } from './route'

interface ProgrammerInfo extends Partial<Omit<Route, 'via'>> {
  title: string
  flags?: string[]
  /** avrdude's `-P` for a programmer that has no serial port. Empty if it takes no `-P`. */
  defaultPort?: string
  /** Flags that slow the ISP clock, for a retry when the chip does not answer. */
  slowFlags?: string[]
  defaultChip?: string
}

/** `-B 250` gives an ISP clock of 4 kHz, which is slow enough for a chip on a watch crystal. */
const ADJUSTABLE_CLOCK = { slowFlags: ['-B', '250'], slowestClockHz: 16_000 }
/** avrdude before 7.2 sends ArduinoISP the wrong EEPROM addresses. */
const ARDUINO_ISP = { title: 'Arduino as ISP', flags: ['-b', '19200'], reachesEeprom: false }

export const AVRDUDE_PROGRAMMERS: Record<string, ProgrammerInfo> = {
  usbasp: { title: 'USBasp', defaultPort: 'usb', ...ADJUSTABLE_CLOCK },
  usbtiny: { title: 'USBtiny', defaultPort: 'usb', ...ADJUSTABLE_CLOCK },
  avrispmkII: { title: 'AVRISP mkII', defaultPort: 'usb', ...ADJUSTABLE_CLOCK },
  linuxspi: {
    title: "Raspberry Pi's SPI",
    defaultPort: '/dev/spidev0.0:/dev/gpiochip0',
    ...ADJUSTABLE_CLOCK,
  },
  linuxgpio: {
    title: "Raspberry Pi's GPIO",
    defaultPort: '',
    slowFlags: ['-i', '125'],
    slowestClockHz: 16_000,
  },
  micronucleus: {
    title: 'micronucleus',
    defaultPort: 'usb',
    flags: ['-x', 'wait', '-V'],
    defaultChip: 'attiny85',
    bootBytes: 1536,
    reachesEeprom: false,
    cannotRead: true,
  },
  avr109: {
    title: "Leonardo's bootloader",
    flags: ['-b', '57600'],
    defaultChip: 'atmega32u4',
    bootBytes: 4096,
  },
  urclock: { title: 'urboot', defaultChip: 'atmega328p', bootBytes: 256, reachesEeprom: false },
}

/** Accepted by name, but not offered: most are aliases, or have a native driver in Clockwright. */
const UNLISTED_PROGRAMMERS: Record<string, ProgrammerInfo> = {
  'usbasp-clone': AVRDUDE_PROGRAMMERS.usbasp!,
  butterfly: { title: 'the Butterfly bootloader', bootBytes: 2048 },
  arduino: {
    title: "Arduino's bootloader",
    flags: ['-D'],
    defaultChip: 'atmega328p',
    bootBytes: 512,
    reachesEeprom: false,
  },
  wiring: {
    title: "the Mega's bootloader",
    flags: ['-D'],
    defaultChip: 'atmega2560',
    bootBytes: 8192,
  },
  stk500v2: { title: 'an STK500v2 programmer', ...ADJUSTABLE_CLOCK },
  stk500v1: ARDUINO_ISP,
  avrisp: ARDUINO_ISP,
}

export function avrdudeProgrammer(via: Via) {
  const name = via.replace(/^avrdude:/, '')
  const known = new Map(Object.entries({ ...AVRDUDE_PROGRAMMERS, ...UNLISTED_PROGRAMMERS }))
  const info: ProgrammerInfo = known.get(name) ?? { title: name }
  const { flags = [], defaultPort, slowFlags, defaultChip, ...rest } = info
  // A programmer that is not known is taken to be as limited as ArduinoISP.
  const clockLimit = info.bootBytes ? {} : { slowestClockHz: ARDUINO_ISP_SLOWEST_HZ }
  const route: Route = { via, reachesEeprom: true, ...clockLimit, ...rest }
  return { name, route, flags, defaultPort, slowFlags, defaultChip }
}

export const isBootloaderVia = (via: Via): boolean =>
  via.startsWith('avrdude:')
    ? avrdudeProgrammer(via).route.bootBytes !== undefined
    : via === 'bootloader'
