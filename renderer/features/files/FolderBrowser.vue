<script setup lang="ts">
import { ArrowUp, File, Folder } from '@lucide/vue'
import { computed } from 'vue'
import type { FolderListing } from '@shared/tasks/api/files'
import { hasExtension } from '../../state/paths'
import UiButton from '../../ui/UiButton.vue'

const { listing, extensions } = defineProps<{ listing?: FolderListing; extensions: string[] }>()
const name = defineModel<string>({ required: true })
const emit = defineEmits<{ enter: [folder?: string]; confirm: [] }>()

const entries = computed(() =>
  listing?.entries.filter((entry) => entry.isFolder || hasExtension(entry.name, extensions)),
)
</script>

<template>
  <div class="row">
    <UiButton
      :icon="ArrowUp"
      label="Up one folder"
      :disabled="!listing?.parent"
      @click="emit('enter', listing?.parent)"
    />
    <span class="truncate hint" :title="listing?.path">{{ listing?.path }}</span>
  </div>
  <div class="browser">
    <ul aria-label="Places">
      <li v-for="place in listing?.places" :key="place.path">
        <button
          class="row entry"
          :aria-current="place.path === listing?.path"
          @click="emit('enter', place.path)"
        >
          <span class="truncate">{{ place.name }}</span>
        </button>
      </li>
    </ul>
    <ul class="well" aria-label="Files">
      <li v-for="entry in entries" :key="entry.path">
        <button v-if="entry.isFolder" class="row entry" @click="emit('enter', entry.path)">
          <Folder class="folder" aria-hidden="true" /><span class="truncate">{{ entry.name }}</span>
        </button>
        <button
          v-else
          class="row entry"
          :aria-current="entry.name === name"
          @click="name = entry.name"
          @dblclick="emit('confirm')"
        >
          <File aria-hidden="true" /><span class="truncate">{{ entry.name }}</span>
        </button>
      </li>
      <li v-if="entries?.length === 0" class="hint empty">
        Nothing of this kind is in this folder.
      </li>
    </ul>
  </div>
</template>

<style scoped>
.browser {
  display: grid;
  grid-template: 280px / 140px minmax(0, 1fr);
  gap: var(--space-3);
}
ul {
  padding: var(--space-1);
  overflow: auto;
}
.entry {
  width: 100%;
  height: var(--control-height);
  padding: 0 var(--space-2);
  border-radius: var(--radius-small);
  outline-offset: -2px;
}
.entry:hover {
  background: var(--raised);
}
.entry[aria-current='true'] {
  background: var(--hover);
}
.folder {
  color: var(--accent);
}
.empty {
  padding: var(--space-2);
}
</style>
