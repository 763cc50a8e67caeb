/** What the emulator knows of each family of chips. Registers are data addresses; vectors count words. */
import {
  adcConfig,
  ADCReference,
  clockConfig,
  eepromConfig,
  watchdogConfig,
  type ADCConfig,
} from 'avr8js'
import type { SupportedFamilyId } from '../../hardware/chips'
import type { Pin } from '../../hardware/pins'
import type { Interrupt } from './cpu'
import { tinyTimer1Control, usualControl, type ReadControl } from './timer-control'

type PinName = [port: Pin['port'], bit: number]

export interface PortSpec {
  name: Pin['port']
  /** DDR and PORT follow it. */
  PIN: number
  /** The bits that have a pin. */
  mask: number
  PCMSK: number
  pinChange: Interrupt
  /** INT0 and INT1. Two bits of the register `sense` choose the edge. */
  external: { bit: number; sense: number; senseShift: number; interrupt: Interrupt }[]
}

export interface TimerSpec {
  bits: 8 | 16
  TCCRA: number
  TCCRB: number
  TCNT: number
  ICR?: number
  readControl: ReadControl
  prescalerReset: [register: number, mask: number]
  overflow: Interrupt
  compares: { OCR: number; pin: PinName; interrupt: Interrupt }[]
}

export interface ChipSpec {
  ramStart: number
  /** MUL, JMP and CALL. */
  isEnhanced: boolean
  sleep: { register: number; enableMask: number; modeMask: number }
  ports: PortSpec[]
  timers: TimerSpec[]
  adc: ADCConfig
  eeprom: Omit<typeof eepromConfig, 'eraseCycles' | 'writeCycles'>
  watchdog: typeof watchdogConfig
  clock: typeof clockConfig
  /** The bits that would switch on something that is not modelled: any of `mask`, or just `bits`. */
  unmodelled: { title: string; register: number; mask: number; bits?: number }[]
}

/** For a pair of registers in which an interrupt's flag and its enable are the same bit. */
const interruptsOf =
  (flagRegister: number, enableRegister: number) =>
  (address: number, bit: number): Interrupt => ({
    address,
    flagRegister,
    enableRegister,
    flagMask: 1 << bit,
    enableMask: 1 << bit,
  })

const AUTO_TRIGGER = { title: "the ADC's automatic trigger", mask: 0x20 }

const tinyPins = interruptsOf(0x5a, 0x5b)
const tinyTimer = interruptsOf(0x58, 0x59)

const ATTINY_X5: ChipSpec = {
  ramStart: 0x60,
  isEnhanced: false,
  sleep: { register: 0x55, enableMask: 0x20, modeMask: 0x18 },
  ports: [
    {
      name: 'B',
      PIN: 0x36,
      mask: 0x3f,
      PCMSK: 0x35,
      pinChange: tinyPins(2, 5),
      external: [{ bit: 2, sense: 0x55, senseShift: 0, interrupt: tinyPins(1, 6) }],
    },
  ],
  timers: [
    {
      bits: 8,
      TCCRA: 0x4a,
      TCCRB: 0x53,
      TCNT: 0x52,
      readControl: usualControl(8),
      prescalerReset: [0x4c, 1],
      overflow: tinyTimer(5, 1),
      compares: [
        { OCR: 0x49, pin: ['B', 0], interrupt: tinyTimer(10, 4) },
        { OCR: 0x48, pin: ['B', 1], interrupt: tinyTimer(11, 3) },
      ],
    },
    {
      bits: 8,
      TCCRA: 0x50,
      TCCRB: 0x4c,
      TCNT: 0x4f,
      ICR: 0x4d,
      readControl: tinyTimer1Control,
      prescalerReset: [0x4c, 2],
      overflow: tinyTimer(4, 2),
      compares: [
        { OCR: 0x4e, pin: ['B', 1], interrupt: tinyTimer(3, 6) },
        { OCR: 0x4b, pin: ['B', 4], interrupt: tinyTimer(9, 5) },
      ],
    },
  ],
  adc: {
    ...adcConfig,
    ADMUX: 0x27,
    ADCSRA: 0x26,
    ADCSRB: 0x23,
    ADCL: 0x24,
    ADCH: 0x25,
    DIDR0: 0x34,
    adcInterrupt: 8,
    adcReferences: [ADCReference.AVCC, ADCReference.AREF, ADCReference.Internal1V1],
  },
  eeprom: { eepromReadyInterrupt: 6, EECR: 0x3c, EEDR: 0x3d, EEARL: 0x3e, EEARH: 0x3f },
  watchdog: { watchdogInterrupt: 12, MCUSR: 0x54, WDTCSR: 0x41 },
  clock: { CLKPR: 0x46 },
  unmodelled: [
    { title: "Timer1's PLL clock", register: 0x47, mask: 0x04 },
    ...[0x50, 0x4c].map((register) => ({
      title: "Timer1's inverted outputs",
      register,
      mask: 0x70,
      bits: 0x50,
    })),
    { title: 'the USI', register: 0x2d, mask: 0x30 },
    { ...AUTO_TRIGGER, register: 0x26 },
  ],
}

