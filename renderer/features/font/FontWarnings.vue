<script setup lang="ts">
import { nameOf } from '@shared/core/fonts/characters'
import type { LookAlike } from '@shared/core/fonts/look-alikes'
import UiToneIcon from '../../ui/UiToneIcon.vue'
import { useFontStore } from './store'

const MAX_PAIRS_SHOWN = 12

const fonts = useFontStore()

function compare({ characters: [a, b] }: LookAlike): void {
  const isOpen = fonts.character === b
  fonts.underlay = isOpen ? b : a
  fonts.open(isOpen ? a : b)
}
</script>

<template>
  <div class="warnings" role="status" aria-label="Font warnings">
    <p v-if="fonts.missing.length > 0" class="row error">
      <UiToneIcon tone="error" />
      The clock needs
      <button v-for="character in fonts.missing" :key="character" @click="fonts.open(character)">
        {{ nameOf(character) }}
      </button>
    </p>
    <p v-if="fonts.lookAlikes.length > 0" class="row warning">
      <UiToneIcon tone="warning" />
      Look alike
      <button
        v-for="pair in fonts.lookAlikes.slice(0, MAX_PAIRS_SHOWN)"
        :key="pair.characters.join()"
        :title="pair.difference ? `${pair.difference} of their dots differ` : 'They are the same'"
        @click="compare(pair)"
      >
        {{ pair.characters.join(' and ') }}
      </button>
      <template v-if="fonts.lookAlikes.length > MAX_PAIRS_SHOWN"
        >and {{ fonts.lookAlikes.length - MAX_PAIRS_SHOWN }} more</template
      >
    </p>
    <p v-else-if="fonts.missing.length === 0" class="row">
      <UiToneIcon tone="good" />
      {{
        fonts.isSpare ? 'No look-alikes.' : 'No look-alikes, and the clock has all that it needs.'
      }}
    </p>
    <p v-if="fonts.use.remark" class="row">
      <UiToneIcon tone="info" />
      {{ fonts.use.remark }}
    </p>
  </div>
</template>

<style scoped>
.warnings {
  display: grid;
  gap: var(--space-1);
  max-height: 76px;
  overflow-y: auto;
  color: var(--text-soft);
  font-size: var(--size-small);
}
p {
  flex-wrap: wrap;
  gap: var(--space-1) 6px;
  min-height: 22px;
}
p:not(:has(button)) {
  flex-wrap: nowrap;
}
button {
  padding: 1px 6px;
  border-radius: var(--radius-small);
  outline-offset: -2px;
  font-family: var(--font-code);
}
.error button {
  background: var(--error-wash);
  color: var(--error);
}
.warning button {
  background: var(--warning-wash);
  color: var(--warning);
}
</style>
