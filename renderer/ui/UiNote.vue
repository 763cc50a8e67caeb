<script setup lang="ts">
import { TONE_ICONS, type Tone } from './tone'

defineProps<{ tone: Tone; message: string; fix?: string }>()
</script>

<template>
  <div class="note" :class="tone">
    <component :is="TONE_ICONS[tone]" role="img" :aria-label="tone" :aria-hidden="false" />
    <div class="text">
      <p>{{ message }}</p>
      <p v-if="fix" class="fix">{{ fix }}</p>
    </div>
    <slot />
  </div>
</template>

<style scoped>
.note {
  display: flex;
  align-items: start;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius-small);
  background: var(--wash, var(--raised));
}
.note > svg {
  margin-top: 2px;
  color: var(--tone, var(--text-faint));
}
.text {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
  white-space: pre-line;
}
.fix {
  color: var(--text-soft);
  font-size: var(--size-small);
}
.error {
  --tone: var(--error);
  --wash: var(--error-wash);
}
.warning {
  --tone: var(--warning);
  --wash: var(--warning-wash);
}
.good {
  --tone: var(--good);
  --wash: var(--good-wash);
}
</style>
