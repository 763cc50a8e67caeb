import { defineStore } from 'pinia'
import { computed } from 'vue'
import { withPhrases } from '@shared/clocks/word/phrases/fitting/fit'
import { phraseTableOf, type PhraseTable } from '@shared/clocks/word/phrases/table'
import type { WordClock } from '@shared/clocks/word/schema'
import { useDesignStore } from '../../../state/design'
import { useFaceStore } from '../store'

/** The open word clock's phrases. Every change searches the face for the words again. */
export const usePhraseStore = defineStore('phrases', () => {
  const designs = useDesignStore()
  const face = useFaceStore()
  const table = computed(() => phraseTableOf(face.clock))

  function change(changed: PhraseTable, language?: WordClock['language']): void {
    designs.replace({ ...designs.design, display: withPhrases(face.clock, changed, language) })
  }

  return { table, change }
})
