<script setup lang="ts">
import { AVRDUDE_PROGRAMMERS } from '@shared/core/flashing/avrdude-programmers'
import type { Via } from '@shared/core/flashing/route'
import UiField from '../../ui/UiField.vue'
import UiSelect from '../../ui/UiSelect.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import type { Choice } from '../../ui/choice'
import { usePortStore } from './ports'

const PROGRAMMER_CHOICES: Choice<Via | undefined>[] = [
  { value: undefined, label: 'Find out' },
  { value: 'bootloader', label: "The board's bootloader" },
  { value: 'arduino-isp', label: 'Arduino as ISP' },
  { value: 'stk500v2', label: 'Pololu or AVRISP (STK500v2)' },
  ...Object.entries(AVRDUDE_PROGRAMMERS).map(([name, { title }]) => ({
    value: `avrdude:${name}` as const,
    label: `${title} (avrdude)`,
  })),
]

const ports = usePortStore()
</script>

<template>
  <UiField label="Programmer"
    ><UiSelect v-model="ports.via" :choices="PROGRAMMER_CHOICES"
  /></UiField>
  <UiSwitch v-model="ports.backup" label="Back up a chip before ISP erases it" />
  <UiSwitch v-model="ports.waitForReset" label="Wait for me to press reset" />
</template>
