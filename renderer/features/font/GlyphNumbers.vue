<script setup lang="ts">
import { computed } from 'vue'
import { isWiring, pack, toLiteral, valueBits } from '@shared/core/fonts/orders'
import OrderSelect from './OrderSelect.vue'
import { useFontStore } from './store'

const fonts = useFontStore()
const values = computed(() => pack(fonts.glyph, fonts.order))
const size = computed(() => valueBits(fonts.order, fonts.font))
const bits = computed(() => {
  if (!isWiring(fonts.order)) return []
  const { wiring } = fonts.order
  return Array.from({ length: Math.max(wiring.length, Math.min(size.value, 16)) }, (_, bit) => ({
    bit,
    name: wiring[bit] ?? '',
    value: (values.value[0]! >>> bit) & 1,
  })).reverse()
})
const dark = computed(() => {
  const { order, glyph } = fonts
  if (!isWiring(order)) return []
  return String(glyph)
    .split(' ')
    .filter((name) => name && !order.wiring.some((wired) => wired === name))
})
</script>

<template>
  <div class="numbers">
    <label class="row"><span class="hint">Order</span><OrderSelect class="spacer" /></label>
    <div class="readout">
      <p class="row values">
        <output aria-label="Numbers">{{
          values.map((value) => toLiteral(value, size)).join(', ')
        }}</output>
        <span v-if="dark.length > 0" class="hint">No bit for {{ dark.join(', ') }}</span>
      </p>
      <ol v-if="bits.length > 0" class="bits" aria-label="Bits, from the highest">
        <li
          v-for="{ bit, name, value } in bits"
          :key="bit"
          :class="{ set: value, byte: bit % 8 === 7 }"
          :title="`Bit ${bit}`"
        >
          <b>{{ value }}</b>{{ name }}
        </li>
      </ol>
    </div>
  </div>
</template>

<style scoped>
.numbers,
.readout {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
}
.readout {
  gap: 2px;
  padding: var(--space-2);
  border-radius: var(--radius-small);
  background: var(--surface);
  font-family: var(--font-code);
}
.values {
  justify-content: center;
  color: var(--accent-bright);
  text-align: center;
}
output {
  user-select: all;
}
.bits {
  display: flex;
  color: var(--text-faint);
  font: calc(var(--size-small) - 2px) / 1.5 var(--font);
  letter-spacing: -0.04em;
  text-align: center;
}
.bits li {
  flex: 1;
  min-width: 0;
}
.byte:not(:first-child) {
  border-left: 1px solid var(--line-strong);
}
b {
  display: block;
  font: var(--size) / 1.3 var(--font-code);
}
.set {
  color: var(--text);
}
.set b {
  color: var(--accent-bright);
  font-weight: 700;
}
</style>
