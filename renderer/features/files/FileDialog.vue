<script setup lang="ts">
import { onMounted, ref, shallowRef } from 'vue'
import { toFailure } from '@shared/base/errors'
import type { FolderListing } from '@shared/tasks/api/files'
import type { FileDialogOptions } from '@shared/tasks/api/shell'
import { host } from '../../state/host'
import { useMessageStore } from '../../state/messages'
import { hasExtension, resolveTyped, splitPath } from '../../state/paths'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiField from '../../ui/UiField.vue'
import UiNote from '../../ui/UiNote.vue'
import FolderBrowser from './FolderBrowser.vue'

const { pick } = defineProps<{ pick: FileDialogOptions }>()
const emit = defineEmits<{ settle: [path: string | null] }>()

const suggested = splitPath(pick.suggestion ?? '')
const listing = shallowRef<FolderListing>()
const name = ref(suggested.name)
const error = ref('')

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

/** Accepts the typed name, which may be a whole path. A folder is entered instead. */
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
    <FolderBrowser
      v-model="name"
      :listing
      :extensions="pick.extensions"
      @enter="enter"
      @confirm="confirm"
    />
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
