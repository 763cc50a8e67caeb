import { defineStore } from 'pinia'
import { ref } from 'vue'

/** How the builder is looking at the clock. An editor may set this to show what it edits. */
export const usePreviewStore = defineStore('preview', () => {
  const scene = ref<'workbench' | 'dark-room'>('workbench')
  const exploded = ref(false)
  return { scene, exploded }
})
