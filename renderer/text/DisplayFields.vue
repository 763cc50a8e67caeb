<script setup lang="ts">
import { computed } from 'vue'
import UiField from '../ui/UiField.vue'
import UiSelect from '../ui/UiSelect.vue'
import { useTextField, useTextStore } from './store'

const text = useTextStore()
const colour = useTextField((clock) => clock, 'colour')
const variants = computed(() =>
  Object.entries(text.display.variants).map(([value, { title }]) => ({ value, label: title })),
)
</script>

<template>
  <div class="halves">
    <UiField label="Model">
      <UiSelect v-model="text.variant" :choices="variants" :disabled="variants.length === 1" />
    </UiField>
    <UiField :label="`Colour: ${text.panel.colours[colour]?.title ?? colour}`" group>
      <div class="colours" role="radiogroup" aria-label="Colour">
        <input
          v-for="({ title, hex }, id) in text.panel.colours"
          :key="id"
          v-model="colour"
          type="radio"
          name="colour"
          :value="id"
          :title
          :aria-label="title"
          :style="{ background: hex }"
        />
      </div>
    </UiField>
  </div>
  <p v-if="text.panel.lettering.likeness" class="hint">
    This chip has a font of its own. The preview draws a likeness, so some letters will differ.
  </p>
</template>

<style scoped>
.halves {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-4);
}
.colours {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  height: var(--control-height);
  padding-left: var(--space-1);
}
.colours input {
  width: 22px;
  height: 22px;
  margin: 0;
  border-radius: 50%;
  appearance: none;
  cursor: pointer;
  outline-offset: 5px;
}
.colours input:checked {
  box-shadow:
    0 0 0 2px var(--ground),
    0 0 0 4px var(--text);
}
</style>
