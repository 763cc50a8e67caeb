/** The fuse bits of the classic AVRs, in a builder's words. */
import type { ClockSource, FuseField, SettingName } from './chip'

type Meanings = Record<number, string>

const flag =
  (name: string, title: string, programmed = 'Yes', unprogrammed = 'No') =>
  (byte: SettingName, bit: number): FuseField => ({
    name,
    byte,
    mask: 1 << bit,
    title,
    meanings: { 0: programmed, 1: unprogrammed },
  })

export const RSTDISBL = flag('RSTDISBL', 'Reset pin', 'An I/O pin: no more ISP', 'Resets the chip')
export const DWEN = flag('DWEN', 'debugWIRE', 'On: no more ISP', 'Off')
export const OCDEN = flag('OCDEN', 'On-chip debugging', 'On', 'Off')
export const JTAGEN = flag('JTAGEN', 'JTAG', 'On, taking four pins', 'Off')
export const SELFPRGEN = flag('SELFPRGEN', 'The program may write to flash')
export const HWBE = flag('HWBE', 'The HWB pin starts the bootloader')
export const CFD = flag('CFD', 'Clock failure detection', 'Off', 'On')

export const COMMON_HIGH: FuseField[] = [
  flag('SPIEN', 'Programming over ISP', 'Allowed', 'Disabled')('high', 5),
  flag('WDTON', 'Watchdog', 'Always on', 'Up to the program')('high', 4),
  flag('EESAVE', 'EEPROM in a chip erase', 'Kept', 'Erased')('high', 3),
]

export function lowFuse(clocks: Record<number, ClockSource>): FuseField[] {
  const sources = Object.entries(clocks).map(([value, { title }]) => [value, title])
  const startUp = { 0: 'Setting 0 (shortest)', 1: 'Setting 1', 2: 'Setting 2', 3: 'Setting 3' }
  return [
    {
      name: 'CKSEL',
      byte: 'low',
      mask: 0x0f,
      title: 'Clock source',
      meanings: Object.fromEntries(sources) as Meanings,
    },
    flag('CKDIV8', 'Divide the clock by 8')('low', 7),
    { name: 'SUT', byte: 'low', mask: 0x30, title: 'Start-up delay', meanings: startUp },
    flag('CKOUT', 'Put the clock out on a pin')('low', 6),
  ]
}

export function brownOut(byte: SettingName, volts = [4.3, 2.7, 1.8]): FuseField {
  const meanings: Meanings = { 7: 'Off' }
  volts.forEach((level, index) => (meanings[7 - volts.length + index] = `Below ${level} V`))
  return { name: 'BODLEVEL', byte, mask: 0x07, title: 'Brown-out reset', meanings }
}

export function bootFields(byte: SettingName, smallestBytes: number): FuseField[] {
  const sizes = [0, 1, 2, 3].map((value) => [value, `${smallestBytes << (3 - value)} bytes`])
  const meanings = Object.fromEntries(sizes) as Meanings
  return [
    { name: 'BOOTSZ', byte, mask: 0x06, title: 'Boot section', meanings },
    flag('BOOTRST', 'After a reset, start', 'The bootloader', 'The program')(byte, 0),
  ]
}

export const LOCK: FuseField = {
  name: 'LB',
  byte: 'lock',
  mask: 0x03,
  title: 'A programmer may',
  meanings: { 3: 'Read and write', 2: 'Only read', 0: 'Neither read nor write' },
}

const SECTION_LOCK = { 3: 'Open', 2: 'Not writable', 1: 'Not readable', 0: 'Closed' }

export const SECTION_LOCKS: FuseField[] = [
  { name: 'BLB0', byte: 'lock', mask: 0x0c, title: 'Program section', meanings: SECTION_LOCK },
  { name: 'BLB1', byte: 'lock', mask: 0x30, title: 'Bootloader section', meanings: SECTION_LOCK },
]
