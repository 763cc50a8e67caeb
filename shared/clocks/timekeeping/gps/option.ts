import { z } from 'zod'
import type { Problem } from '../../../base/problems'
import { boardOf, uartPin } from '../../../core/hardware/boards'
import { GROUND, VCC } from '../../../core/schematic/model'
import type { DesignWith, TimekeepingOption } from '../option'

const fields = {
  gps: z.boolean().optional().describe('Whether a GPS module on the UART sets it.'),
}

type GpsDesign = DesignWith<typeof fields>

function findProblems(design: GpsDesign): Problem[] {
  const { title, hasUart } = boardOf(design)
  if (!design.rtc.gps || hasUart) return []
  return [
    {
      severity: 'warning',
      code: 'gps-no-uart',
      message: `GPS time needs a UART, and the ${title} has none, so the firmware leaves it out.`,
      fix: 'Choose an ATmega328P board, or turn GPS time off.',
      tab: 'hardware',
      field: 'rtc.gps',
    },
  ]
}

/** A GPS module that sends NMEA sentences to the UART's RX pin. */
export const gps: TimekeepingOption<typeof fields, GpsDesign> = {
  title: 'GPS',
  fields,
  isTimeSource: true,
  control: { field: 'gps', label: 'GPS time', hint: 'A module on D0 (RX), at 9600 baud.' },
  isOffered: (design) => boardOf(design).hasUart || design.rtc.gps === true,
  problems: findProblems,
  isFitted: (design) => boardOf(design).hasUart && design.rtc.gps === true,
  firmware: () => ({
    sources: ['lib/options/gps.c'],
    hooks: { receive: 'gps_receive', unsynced: 'gps_is_unsynced' },
  }),
  components: (design) => [
    {
      title: 'GPS module',
      detail: 'Unplug TX to flash',
      listedAs: 'GPS module, NMEA at 9600 baud',
      terminals: [{ label: 'TX', pin: uartPin(boardOf(design), 'rx')!.label }, VCC, GROUND],
    },
  ],
  serialCaution:
    "Unplug the GPS module's TX wire while you flash the board or set its time: it shares D0 with the computer.",
  emulation: async () => (await import('./emulation')).gpsEmulation,
}
