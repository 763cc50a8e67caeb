<script setup lang="ts">
import { layOutText } from '@shared/core/fonts/glyphs'
import UiField from '../../ui/UiField.vue'
import TextLine from './TextLine.vue'
import { useFontStore } from './store'

const fonts = useFontStore()
</script>

<template>
  <div class="sample">
    <UiField label="Sample text">
      <input v-model="fonts.sample" class="control" maxlength="200" spellcheck="false" />
    </UiField>
    <div class="row well">
      <TextLine
        class="line"
        :shape="fonts.font"
        :places="layOutText(fonts.font, fonts.sample)"
        :label="fonts.sample"
        @choose="fonts.open"
      />
    </div>
  </div>
</template>

<style scoped>
.sample {
  display: grid;
  grid-template-columns: 11em minmax(0, 1fr);
  gap: var(--space-2);
}
.well {
  padding: 0 var(--space-3);
  overflow: auto hidden;
}
.line {
  flex: none;
  cursor: pointer;
}
</style>
