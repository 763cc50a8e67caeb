import type { Via } from './route'
import type { TargetId } from './targets'

/** What a port's USB id says about the board. A USB-serial bridge chip says little. */
export interface UsbKind {
  title: string
  /** Likeliest first. */
  boards: TargetId[]
  /** True if the USB id belongs to exactly one board. */
  isCertain?: boolean
  via?: Via
}

const board = (title: string, id: TargetId): UsbKind => ({ title, boards: [id], isCertain: true })

const bridge = (chip: string, ...boards: TargetId[]): UsbKind => ({
  title: `${chip} board`,
  boards,
})

const ARDUINO_VENDORS = ['2341', '2a03']

const ARDUINO_PRODUCTS: [products: string[], kind: UsbKind][] = [
  [['0043', '0001', '0243', '006a'], board('Uno', 'uno')],
  [['0010', '0042', '0210', '0242'], board('Mega', 'mega')],
  [['8036', '0036'], board('Leonardo', 'leonardo')],
  [['8037', '0037'], board('Micro', 'leonardo')],
]

const POLOLU: UsbKind = { title: 'Pololu programmer', boards: [], via: 'stk500v2' }

const OTHERS: Record<string, UsbKind> = {
  '1a86:7523': bridge('CH340', 'nano', 'uno', 'mega', 'pro-mini-8mhz'),
  '1a86:55d4': bridge('CH9102', 'nano', 'uno', 'pro-mini-8mhz'),
  '0403:6001': bridge('FTDI', 'nano', 'pro-mini-8mhz', 'atmega328p-8mhz'),
  '0403:6015': bridge('FTDI', 'pro-mini-8mhz', 'atmega328p-8mhz', 'uno'),
  '10c4:ea60': bridge('CP210x', 'pro-mini-8mhz', 'atmega328p-8mhz', 'nano', 'uno'),
  '1ffb:00b0': POLOLU,
  '1ffb:00bb': POLOLU,
  '1ffb:0081': POLOLU,
}

/** `usbId` is vendor:product, in hex. */
export function usbKind(usbId = ''): UsbKind | undefined {
  const [vendor = '', product = ''] = usbId.toLowerCase().split(':')
  if (!ARDUINO_VENDORS.includes(vendor)) return OTHERS[`${vendor}:${product}`]
  return ARDUINO_PRODUCTS.find(([products]) => products.includes(product))?.[1]
}

/** Programmers without a serial port. */
export const USB_PROGRAMMERS: Record<string, { title: string; via: Via }> = {
  '16c0:05dc': { title: 'USBasp', via: 'avrdude:usbasp' },
  '1781:0c9f': { title: 'USBtiny', via: 'avrdude:usbtiny' },
  '03eb:2104': { title: 'AVRISP mkII', via: 'avrdude:avrispmkII' },
  '16d0:0753': { title: 'Digispark', via: 'avrdude:micronucleus' },
}
