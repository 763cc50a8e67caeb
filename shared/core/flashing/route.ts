import { z } from 'zod'

export const NATIVE_VIAS = ['bootloader', 'arduino-isp', 'stk500v2'] as const

export const viaSchema = z.union([
  z.enum(NATIVE_VIAS),
  z.templateLiteral(['avrdude:', z.string().regex(/^\w[\w-]{0,40}$/)]),
])

/** The way to a chip, as the builder asks for it. */
export type Via = z.infer<typeof viaSchema>

/** The way to a chip, as it was found. */
export interface Route {
  via: Via
  title: string
  baud?: number
  /** Optiboot takes an EEPROM write for a flash write, and its version does not tell. */
  reachesEeprom: boolean
  /** For a bootloader, the flash that it may occupy. */
  bootBytes?: number
  /** For an ISP programmer, the slowest chip that it can talk to. */
  slowestClockHz?: number
  /** micronucleus cannot read flash back, so nothing that it writes is verified. */
  cannotRead?: boolean
}

export const isInCircuit = (route: Route): boolean => route.slowestClockHz !== undefined
