<script setup lang="ts">
import { computed } from 'vue'
import { computerZone } from '@shared/base/time/zones'
import { OPTIONS, serialCautions } from '@shared/clocks/timekeeping/options'
import { hasRtc } from '@shared/core/base-design'
import type { Design } from '@shared/design/schema'
import { useDesignStore } from '../../state/design'
import { useField } from '../../state/design-field'
import UiField from '../../ui/UiField.vue'
import UiNote from '../../ui/UiNote.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import TimeSetter from '../flash/serial/TimeSetter.vue'
import ProblemList from '../problems/ProblemList.vue'
import { useProblemsOn } from './pages'

const CHIPS = [
  { value: 'ds3231', label: 'DS3231' },
  { value: 'ds1307', label: 'DS1307' },
] as const
const BATTERIES = [
  { value: 'cr2032', label: 'CR2032' },
  { value: 'lir2032', label: 'LIR2032 (rechargeable)' },
] as const

const designs = useDesignStore()
const problems = useProblemsOn('time')
const timezone = useField((design) => design, 'timezone')
const chip = useField((design) => design.rtc!, 'chip')
const battery = useField((design) => design.rtc!, 'battery')
const moduleCharges = useField((design) => design.rtc!, 'moduleCharges')
const optionSwitches = computed(() => {
  const { design } = designs
  const offered = OPTIONS.filter((option) => hasRtc(design) && option.isOffered(design))
  return offered.map(({ control }) => control)
})
const rtcFields = (design: Design): Record<string, unknown> => design.rtc!

const zones = computed(() =>
  [...new Set(['UTC', computerZone(), timezone.value!, ...Intl.supportedValuesOf('timeZone')])]
    .sort()
    .map((zone) => ({ value: zone, label: zone.replaceAll('_', ' ') })),
)
</script>

<template>
  <div class="sections">
    <UiSection title="Local time">
      <UiField
        label="Time zone"
        field="timezone"
        hint="The clock changes to summer time and back by itself."
      >
        <UiSelect v-model="timezone" :choices="zones" />
      </UiField>
    </UiSection>
    <UiSection title="Real-time clock">
      <div class="pairs">
        <UiField label="RTC" field="rtc.chip"><UiSelect v-model="chip" :choices="CHIPS" /></UiField>
        <UiField label="Its battery" field="rtc.battery">
          <UiSelect v-model="battery" :choices="BATTERIES" />
        </UiField>
      </div>
      <div class="pairs switches">
        <UiSwitch
          v-model="moduleCharges"
          label="The module charges its battery"
          hint="The common blue ZS-042 does."
        />
        <UiSwitch
          v-for="{ field, label, hint } in optionSwitches"
          :key="field"
          :model-value="rtcFields(designs.design)[field] === true"
          :data-field="`rtc.${field}`"
          :label
          :hint
          @update:model-value="designs.edit((draft) => (rtcFields(draft)[field] = $event))"
        />
      </div>
      <UiNote
        v-for="message in serialCautions(designs.design)"
        :key="message"
        tone="info"
        :message
      />
    </UiSection>
    <UiSection v-if="problems.length > 0" title="Problems"><ProblemList :problems /></UiSection>
    <TimeSetter />
  </div>
</template>

<style scoped>
.switches {
  align-items: start;
}
</style>
