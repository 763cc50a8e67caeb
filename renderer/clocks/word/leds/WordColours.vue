<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { Word } from '@shared/clocks/word/schema'
import UiButton from '../../../ui/UiButton.vue'
import UiColour from '../../../ui/UiColour.vue'
import WordList from '../letters/WordList.vue'
import { useFaceStore } from '../store'

const face = useFaceStore()
const brush = ref('#2ec7ff')
const coloured = computed(() => face.clock.words.some(({ colour }) => colour))

function paint({ id, colour }: Word): void {
  face.edit(({ words }) => {
    const word = words.find((other) => other.id === id)!
    if (colour === brush.value) delete word.colour
    else word.colour = brush.value
  })
}

const clearAll = (): void => face.edit(({ words }) => words.forEach((word) => delete word.colour))
</script>

<template>
  <div class="row">
    <UiColour :colour="brush" label="Colour for words" @change="brush = $event" />
    <p class="hint spacer">Click the words that should keep this colour. Click again to undo.</p>
    <UiButton v-if="coloured" variant="quiet" :icon="X" @click="clearAll">Clear all</UiButton>
  </div>
  <WordList label="Word colours" :is-pressed="(word) => Boolean(word.colour)" @choose="paint" />
</template>
