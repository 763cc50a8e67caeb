<script setup lang="ts">
import { computed } from 'vue'
import UiField from '../../ui/UiField.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useTextField, useTextStore } from './store'

const text = useTextStore()
const colour = useTextField((clock) => clock, 'colour')
const variants = computed(() =>
  Object.entries(text.display.variants).map(([value, { title }]) => ({ value, label: title })),
)
</script>

<template>
  <div class="pairs">
    <UiField label="Model" :group="variants.length === 1">
      <UiSelect v-if="variants.length > 1" v-model="text.variant" :choices="variants" />
      <p v-else class="row line">{{ text.panel.title }}</p>
    </UiField>
    <UiField :label="`Colour: ${text.panel.colours[colour]?.title ?? colour}`" group>
      <div class="row line colours" role="radiogroup" aria-label="Colour">
        <input
          v-for="({ title, hex }, id) in text.panel.colours"
          :key="id"
          v-model="colour"
          class="colour-dot"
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
  <p v-if="text.panel.lettering.builtInFont" class="hint">
    This chip has a font of its own. The preview draws a likeness, so some letters will differ.
  </p>
</template>

<style scoped>
.pairs {
  column-gap: var(--space-4);
}
.line {
  min-height: var(--control-height);
}
.colours {
  gap: var(--space-3);
  padding-left: var(--space-1);
}
.colour-dot {
  width: 22px;
  height: 22px;
}
</style>
