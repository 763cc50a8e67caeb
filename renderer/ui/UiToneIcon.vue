<script setup lang="ts">
import { TONE_ICONS, type Tone } from './tone'

/** A tone's icon, in its colour. Without a label it is only decoration. */
defineProps<{ tone: Tone; label?: string }>()
</script>

<template>
  <component
    :is="TONE_ICONS[tone]"
    :class="`tone-${tone}`"
    :role="label && 'img'"
    :aria-label="label"
    :aria-hidden="!label"
  />
</template>

<style scoped>
.tone-error {
  color: var(--error);
}
.tone-warning {
  color: var(--warning);
}
.tone-good {
  color: var(--good);
}
.tone-info {
  color: var(--text-faint);
}
</style>
