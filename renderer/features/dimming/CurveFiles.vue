<script setup lang="ts">
import { Download, Upload } from '@lucide/vue'
import { describeCurve, readCurve, writeCurve } from '@shared/core/dimming/csv'
import { useDesignStore } from '../../state/design'
import { useFileStore } from '../../state/files'
import { useMessageStore } from '../../state/messages'
import { toFileStem } from '../../state/paths'
import UiButton from '../../ui/UiButton.vue'
import { useTextImport } from '../files/text-import'
import { useDimmingField } from './store'

const IMPORT = 'Import a curve'
const EXPORT = 'Export the curve'

const designs = useDesignStore()
const curve = useDimmingField((dimming) => dimming, 'curve')

const pickFile = useTextImport((text) => {
  const read = readCurve(text)
  curve.value = read.curve
  const notes = read.notes.join(' ') || undefined
  useMessageStore().notify('good', `Imported ${describeCurve(read.curve)}.`, notes)
})

function exportCurve(): Promise<void> {
  const name = `${toFileStem(designs.design.name)}.curve.csv`
  return useFileStore().pickAndWrite(EXPORT, name, writeCurve(curve.value))
}
</script>

<template>
  <UiButton variant="quiet" :icon="Upload" :label="IMPORT" @click="pickFile(IMPORT)" />
  <UiButton variant="quiet" :icon="Download" :label="EXPORT" @click="exportCurve" />
</template>
