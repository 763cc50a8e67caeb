<script setup lang="ts">
import UiButton from '../../ui/UiButton.vue'
import { useFontStore } from './store'
import { TOOLS } from './tools'

const fonts = useFontStore()

function setUnderlay({ target }: Event): void {
  const input = target as HTMLInputElement
  input.value = fonts.underlay = [...input.value.normalize('NFC')].at(-1) ?? ''
}
</script>

<template>
  <div class="tools">
    <UiButton
      v-for="{ name, icon, keys, change } in TOOLS"
      :key="name"
      variant="quiet"
      :icon
      :label="name"
      :title="`${name} (${keys.replace('Arrow', '')})`"
      :aria-keyshortcuts="keys"
      @click="fonts.setGlyph(change(fonts.font, fonts.glyph))"
    />
    <label title="Type another character, to see it faintly behind this one">
      Behind
      <input
        class="control"
        :value="fonts.underlay"
        placeholder="–"
        spellcheck="false"
        @input="setUnderlay"
      />
    </label>
  </div>
</template>

<style scoped>
.tools {
  display: flex;
  flex-direction: column;
  align-items: center;
}
.tools > button {
  flex: 0 1 auto;
  min-height: 0;
}
label {
  display: grid;
  flex: none;
  justify-items: center;
  margin-top: auto;
  color: var(--text-faint);
  font-size: calc(var(--size-small) - 2px);
}
input {
  width: var(--control-height);
  padding: 0;
  color: var(--select);
  font-size: var(--size);
  text-align: center;
}
</style>
