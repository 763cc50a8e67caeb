<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { describeOrder } from '@shared/clocks/word/leds/panel'
import { describeSpacing, type PanelWiring } from '@shared/clocks/word/leds/wiring-check'
import { boardOf } from '@shared/core/hardware/boards'
import { SIMULATED_PORT } from '@shared/tasks/api/boards'
import { usePortStore } from '../../../../features/flash/ports'
import { useLiveStore } from '../../../../features/live/store'
import FailureNote from '../../../../features/messages/FailureNote.vue'
import { useDesignStore } from '../../../../state/design'
import { useWorkbenchStore } from '../../../../state/workbench'
import UiButton from '../../../../ui/UiButton.vue'
import UiField from '../../../../ui/UiField.vue'
import UiNote from '../../../../ui/UiNote.vue'
import UiSection from '../../../../ui/UiSection.vue'
import UiSelect from '../../../../ui/UiSelect.vue'
import UiSplitPage from '../../../../ui/UiSplitPage.vue'
import { useFaceStore } from '../../store'
import SightingGrid from './SightingGrid.vue'
import { useWiringCheck } from './check'
import { manualProbe, serialProbe, simulatedProbe, type Probe } from './probes'

const BY_HAND = { value: 'hand', label: 'My clock, by its button' }
const SIMULATED = { value: SIMULATED_PORT, label: 'Simulated board' }
const BUTTONS = [
  { id: 'colourButton', title: 'colour button' },
  { id: 'minuteButton', title: 'minute button' },
]

const emit = defineEmits<{ close: [] }>()
const designs = useDesignStore()
const face = useFaceStore()
const live = useLiveStore()
const ports = usePortStore()
const workbench = useWorkbenchStore()
const { stage, led, instruction, failure, sightings, found, start, answer } = useWiringCheck(
  () => face.size,
)

const { hasUart } = boardOf(designs.design)
const button = BUTTONS.find(({ id }) => id in designs.design.pins)
const clocks = computed(() =>
  hasUart
    ? ports.ports.map(({ path, title }) => ({ value: path, label: title }))
    : [BY_HAND, SIMULATED],
)
const clock = ref(hasUart ? ports.port : BY_HAND.value)
const isRunning = computed(() => stage.value === 'lighting' || stage.value === 'asking')

const blockedReason = computed(() => {
  if (!hasUart && !button) return 'This chip has no serial port, so the check needs a button.'
  if (clock.value !== SIMULATED_PORT || live.source !== 'design') return undefined
  return 'The simulated board is ready once the firmware is built.'
})

watch(
  () => workbench.picked,
  (picked) => picked && answer(picked.index),
)

function chosenProbe(): Probe {
  if (clock.value === SIMULATED_PORT) return simulatedProbe(hasUart ? undefined : button!.id)
  return hasUart ? serialProbe(clock.value) : manualProbe(button!.title)
}

function applyWiring(course: PanelWiring): void {
  face.edit(({ panel }) => Object.assign(panel, course))
  emit('close')
}
</script>

<template>
  <UiSplitPage>
    <template #head>
      <p v-if="isRunning" role="status" aria-label="Wiring check" :aria-busy="stage === 'lighting'">
        Where is LED {{ led }}? Click the letter that is lit.
        <strong v-if="stage === 'asking'" class="instruction">{{ instruction }}</strong>
      </p>
      <p v-else>Light one LED at a time, and click where you see it.</p>
    </template>
    <SightingGrid :sightings :disabled="stage !== 'asking'" @choose="answer" />
    <template #tools>
      <UiButton variant="quiet" :icon="ArrowLeft" @click="emit('close')">Back</UiButton>
      <span class="spacer" />
      <UiButton :disabled="stage !== 'asking'" @click="answer('dot')">A minute dot</UiButton>
      <UiButton :disabled="stage !== 'asking'" @click="answer('nowhere')">Nothing is lit</UiButton>
    </template>
    <template #aside>
      <UiSection title="Wiring check">
        <UiField label="Clock">
          <UiSelect v-model="clock" :choices="clocks" :disabled="isRunning" />
        </UiField>
        <p v-if="clock === SIMULATED_PORT" class="hint">
          It is wired as the design says, and lights up in the preview.
        </p>
        <p v-else class="hint">Flash the design first, and look at the clock from the front.</p>
        <UiButton
          :variant="stage === 'ready' ? 'primary' : 'normal'"
          :disabled="Boolean(blockedReason) || stage === 'lighting'"
          @click="start(chosenProbe())"
        >
          {{ stage === 'ready' ? 'Start' : 'Start again' }}
        </UiButton>
        <UiNote v-if="blockedReason" tone="info" :message="blockedReason" />
        <FailureNote v-if="failure" :failure />
      </UiSection>
      <UiSection v-if="stage === 'done'" title="Result">
        <template v-if="found">
          <UiNote
            tone="good"
            :message="`${[describeOrder(found), ...describeSpacing(found)].join(', ')}.`"
          />
          <UiButton variant="primary" @click="applyWiring(found)">Use this wiring</UiButton>
        </template>
        <UiNote
          v-else
          tone="warning"
          message="No panel of this size is wired like that."
          fix="Check the grid's size and the kind of LED, and start again."
        />
      </UiSection>
    </template>
  </UiSplitPage>
</template>

<style scoped>
.instruction {
  display: block;
  color: var(--accent-bright);
  font-weight: 500;
}
</style>
