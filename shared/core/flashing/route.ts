import { z } from 'zod'

export const NATIVE_VIAS = ['bootloader', 'arduino-isp', 'stk500v2'] as const

export const viaSchema = z.union([
  z.enum(NATIVE_VIAS),
  z.templateLiteral(['avrdude:', z.string().regex(/^\w[\w-]{0,40}$/)]),
])

/** A bootloader or programmer as the user names it, with `--via`. */
export type Via = z.infer<typeof viaSchema>

/** The bootloader or programmer that was detected, and what it can do. */
export interface Route {
  via: Via
  title: string
  baud?: number
  /** False for Optiboot, which may take an EEPROM write for a flash write, whatever its version. */
  reachesEeprom: boolean
  /** For a bootloader, the flash that it may occupy. */
  bootBytes?: number
  /** For an ISP programmer, the slowest chip that it can talk to. */
  slowestClockHz?: number
  /** micronucleus cannot read flash back, so nothing that it writes is verified. */
  cannotRead?: boolean
}

export const isIsp = (route: Route): boolean => route.slowestClockHz !== undefined
