import { defineStore } from 'pinia'
import { reactive, ref } from 'vue'
import type { PlateOptions } from '@shared/core/drawing/options'
import type { Exported, FormatOptions } from '@shared/tasks/exchange/format'
import { writeExported } from '@shared/tasks/exchange/write'
import { useDesignStore } from '../../state/design'
import { useFileStore } from '../../state/files'
import { host } from '../../state/host'
import { useMessageStore } from '../../state/messages'
import { toFileStem } from '../../state/paths'
import { makeWorker } from './worker-client'

/** How the builder means to make each part, and the saving of its files. */
export const useMakeStore = defineStore('make', () => {
  const designs = useDesignStore()
  const messages = useMessageStore()
  const page = ref('front')
  const plateMethod = ref<PlateOptions['use'] | 'solid'>('cut')
  const plateOptions = reactive<Omit<PlateOptions, 'use'>>({
    mirror: false,
    engrave: 'none',
    paper: 'a4',
  })
  const baffleMethod = ref<'solid' | 'strips'>('solid')
  /** The kind of export that is being made. */
  const making = ref<string>()

  /** A kind such as `plate-svg` becomes `Kitchen plate.svg`, or the folder `Kitchen plate`. */
  async function saveAs(kind: string, make: () => Promise<Exported>): Promise<void> {
    if (making.value) return
    making.value = kind
    const content = await make().finally(() => (making.value = undefined))
    const [part, format] = kind.split('-')
    const isFile = typeof content === 'string' || content instanceof Uint8Array
    const extensions = isFile ? [`.${format}`] : []
    const path = await useFileStore().pick({
      mode: 'save',
      title: isFile ? `Save the ${part}` : `Name a folder for the ${part}`,
      extensions,
      suggestion: `${toFileStem(designs.design.name)} ${part}${extensions.join('')}`,
    })
    if (!path) return
    await writeExported(host, path, content, true)
    messages.notify('good', `Wrote ${path}`)
  }

  function save(kind: string, options: FormatOptions = {}): Promise<void> {
    return saveAs(kind, async () => {
      const { design } = designs
      const { content, warnings } = await makeWorker.call('product', { kind, design, options })
      for (const warning of warnings) messages.log(warning)
      return content
    })
  }

  const saveSource = (): Promise<void> =>
    saveAs('firmware', () => host.call('firmware.sources', { design: designs.design }))

  return { page, plateMethod, plateOptions, baffleMethod, making, save, saveSource }
})
