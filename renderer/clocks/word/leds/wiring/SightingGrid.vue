<script setup lang="ts">
import type { LedObservation } from '@shared/clocks/word/leds/wiring-check'
import GridFrame from '../../letters/GridFrame.vue'
import { nameOfCell } from '../../letters/cells'
import { useFaceStore } from '../../store'

/** The letters as buttons. A cell where the builder saw an LED shows that LED's number. */
defineProps<{ sightings: LedObservation[]; disabled: boolean }>()
defineEmits<{ choose: [cell: number] }>()
const face = useFaceStore()
</script>

<template>
  <GridFrame :size="face.size">
    <div class="cells" role="group" aria-label="Where the LED lights">
      <button
        v-for="(letter, cell) in face.clock.rows.flat()"
        :key="cell"
        :disabled
        :aria-label="nameOfCell(cell, face.size.width, letter)"
        @click="$emit('choose', cell)"
      >
        {{ letter || '·' }}
        <span v-if="sightings.some(({ place }) => place === cell)" class="seen">
          {{ sightings.find(({ place }) => place === cell)!.led }}
        </span>
      </button>
    </div>
  </GridFrame>
</template>

<style scoped>
.cells {
  display: grid;
  grid-auto-rows: var(--cell);
  grid-template-columns: repeat(var(--columns), var(--cell));
  font-size: calc(var(--cell) * 0.42);
}
button {
  position: relative;
  border-radius: 18%;
  font: inherit;
  text-align: center;
  outline-offset: -2px;
}
button:disabled {
  color: var(--text-faint);
}
button:hover:enabled {
  background: var(--select-wash);
}
.seen {
  position: absolute;
  inset: 4%;
  padding-left: 8%;
  border: 1px solid var(--accent);
  border-radius: inherit;
  background: var(--accent-wash);
  color: var(--accent-bright);
  font-size: 52%;
  text-align: left;
}
</style>
