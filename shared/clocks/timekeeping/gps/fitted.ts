import type { BaseDesign } from '../../../core/base-design'
import { boardOf } from '../../../core/hardware/boards'

/** A design may ask for GPS on a board with no UART. It then gets a warning, and no GPS. */
export const hasGps = (design: BaseDesign): boolean =>
  design.rtc?.gps === true && boardOf(design).hasUart

export const GPS_CAUTION =
  "Unplug the GPS module's TX wire while you flash the board or set its time: it shares D0 with the computer."
