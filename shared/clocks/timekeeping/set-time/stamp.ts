import type { Segment } from '../../../base/hex/image'
import { encodeStamp, STAMP_ADDRESS } from '../time-stamp'

export const STAMP_NOTE =
  'The time is stored in the chip, and the RTC takes it when the clock next starts. ' +
  'The clock will be late by however long it waits for power.'

/** Unless `always`, only an RTC that is unset or earlier takes it. */
export const stampSegment = (always: boolean): Segment => ({
  address: STAMP_ADDRESS,
  bytes: encodeStamp(Date.now(), always),
})
