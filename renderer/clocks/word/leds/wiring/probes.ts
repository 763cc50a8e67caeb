import { promiseTimeout } from '@vueuse/core'
import { UserError } from '@shared/base/errors'
import { times } from '@shared/base/text/prose'
import { mostInformativeLed, nextInformativeLed } from '@shared/clocks/word/leds/wiring-check'
import { useLiveStore } from '../../../../features/live/store'
import { host } from '../../../../state/host'

/** Long enough for the firmware to start, and to see that the button is held. */
const HOLD_AT_POWER_UP_MS = 500

/** A way to light one LED of a clock. `before` is the LED that was lit last, or -1. */
export interface Probe {
  choose: typeof nextInformativeLed
  /** Returns an instruction for the builder, or '' if the LED is already lit. */
  light(led: number, before: number): Promise<string>
  end(): Promise<unknown>
}

function byCommand(send: (line: string) => Promise<void>): Probe {
  return {
    choose: mostInformativeLed,
    light: (led) => send(`SET LED=${led}`).then(() => ''),
    end: () => send('SET LED=OFF'),
  }
}

export function serialProbe(port: string): Probe {
  return byCommand(async (line) => {
    const reply = await host.call('board.ask', { port, line })
    if (reply === 'OK') return
    throw new UserError(`The board answered "${reply}".`, {
      fix: 'Flash this design first, whatever its panel settings are.',
    })
  })
}

/** For a chip with no UART, where the builder steps along the chain with a button. */
export function manualProbe(buttonTitle: string): Probe {
  return {
    choose: nextInformativeLed,
    async light(led, before) {
      const start = `Hold the ${buttonTitle} at power-up, then let go.`
      if (before >= 0) return `Press the ${buttonTitle} ${times(led - before)}.`
      return led === 0 ? start : `${start} Press it ${times(led)}.`
    },
    end: () => Promise.resolve(),
  }
}

/** The firmware in the preview, by its UART or, if there is a `buttonId`, by that button. */
export function simulatedProbe(buttonId?: string): Probe {
  const { send } = useLiveStore()
  if (!buttonId) return byCommand(async (line) => send({ type: 'serial', line }))
  const button = (isDown: boolean): void => send({ type: 'button', id: buttonId, isDown })
  const restart = (): void => send({ type: 'power', isOn: true })
  return {
    choose: nextInformativeLed,
    async light(led, before) {
      if (before < 0) {
        button(true)
        restart()
        await promiseTimeout(HOLD_AT_POWER_UP_MS)
        button(false)
      }
      for (let lit = Math.max(before, 0); lit < led; lit++) [true, false].forEach(button)
      return ''
    },
    end: async () => restart(),
  }
}
