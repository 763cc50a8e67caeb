<script setup lang="ts">
import { FolderDown } from '@lucide/vue'
import { computedAsync } from '@vueuse/core'
import { computed, ref } from 'vue'
import { toFailure, type Failure } from '@shared/errors'
import { useDesignStore } from '../design/store'
import { host } from '../host'
import FailureNote from '../messages/FailureNote.vue'
import UiButton from '../ui/UiButton.vue'
import { useMakeStore } from './store'

const designs = useDesignStore()
const make = useMakeStore()
const chosen = ref('design.h')
const folder = computedAsync<{ files?: Record<string, string>; failure?: Failure }>(
  () =>
    host
      .call('firmware.sources', { design: designs.design })
      .catch((error: unknown) => ({ failure: toFailure(error) })),
  {},
)
const names = computed(() => {
  const [makefile, header, ...templates] = Object.keys(folder.value.files ?? {})
  const isLibrary = (name: string): number => Number(name.startsWith('lib/'))
  templates.sort().sort((a, b) => isLibrary(a) - isLibrary(b))
  return makefile ? [makefile, header!, ...templates] : []
})
</script>

<template>
  <div class="source">
    <div class="row head">
      <p class="hint spacer">
        With <code>make</code>, this builds the same bytes without Clockwright.
      </p>
      <UiButton
        variant="primary"
        :icon="FolderDown"
        :disabled="!folder.files"
        @click="make.saveSource"
      >
        Save the folder
      </UiButton>
    </div>
    <FailureNote v-if="folder.failure" class="head" :failure="folder.failure" />
    <template v-else>
      <ul aria-label="Files">
        <li v-for="name in names" :key="name">
          <button
            class="truncate"
            :title="name"
            :aria-current="name === chosen"
            @click="chosen = name"
          >
            {{ name }}
          </button>
        </li>
      </ul>
      <pre :key="chosen" class="well" tabindex="0" role="region" :aria-label="chosen">{{
        folder.files?.[chosen]
      }}</pre>
    </template>
  </div>
</template>

<style scoped>
.source {
  position: absolute;
  inset: var(--space-4) 20px;
  display: grid;
  grid-template: auto minmax(0, 1fr) / fit-content(14em) minmax(0, 1fr);
  gap: var(--space-3);
}
.head {
  grid-column: span 2;
  align-self: start;
}
ul {
  overflow-y: auto;
}
li button {
  display: block;
  width: 100%;
  padding: 3px var(--space-2);
  border-radius: var(--radius-small);
  color: var(--text-soft);
  font-size: var(--size-small);
  outline-offset: -2px;
}
li button:hover {
  background: var(--raised);
}
li button[aria-current='true'] {
  background: var(--accent-wash);
  color: var(--accent);
}
pre {
  padding: var(--space-3);
  overflow: auto;
  color: var(--text-soft);
  white-space: pre-wrap;
}
</style>
