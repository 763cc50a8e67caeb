/** What is known of the programmers and bootloaders that are left to avrdude. */
import { ARDUINO_ISP_SLOWEST_HZ } from './protocols/arduino-isp'
import type { Route, Via } from './route'

interface Facts extends Partial<Omit<Route, 'via'>> {
  title: string
  flags?: string[]
  /** For a programmer that is on no serial port. Empty where avrdude takes none. */
  ownPort?: string
  /** Slows the ISP clock for a chip that does not answer. */
  slowFlags?: string[]
  usualChip?: string
}

/** 4 kHz, which reaches a chip on a watch crystal. */
const ADJUSTABLE = { slowFlags: ['-B', '250'], slowestClockHz: 16_000 }
/** avrdude before 7.2 has the sketch's EEPROM addresses wrong. */
const SKETCH = { title: 'Arduino as ISP', flags: ['-b', '19200'], reachesEeprom: false }

export const AVRDUDE_PROGRAMMERS: Record<string, Facts> = {
  usbasp: { title: 'USBasp', ownPort: 'usb', ...ADJUSTABLE },
  usbtiny: { title: 'USBtiny', ownPort: 'usb', ...ADJUSTABLE },
  avrispmkII: { title: 'AVRISP mkII', ownPort: 'usb', ...ADJUSTABLE },
  linuxspi: {
    title: "Raspberry Pi's SPI",
    ownPort: '/dev/spidev0.0:/dev/gpiochip0',
    ...ADJUSTABLE,
  },
  linuxgpio: {
    title: "Raspberry Pi's GPIO",
    ownPort: '',
    slowFlags: ['-i', '125'],
    slowestClockHz: 16_000,
  },
  micronucleus: {
    title: 'micronucleus',
    ownPort: 'usb',
    flags: ['-x', 'wait', '-V'],
    usualChip: 'attiny85',
    bootBytes: 1536,
    reachesEeprom: false,
    cannotRead: true,
  },
  avr109: {
    title: "Leonardo's bootloader",
    flags: ['-b', '57600'],
    usualChip: 'atmega32u4',
    bootBytes: 4096,
  },
  urclock: { title: 'urboot', usualChip: 'atmega328p', bootBytes: 256, reachesEeprom: false },
}

/** Those that Clockwright also drives itself, and so does not offer. */
const OTHERS: Record<string, Facts> = {
  'usbasp-clone': AVRDUDE_PROGRAMMERS.usbasp!,
  butterfly: { title: 'the Butterfly bootloader', bootBytes: 2048 },
  arduino: {
    title: "Arduino's bootloader",
    flags: ['-D'],
    usualChip: 'atmega328p',
    bootBytes: 512,
    reachesEeprom: false,
  },
  wiring: {
    title: "the Mega's bootloader",
    flags: ['-D'],
    usualChip: 'atmega2560',
    bootBytes: 8192,
  },
  stk500v2: { title: 'an STK500v2 programmer', ...ADJUSTABLE },
  stk500v1: SKETCH,
  avrisp: SKETCH,
}

export function avrdudeProgrammer(via: Via) {
  const name = via.replace(/^avrdude:/, '')
  const known = new Map(Object.entries({ ...AVRDUDE_PROGRAMMERS, ...OTHERS }))
  const facts: Facts = known.get(name) ?? { title: name }
  const { flags = [], ownPort, slowFlags, usualChip, ...rest } = facts
  // A programmer that is not known is taken to be as limited as ArduinoISP.
  const reach = facts.bootBytes ? {} : { slowestClockHz: ARDUINO_ISP_SLOWEST_HZ }
  const route: Route = { via, reachesEeprom: true, ...reach, ...rest }
  return { name, route, flags, ownPort, slowFlags, usualChip }
}

export const isBootloaderVia = (via: Via): boolean =>
  via.startsWith('avrdude:')
    ? avrdudeProgrammer(via).route.bootBytes !== undefined
    : via === 'bootloader'
