import { defineStore } from 'pinia'
import { computed, markRaw, ref, shallowRef, watch } from 'vue'
import { fromBase64 } from '@shared/base/base64'
import { differingSettings, type ChipSettings } from '@shared/core/flashing/chips/chip'
import { findHazards } from '@shared/core/flashing/chips/safety'
import { isIsp } from '@shared/core/flashing/route'
import type { ChipChange, ChipReport } from '@shared/tasks/api/boards'
import { useFileStore } from '../../../state/files'
import { host } from '../../../state/host'
import { useMessageStore } from '../../../state/messages'
import { usePortStore } from '../ports'
import { useFlashStore } from '../store'
import { useBoardWork } from '../work'

/** The chip as it was last read, and the changes that have not been written to it yet. */
export const useChipStore = defineStore('chip', () => {
  const ports = usePortStore()
  const flash = useFlashStore()
  const files = useFileStore()
  const messages = useMessageStore()
  const work = markRaw(useBoardWork())
  const report = shallowRef<ChipReport>()
  const wanted = ref<ChipSettings>()
  const eeprom = ref<number[]>()
  const edits = ref(new Map<number, number>())

  const canWriteFuses = computed(() => report.value !== undefined && isIsp(report.value.route))
  const changed = computed(() => {
    const { chip, settings } = report.value ?? {}
    return chip && settings ? differingSettings(chip, settings, wanted.value!) : []
  })
  const hazards = computed(() => {
    if (changed.value.length === 0) return []
    const { chip, settings, route } = report.value!
    return findHazards(chip, settings!, wanted.value!, route.slowestClockHz!)
  })

  const isUnsafe = computed(() => hazards.value.some(({ severity }) => severity === 'danger'))

  function show(read?: ChipReport): void {
    report.value = read
    wanted.value = read?.settings && { ...read.settings }
    eeprom.value = read?.eeprom === undefined ? undefined : [...fromBase64(read.eeprom)]
    edits.value.clear()
  }

  async function read(): Promise<void> {
    show(
      await work.run((context) =>
        host.call('chip.read', { ...ports.connection, eeprom: true }, context),
      ),
    )
  }

  /** Only the chip that was read is written to, even if another has taken its place since. */
  const sameChip = () => ({
    ...ports.connection,
    via: report.value!.route.via,
    chip: report.value!.chip.signature,
  })

  const write = (change: Partial<ChipChange>) =>
    work.run((context) => host.call('chip.write', { ...sameChip(), ...change }, context))

  async function writeFuses(): Promise<void> {
    const isLocking = changed.value.includes('lock')
    const unsafe = isUnsafe.value
    const question = {
      title: unsafe ? 'These fuses may lock you out' : 'Lock the chip?',
      message:
        hazards.value.map(({ message }) => message).join(' ') ||
        'Only erasing the whole chip undoes a lock.',
      answers: [{ value: 'write', label: 'Write them all the same', danger: true }],
    }
    if ((unsafe || isLocking) && !(await messages.ask(question))) return
    const settings = Object.fromEntries(changed.value.map((name) => [name, wanted.value![name]]))
    const written = await write({ settings, unsafe })
    if (!written) return
    report.value = { ...report.value!, settings: written.settings }
    wanted.value = { ...written.settings! }
    messages.notify('good', 'The fuses are written, and read back right.')
  }

  function editEeprom(address: number, value: number): void {
    if (value === eeprom.value![address]) edits.value.delete(address)
    else edits.value.set(address, value)
  }

  async function writeEeprom(): Promise<void> {
    const changes = [...edits.value]
    if (
      !(await write({ eeprom: changes.map(([address, value]) => ({ address, bytes: [value] })) }))
    )
      return
    for (const [address, value] of changes) eeprom.value![address] = value
    edits.value.clear()
    messages.notify('good', 'The EEPROM is written, and read back right.')
  }

  async function backUp(): Promise<void> {
    const suggestion = `${report.value?.chip.id ?? 'chip'}-backup.hex`
    const path = await files.pick({
      mode: 'save',
      title: 'Back up the chip',
      extensions: ['.hex'],
      suggestion,
    })
    if (!path) return
    const saved = await work.run((context) =>
      host.call('chip.backup', { ...ports.connection, path }, context),
    )
    if (saved) messages.notify('good', `Saved the ${saved.chip.title} to ${path}`, saved.notes[0])
  }

  async function flashFile(restore: boolean): Promise<void> {
    const title = restore ? 'Restore a backup' : 'Flash a HEX file'
    const path = await files.pick({
      mode: 'open',
      title,
      extensions: ['.hex', '.ihex', '.ihx', '.eep'],
    })
    if (path) await flash.start({ path }, { restore, applyFuses: restore })
  }

  watch([() => ports.connection.port, () => ports.isPresent, () => flash.isBusy], () => {
    work.failure.value = undefined
    show()
  })

  return {
    ...{ work, report, wanted, eeprom, edits, canWriteFuses, changed, hazards, isUnsafe },
    ...{ read, writeFuses, editEeprom, writeEeprom, backUp, flashFile },
  }
})
