<script setup lang="ts">
import { ArrowUp, File, Folder } from '@lucide/vue'
import { computed, onMounted, ref, shallowRef } from 'vue'
import type { FolderListing } from '@shared/api/files'
import type { FilePick } from '@shared/api/shell'
import { toFailure } from '@shared/errors'
import { host } from '../host'
import { useMessageStore } from '../messages/store'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'
import UiField from '../ui/UiField.vue'
import UiNote from '../ui/UiNote.vue'
import { hasExtension, resolveTyped, splitPath } from './paths'

const { pick } = defineProps<{ pick: FilePick }>()
const emit = defineEmits<{ settle: [path: string | null] }>()

const suggested = splitPath(pick.suggestion ?? '')
const listing = shallowRef<FolderListing>()
const name = ref(suggested.name)
const error = ref('')
const entries = computed(() =>
  listing.value?.entries.filter(
    (entry) => entry.isFolder || hasExtension(entry.name, pick.extensions),
  ),
)

async function list(path?: string): Promise<FolderListing | undefined> {
  error.value = ''
  return host.call('files.list', { path }).catch((failure: unknown) => {
    error.value = toFailure(failure).message
    return undefined
  })
}

async function enter(path?: string): Promise<void> {
  listing.value = (await list(path)) ?? listing.value
}

/** The name may be a whole path, and may be a folder's, which is then entered. */
async function confirm(): Promise<void> {
  await firstListing
  if (!listing.value || !name.value.trim()) return
  const typed = resolveTyped(listing.value, name.value.trim())
  const folder = await host.call('files.list', { path: typed }).catch(() => undefined)
  if (folder) {
    listing.value = folder
    name.value = suggested.name
  } else if (pick.mode === 'open') emit('settle', typed)
  else await confirmSave(hasExtension(typed, pick.extensions) ? typed : typed + pick.extensions[0])
}

async function confirmSave(path: string): Promise<void> {
  const target = splitPath(path)
  const folder = await list(target.folder)
  if (!folder) return
  const exists = folder.entries.some(
    (entry) => entry.name.toLowerCase() === target.name.toLowerCase(),
  )
  const agreed =
    !exists ||
    (await useMessageStore().ask({
      title: `Replace ${target.name}?`,
      message: `A file of that name is already in ${folder.path}.`,
      answers: [{ value: 'replace', label: 'Replace', danger: true }],
    }))
  if (agreed) emit('settle', path)
}

let firstListing: Promise<void>
onMounted(
  () => (firstListing = enter(suggested.folder).then(() => (listing.value ? undefined : enter()))),
)
</script>

<template>
  <UiDialog :title="pick.title" :width-px="680" @close="emit('settle', null)">
    <div class="row">
      <UiButton
        :icon="ArrowUp"
        label="Up one folder"
        :disabled="!listing?.parent"
        @click="enter(listing?.parent)"
      />
      <span class="truncate hint" :title="listing?.path">{{ listing?.path }}</span>
    </div>
    <div class="browser">
      <ul aria-label="Places">
        <li v-for="place in listing?.places" :key="place.path">
          <button
            class="row entry"
            :aria-current="place.path === listing?.path"
            @click="enter(place.path)"
          >
            <span class="truncate">{{ place.name }}</span>
          </button>
        </li>
      </ul>
      <ul class="well" aria-label="Files">
        <li v-for="entry in entries" :key="entry.path">
          <button v-if="entry.isFolder" class="row entry" @click="enter(entry.path)">
            <Folder class="folder" aria-hidden="true" /><span class="truncate">{{
              entry.name
            }}</span>
          </button>
          <button
            v-else
            class="row entry"
            :aria-current="entry.name === name"
            @click="name = entry.name"
            @dblclick="confirm"
          >
            <File aria-hidden="true" /><span class="truncate">{{ entry.name }}</span>
          </button>
        </li>
        <li v-if="entries?.length === 0" class="hint empty">
          Nothing of this kind is in this folder.
        </li>
      </ul>
    </div>
    <UiField label="File name">
      <input
        v-model="name"
        class="control"
        autofocus
        spellcheck="false"
        @focus="($event.target as HTMLInputElement).select()"
        @keydown.enter.prevent="confirm"
      />
    </UiField>
    <UiNote v-if="error" tone="error" :message="error" role="alert" />
    <template #actions>
      <UiButton variant="quiet" @click="emit('settle', null)">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!name.trim()" @click="confirm">{{
        pick.mode === 'open' ? 'Open' : 'Save'
      }}</UiButton>
    </template>
  </UiDialog>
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
