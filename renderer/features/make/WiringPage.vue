<script setup lang="ts">
import { computed } from 'vue'
import { wiringSheet } from '@shared/tasks/wiring-sheet/sheet'
import { useDesignStore } from '../../state/design'
import { SvgTree } from '../../ui/svg-tree'
import SaveButton from './SaveButton.vue'

const designs = useDesignStore()
const sheet = computed(() => wiringSheet(designs.design, designs.problems))
</script>

<template>
  <div class="stack">
    <div class="row">
      <p class="hint spacer">
        For the bench: your own pins, the parts to buy and what to watch for.
      </p>
      <SaveButton kind="wiring-svg" primary />
    </div>
    <SvgTree class="sheet" :root="sheet" role="document" aria-label="The wiring sheet" />
  </div>
</template>

<style scoped>
.sheet {
  width: 100%;
  height: auto;
  border-radius: var(--radius-small);
}
</style>
