<script setup lang="ts">
import { computed } from 'vue'
import {
  formatEstimate,
  MAX_SLEEP_MELANOPIC_LUX,
  type LightEstimates,
} from '@shared/core/photometry/estimates'

const RATINGS = { easy: 'Easy', hard: 'Hard', unreadable: 'No' }

const { figures } = defineProps<{ figures: LightEstimates }>()

const rows = computed(() => {
  const { luminance, lux, melanopicLux, legibility, flicker, currentMa } = figures
  return [
    { name: 'Face', value: formatEstimate(luminance), unit: 'cd/m²', note: 'where lit' },
    { name: 'At the pillow', value: formatEstimate(lux), unit: 'lx', note: 'from the clock' },
    {
      name: 'Melanopic',
      value: formatEstimate(melanopicLux),
      unit: 'lx',
      note: `sleep: ≤ ${MAX_SLEEP_MELANOPIC_LUX} lx`,
      isOver: melanopicLux > MAX_SLEEP_MELANOPIC_LUX,
    },
    {
      name: 'Readable',
      value: RATINGS[legibility.rating],
      note:
        legibility.rating === 'easy'
          ? `up to ${formatEstimate(legibility.easyWithinM)} m`
          : `too ${legibility.limit === 'size' ? 'small' : 'faint'}`,
      isOver: legibility.rating !== 'easy',
    },
    {
      name: 'Flicker',
      value: flicker ? formatEstimate(flicker.hz) : 'None',
      unit: flicker && 'Hz',
      note: flicker?.risk ?? 'no effect',
      title:
        flicker && `${formatEstimate(flicker.modulationPercent)} % modulation, rated by IEEE 1789`,
      isOver: flicker?.risk === 'above low risk',
    },
    { name: 'Current', value: formatEstimate(currentMa), unit: 'mA', note: 'display only' },
  ]
})
</script>

<template>
  <section aria-label="Estimates">
    <h3 class="hint">Estimates</h3>
    <dl>
      <div v-for="row in rows" :key="row.name" :title="row.title" :data-figure="row.name">
        <dt>{{ row.name }}</dt>
        <dd class="value figure" :class="{ over: row.isOver }">
          {{ row.value }} <span class="hint">{{ row.unit }}</span>
        </dd>
        <dd class="hint">{{ row.note }}</dd>
      </div>
    </dl>
  </section>
</template>

<style scoped>
h3 {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  font-size: 10px;
  font-weight: 600;
  letter-spacing: 0.08em;
  text-transform: uppercase;
}
h3::after {
  flex: 1;
  border-top: 1px solid var(--line);
  content: '';
}
dl {
  display: grid;
  grid-template-columns: repeat(6, minmax(max-content, 1fr));
  gap: var(--space-3);
  margin-top: 2px;
  line-height: 1.3;
  white-space: nowrap;
}
dt {
  color: var(--text-soft);
  font-size: var(--size-small);
}
.value {
  font-size: var(--size-large);
  font-weight: 500;
}
.value.over {
  color: var(--warning);
}
@container preview (width < 520px) {
  dl {
    grid-template-columns: repeat(3, 1fr);
  }
}
</style>
