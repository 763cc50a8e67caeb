import { defineStore } from 'pinia'
import { computed, markRaw, ref, watch } from 'vue'
import { toFailure } from '@shared/base/errors'
import { describeTrim, trimFor } from '@shared/clocks/movement/trim'
import type { BoardProgress } from '@shared/tasks/api/boards'
import type { CallContext } from '@shared/tasks/api/call'
import { trimChange, trimOfChip } from '@shared/tasks/flashing/movement-trim'
import { usePortStore } from '../../features/flash/ports'
import { useBoardWork } from '../../features/flash/work'
import { useDesignStore } from '../../state/design'
import { host } from '../../state/host'
import { useMessageStore } from '../../state/messages'

/** The trim calculator. Nothing of it is in the design: a trim belongs to one crystal. */
export const useTrimStore = defineStore('trim', () => {
  const designs = useDesignStore()
  const ports = usePortStore()
  const work = markRaw(useBoardWork())
  const sign = ref(1)
  const seconds = ref(0)
  const days = ref(1)
  /** The trim that was last read from the chip, or written to it. */
  const chipTrim = ref<number>()

  const observation = computed(() => ({
    gainSeconds: sign.value * seconds.value,
    days: days.value,
  }))
  const result = computed(() => {
    try {
      return { trim: trimFor(observation.value, chipTrim.value) }
    } catch (error) {
      return { trim: 0, failure: toFailure(error) }
    }
  })

  const connection = () => ({ ...ports.connection, board: designs.design.board })

  async function readChip(context: CallContext<BoardProgress>) {
    const report = await host.call('chip.read', { ...connection(), eeprom: true }, context)
    chipTrim.value = trimOfChip(report)
    return report
  }

  /** Reads first, as another chip may have taken the last one's place. */
  async function writeChip(context: CallContext<BoardProgress>): Promise<void> {
    const seen = observation.value
    const report = await readChip(context)
    const trim = trimFor(seen, chipTrim.value)
    await host.call('chip.write', { ...connection(), ...trimChange(report, trim) }, context)
    chipTrim.value = trim
    // A second click must not add the same correction again.
    seconds.value = 0
    useMessageStore().notify('good', `Written, and read back right: ${describeTrim(trim)}.`)
  }

  watch([() => ports.connection.port, () => designs.generation], () => {
    chipTrim.value = work.failure.value = undefined
  })

  return {
    ...{ work, sign, seconds, days, chipTrim, result },
    read: () => work.run(readChip),
    write: () => work.run(writeChip),
  }
})
