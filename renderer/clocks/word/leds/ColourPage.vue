<script setup lang="ts">
import { Shuffle } from '@lucide/vue'
import UiColour from '../../../ui/UiColour.vue'
import UiField from '../../../ui/UiField.vue'
import UiNumber from '../../../ui/UiNumber.vue'
import UiSection from '../../../ui/UiSection.vue'
import UiSwitch from '../../../ui/UiSwitch.vue'
import { useClockField, useFaceStore } from '../store'
import WordColours from './WordColours.vue'

const face = useFaceStore()
const chosen = useClockField((clock) => clock, 'colour')
const fadeMs = useClockField((clock) => clock, 'fadeMs')
const currentLimitMa = useClockField((clock) => clock, 'currentLimitMa')
const dithering = useClockField((clock) => clock, 'dithering')

function mix(index: number, colour: string, gesture: symbol): void {
  face.edit(({ colours }) => (colours[index] = colour), gesture)
}
</script>

<template>
  <div class="sections">
    <UiSection title="Colour of the face">
      <div class="palette" role="radiogroup" aria-label="Colour of the face">
        <input
          v-for="(colour, index) in face.clock.colours"
          :key="index"
          v-model="chosen"
          class="colour-dot"
          type="radio"
          name="colour"
          :value="index"
          :style="{ background: colour }"
          :aria-label="`Colour ${index + 1}, ${colour}`"
        />
        <label class="random" title="Another of these colours for each phrase">
          <input
            v-model="chosen"
            class="cover colour-dot"
            type="radio"
            name="colour"
            value="random"
            aria-label="Random colour"
          />
          <Shuffle aria-hidden="true" />
        </label>
      </div>
      <div class="row">
        <UiColour
          v-if="chosen !== 'random'"
          :colour="face.clock.colours[chosen]!"
          label="Change this colour"
          @change="(...change) => mix(chosen as number, ...change)"
        />
        <p class="hint">
          {{
            chosen === 'random'
              ? 'Each phrase gets another of the twelve colours.'
              : 'Click to mix your own in its place.'
          }}
          The clock starts with this choice, and its button steps through the others.
        </p>
      </div>
    </UiSection>
    <UiSection title="Colours by word" data-field="wordColours"><WordColours /></UiSection>
    <UiSection title="Light">
      <div class="fields">
        <UiField label="Cross-fade" hint="From one phrase to the next">
          <UiNumber v-model="fadeMs" :min="0" :max="500" :step="50" unit="ms" />
        </UiField>
        <UiField label="Current limit" field="currentLimitMa" hint="USB gives 500 mA in all">
          <UiNumber v-model="currentLimitMa" :min="50" :max="20000" :step="50" unit="mA" />
        </UiField>
      </div>
      <UiSwitch
        v-model="dithering"
        data-field="dithering"
        label="Dithering"
        hint="Reaches below the LEDs' lowest step, by flickering at 100 Hz or more."
      />
    </UiSection>
  </div>
</template>

<style scoped>
.palette {
  display: grid;
  grid-template-columns: repeat(13, minmax(0, 44px));
  gap: var(--space-2);
  padding: var(--space-1);
}
.palette > * {
  width: 100%;
  height: auto;
  aspect-ratio: 1;
}
.random {
  position: relative;
  display: grid;
  place-content: center;
  border-radius: 50%;
  background: var(--hover);
}
</style>