const megaPinChange = interruptsOf(0x3b, 0x68)
const megaExternal = interruptsOf(0x3c, 0x3d)

/** Compare A has the first of a timer's three vectors. Compare B and the overflow follow. */
function megaTimer(index: number, vector: number, OCRs: number[], pins: PinName[]) {
  const interrupt = interruptsOf(0x35 + index, 0x6e + index)
  return {
    readControl: usualControl(index === 1 ? 16 : 8),
    prescalerReset: [0x43, index === 2 ? 2 : 1],
    overflow: interrupt(vector + 4, 0),
    compares: OCRs.map((OCR, unit) => ({
      OCR,
      pin: pins[unit]!,
      interrupt: interrupt(vector + 2 * unit, unit + 1),
    })),
  } satisfies Partial<TimerSpec>
}

const b = (bit: number): PinName => ['B', bit]
const d = (bit: number): PinName => ['D', bit]

const ATMEGA_X8: ChipSpec = {
  ramStart: 0x100,
  isEnhanced: true,
  sleep: { register: 0x53, enableMask: 0x01, modeMask: 0x0e },
  ports: [
    { name: 'B', PIN: 0x23, mask: 0xff, PCMSK: 0x6b, pinChange: megaPinChange(6, 0), external: [] },
    { name: 'C', PIN: 0x26, mask: 0x3f, PCMSK: 0x6c, pinChange: megaPinChange(8, 1), external: [] },
    {
      name: 'D',
      PIN: 0x29,
      mask: 0xff,
      PCMSK: 0x6d,
      pinChange: megaPinChange(10, 2),
      external: [
        { bit: 2, sense: 0x69, senseShift: 0, interrupt: megaExternal(2, 0) },
        { bit: 3, sense: 0x69, senseShift: 2, interrupt: megaExternal(4, 1) },
      ],
    },
  ],
  timers: [
    {
      ...megaTimer(0, 0x1c, [0x47, 0x48], [d(6), d(5)]),
      bits: 8,
      TCCRA: 0x44,
      TCCRB: 0x45,
      TCNT: 0x46,
    },
    {
      ...megaTimer(1, 0x16, [0x88, 0x8a], [b(1), b(2)]),
      bits: 16,
      TCCRA: 0x80,
      TCCRB: 0x81,
      TCNT: 0x84,
      ICR: 0x86,
    },
    {
      ...megaTimer(2, 0x0e, [0xb3, 0xb4], [b(3), d(3)]),
      bits: 8,
      TCCRA: 0xb0,
      TCCRB: 0xb1,
      TCNT: 0xb2,
      readControl: usualControl(8, [0, 1, 8, 32, 64, 128, 256, 1024]),
    },
  ],
  adc: adcConfig,
  eeprom: eepromConfig,
  watchdog: watchdogConfig,
  clock: clockConfig,
  unmodelled: [
    { title: 'the SPI unit', register: 0x4c, mask: 0x40 },
    { title: 'the TWI unit', register: 0xbc, mask: 0x04 },
    { ...AUTO_TRIGGER, register: 0x7a },
  ],
}

export const CHIP_SPECS: Record<SupportedFamilyId, ChipSpec> = {
  'attiny-x5': ATTINY_X5,
  'atmega-x8': ATMEGA_X8,
}
