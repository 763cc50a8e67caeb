import { hasRtc, type BaseDesign } from '../../core/base-design'
import type { PinRole } from '../../core/hardware/pins'
import { gps } from './gps/option'
import type { TimekeepingOption } from './option'

/** Every option. The window, the wiring sheet, the firmware and the proof keep this order. */
const LIST = [gps] as const

export const OPTIONS: readonly TimekeepingOption[] = LIST

type FieldsOf<List> = List extends readonly [{ fields: infer Fields }, ...infer Rest]
  ? Fields & FieldsOf<Rest>
  : unknown

/** What the options add to the schema of the design's `rtc`. */
export const OPTION_FIELDS: FieldsOf<typeof LIST> = Object.assign(
  {},
  ...LIST.map(({ fields }) => fields),
)

/** The options that a design has. A clock without an RTC has none. */
export function fittedOptions(design: BaseDesign): TimekeepingOption[] {
  return hasRtc(design) ? OPTIONS.filter((option) => option.isFitted(design)) : []
}

export function optionPinRoles(design: BaseDesign): PinRole[] {
  if (!hasRtc(design)) return []
  return fittedOptions(design).flatMap((option) => option.pinRoles?.(design) ?? [])
}

/** What the builder must do before flashing through a bootloader, or setting the time. */
export function serialCautions(design: BaseDesign): string[] {
  return fittedOptions(design).flatMap(({ serialCaution }) => serialCaution ?? [])
}
