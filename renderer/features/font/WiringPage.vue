<script setup lang="ts">
import { computed, ref } from 'vue'
import { nameWiring } from '@shared/core/fonts/orders'
import { SEGMENT_NAMES, type SegmentFont, type SegmentName } from '@shared/core/fonts/schema'
import { withSegmentOn, type NamedWiring } from '@shared/core/fonts/wirings'
import { useDesignStore } from '../../state/design'
import UiButton from '../../ui/UiButton.vue'
import UiField from '../../ui/UiField.vue'
import UiNote from '../../ui/UiNote.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSplitPage from '../../ui/UiSplitPage.vue'
import GlyphCanvas from './GlyphCanvas.vue'
import OrderSelect from './OrderSelect.vue'
import { useFontStore } from './store'

const BITS_FOR = { 7: 8, 14: 16, 16: 24 }

const designs = useDesignStore()
const fonts = useFontStore()
const chosenBit = ref(0)

const segments = computed(() => (fonts.font as SegmentFont).segments)
const names = computed(() => SEGMENT_NAMES[segments.value])
const wiring = computed(() => (fonts.order as NamedWiring).wiring)
const bitCount = computed(() => Math.max(BITS_FOR[segments.value], wiring.value.length))
const bit = computed(() => chosenBit.value % bitCount.value)
const marks = computed(() =>
  names.value.map((name) => (wiring.value.includes(name) ? `${wiring.value.indexOf(name)}` : '')),
)
const unwired = computed(() => names.value.filter((name) => !wiring.value.includes(name)))
const isClockWiring = computed(() => fonts.order.id === fonts.ownOrder?.id)

/** Wires the chosen bit and selects the next, so that a whole map takes one click for each bit. */
function assign(name: SegmentName | null): void {
  const ownWiring = [...withSegmentOn(wiring.value, bit.value, name)]
  fonts.orderId = nameWiring(ownWiring, segments.value).id
  designs.replace({ ...designs.design, ownWiring })
  chosenBit.value = bit.value + 1
}
</script>

<template>
  <UiSplitPage>
    <template #head>
      <p class="ask" role="status">
        Click the segment that <b>bit {{ bit }}</b> lights.
      </p>
    </template>
    <GlyphCanvas
      :shape="fonts.font"
      label="Wiring map"
      :lit="names.map((name) => name === wiring[bit])"
      :marks
      @press="assign(names[$event]!)"
    />
    <template #tools>
      <UiButton @click="assign(null)">Bit {{ bit }} lights nothing</UiButton>
    </template>
    <template #aside>
      <UiField label="Map"><OrderSelect /></UiField>
      <UiSection title="Bits">
        <div class="bits" role="group" aria-label="Bits">
          <button
            v-for="(_, at) in bitCount"
            :key="at"
            class="choice"
            :aria-label="`Bit ${at}: ${wiring[at] ?? 'nothing'}`"
            :aria-pressed="at === bit"
            @click="chosenBit = at"
          >
            <span class="hint figure">{{ at }}</span>
            {{ wiring[at] ?? '–' }}
          </button>
        </div>
        <UiNote
          v-if="unwired.length > 0"
          :tone="unwired.join() === 'dp' ? 'info' : 'warning'"
          :message="`No bit lights ${unwired.join(', ')}.`"
        />
      </UiSection>
      <template v-if="fonts.ownOrder">
        <UiNote v-if="isClockWiring" tone="good" message="The clock is driven with this map." />
        <UiButton
          v-else-if="fonts.use.withWiring"
          variant="primary"
          @click="designs.replace(fonts.use.withWiring(wiring))"
        >
          Drive the clock with this map
        </UiButton>
        <UiNote
          v-else
          tone="info"
          :message="`The clock's board fixes its own map: ${fonts.ownOrder.title}.`"
        />
      </template>
      <p class="hint">
        The font is kept by segment name. A map only turns it into bits, for the numbers beside a
        glyph and for export.
      </p>
    </template>
  </UiSplitPage>
</template>

<style scoped>
.ask {
  font-size: var(--size-large);
}
b {
  color: var(--accent-bright);
  font-weight: 600;
}
.bits {
  display: grid;
  grid-template-columns: repeat(8, minmax(0, 1fr));
  gap: var(--space-1) 2px;
}
.choice {
  display: grid;
  justify-items: center;
  padding: 2px 0;
  border-radius: var(--radius-small);
}
</style>
