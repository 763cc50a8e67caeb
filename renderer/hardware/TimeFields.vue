<script setup lang="ts">
import { computed } from 'vue'
import { boardOf } from '@shared/hardware/boards'
import { GPS_CAUTION, hasGps } from '@shared/hardware/gps'
import { computerZone } from '@shared/time/zones'
import { useField } from '../design/field'
import { useDesignStore } from '../design/store'
import UiField from '../ui/UiField.vue'
import UiNote from '../ui/UiNote.vue'
import UiSelect from '../ui/UiSelect.vue'
import UiSwitch from '../ui/UiSwitch.vue'

const CHIPS = [
  { value: 'ds3231', label: 'DS3231' },
  { value: 'ds1307', label: 'DS1307' },
] as const
const BATTERIES = [
  { value: 'cr2032', label: 'CR2032' },
  { value: 'lir2032', label: 'LIR2032 (rechargeable)' },
] as const

const designs = useDesignStore()
const timezone = useField((design) => design, 'timezone')
const chip = useField((design) => design.rtc!, 'chip')
const battery = useField((design) => design.rtc!, 'battery')
const moduleCharges = useField((design) => design.rtc!, 'moduleCharges')
const gps = useField((design) => design.rtc!, 'gps')
const offersGps = computed(() => boardOf(designs.design).hasUart || gps.value)

const zones = computed(() =>
  [...new Set(['UTC', computerZone(), timezone.value!, ...Intl.supportedValuesOf('timeZone')])]
    .sort()
    .map((zone) => ({ value: zone, label: zone.replaceAll('_', ' ') })),
)
</script>

<template>
  <div class="fields">
    <UiField label="Time zone" field="timezone"
      ><UiSelect v-model="timezone" :choices="zones"
    /></UiField>
    <UiField label="RTC" field="rtc.chip"><UiSelect v-model="chip" :choices="CHIPS" /></UiField>
    <UiField label="Its battery" field="rtc.battery"
      ><UiSelect v-model="battery" :choices="BATTERIES"
    /></UiField>
  </div>
  <UiSwitch
    v-model="moduleCharges"
    label="The module charges its battery"
    hint="The common blue ZS-042 does."
  />
  <UiSwitch
    v-if="offersGps"
    :model-value="gps === true"
    data-field="rtc.gps"
    label="GPS time"
    hint="A module on D0 (RX), at 9600 baud, keeps the RTC right."
    @update:model-value="gps = $event"
  />
  <UiNote v-if="hasGps(designs.design)" tone="info" :message="GPS_CAUTION" />
</template>
