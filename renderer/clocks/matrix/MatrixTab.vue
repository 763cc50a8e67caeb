<script setup lang="ts">
import { computed } from 'vue'
import {
  describeOverlap,
  MAX_OVERLAP,
  placementsOf,
  worstOverlap,
} from '@shared/clocks/matrix/placement'
import { layoutOf, ROTATIONS, type MatrixClock } from '@shared/clocks/matrix/schema'
import { fittedOptions, OPTIONS } from '@shared/clocks/timekeeping/options'
import type { Design } from '@shared/design/schema'
import { useDesignStore } from '../../state/design'
import { useField } from '../../state/design-field'
import { useWorkbenchStore } from '../../state/workbench'
import UiButton from '../../ui/UiButton.vue'
import UiField from '../../ui/UiField.vue'
import UiNote from '../../ui/UiNote.vue'
import UiPages from '../../ui/UiPages.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSegmented from '../../ui/UiSegmented.vue'
import LayoutCards from './LayoutCards.vue'
import OverlapMap from './OverlapMap.vue'

const PAGES = [{ value: 'layout', label: 'Layout' }]
const HOURS = ([24, 12] as const).map((value) => ({ value, label: `${value} h` }))
const TURNS = ROTATIONS.map((value) => ({ value, label: `${value}°` }))

const designs = useDesignStore()
const workbench = useWorkbenchStore()
const clockOf = (design: Design) => design.display as MatrixClock
const clock = computed(() => clockOf(designs.design))
const layout = useField(clockOf, 'layout')
const hours = useField(clockOf, 'hours')
const backpacks = computed(() =>
  layoutOf(clock.value).backpacks > 1 ? ['Upper, at 0x70', 'Lower, at 0x71'] : ['Backpack at 0x70'],
)
const placements = computed(() => placementsOf(clock.value))
const fittedSource = computed(() => fittedOptions(designs.design).find((each) => each.isTimeSource))
/** The clock's time source, or the one to suggest. */
const source = computed(() => fittedSource.value ?? OPTIONS.find((each) => each.isTimeSource)!)

function turn(index: number, degrees: MatrixClock['rotations'][0]): void {
  designs.edit((design) => (clockOf(design).rotations[index] = degrees))
}
</script>

<template>
  <UiPages model-value="layout" :pages="PAGES" label="Matrix pages">
    <div class="sections">
      <div class="row choices">
        <LayoutCards v-model="layout" class="spacer" />
        <UiField label="Hours" group>
          <UiSegmented v-model="hours" :choices="HOURS" label="Hours" />
        </UiField>
      </div>
      <UiSection v-if="placements" title="Overlap through the day">
        <OverlapMap :placements />
        <UiNote
          role="status"
          :tone="worstOverlap(placements).dots > MAX_OVERLAP ? 'warning' : 'good'"
          :message="describeOverlap(placements)"
          fix="Each digit can move one column. The places follow the font."
        >
          <UiButton @click="workbench.tab = 'font'">Edit the digits</UiButton>
        </UiNote>
      </UiSection>
      <UiSection v-else title="Seconds">
        <UiNote
          class="one-line"
          tone="info"
          :message="
            fittedSource
              ? `The seconds blink until ${source.title} has set the clock.`
              : `With ${source.control.label}, the seconds blink until the clock has been set by it.`
          "
        >
          <UiButton
            @click="workbench.goTo({ tab: 'hardware', field: `rtc.${source.control.field}` })"
            >Set up {{ source.title }}</UiButton
          >
        </UiNote>
      </UiSection>
      <UiSection title="Turn the picture">
        <div class="row choices">
          <UiField v-for="(label, index) in backpacks" :key="label" :label group>
            <UiSegmented
              :model-value="clock.rotations[index]!"
              :choices="TURNS"
              :label
              @update:model-value="turn(index, $event)"
            />
          </UiField>
          <p class="hint spacer beside">
            Clockwise, to suit the mounting. The preview stays upright.
          </p>
        </div>
      </UiSection>
    </div>
  </UiPages>
</template>

<style scoped>
.choices {
  gap: var(--space-4);
}
.sections .one-line {
  align-items: center;
}
.beside {
  align-self: end;
  align-content: center;
  min-height: var(--control-height);
}
</style>
