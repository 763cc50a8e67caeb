<script setup lang="ts">
import { FolderDown } from '@lucide/vue'
import { computedAsync } from '@vueuse/core'
import { computed, ref } from 'vue'
import { toFailure, type Failure } from '@shared/base/errors'
import { useDesignStore } from '../../state/design'
import { host } from '../../state/host'
import { splitPath } from '../../state/paths'
import UiButton from '../../ui/UiButton.vue'
import FailureNote from '../messages/FailureNote.vue'
import { useMakeStore } from './store'

const designs = useDesignStore()
const make = useMakeStore()
const chosen = ref('design.h')
const order = (a: string, b: string): number => Number(a > b) - Number(a < b)
const folder = computedAsync<{ files?: Record<string, string>; failure?: Failure }>(
  () =>
    host
      .call('firmware.sources', { design: designs.design })
      .catch((error: unknown) => ({ failure: toFailure(error) })),
  {},
)
/** The top folder comes first, and the shared code last. A folder's first file carries its heading. */
const entries = computed(() => {
  const rank = (within = ''): string => within.replace(/^(lib|parts|hal)\//, '~$&')
  return Object.keys(folder.value.files ?? {})
    .map((path) => ({ path, ...splitPath(path) }))
    .sort((a, b) => order(rank(a.folder), rank(b.folder)) || order(a.name, b.name))
    .map((entry, at, all) => ({
      ...entry,
      heading: entry.folder === all[at - 1]?.folder ? undefined : entry.folder,
    }))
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
        <li v-for="{ path, name, heading } in entries" :key="path">
          <p v-if="heading" class="hint folder">{{ heading }}</p>
          <button
            class="truncate"
            :title="path"
            :aria-label="path"
            :aria-current="path === chosen"
            @click="chosen = path"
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
.folder {
  margin-top: var(--space-2);
  padding: var(--space-2) var(--space-2) 2px;
  border-top: 1px solid var(--line);
  color: var(--text);
  font-weight: 600;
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
