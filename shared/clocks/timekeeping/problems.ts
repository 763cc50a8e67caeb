import type { Problem } from '../../base/problems'
import { hasRtc, type BaseDesign } from '../../core/base-design'
import { boardOf } from '../../core/hardware/boards'
import { OPTIONS } from './options'

const DS1307_MIN_VOLTS = 4.5

/** The problems of the RTC and of the options. A clock without an RTC has none. */
export function findRtcProblems(design: BaseDesign): Problem[] {
  if (!hasRtc(design)) return []
  const { chip, battery, moduleCharges } = design.rtc
  const { title, supplyVolts } = boardOf(design)
  const problems: Problem[] = []
  if (chip === 'ds1307' && supplyVolts < DS1307_MIN_VOLTS) {
    problems.push({
      severity: 'warning',
      code: 'rtc-supply',
      message: `A DS1307 needs ${DS1307_MIN_VOLTS} V, and the ${title} runs on ${supplyVolts} V.`,
      fix: 'Use a DS3231, or give the DS1307 its own 5 V.',
      tab: 'hardware',
      field: 'rtc.chip',
    })
  }
  if (battery === 'cr2032' && moduleCharges) {
    problems.push({
      severity: 'warning',
      code: 'rtc-battery',
      message: 'This RTC module charges its cell, and a CR2032 must not be charged.',
      fix: "Remove the module's 200 Ω resistor or its diode, or fit an LIR2032.",
      tab: 'hardware',
      field: 'rtc.battery',
    })
  }
  return [...problems, ...OPTIONS.flatMap((option) => option.problems(design))]
}
