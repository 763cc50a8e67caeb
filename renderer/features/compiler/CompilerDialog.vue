<script setup lang="ts">
import { Download, FolderOpen, RefreshCw } from '@lucide/vue'
import { computed } from 'vue'
import { CHOSEN_ORIGIN } from '@shared/tasks/api/firmware'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiNote from '../../ui/UiNote.vue'
import FailureNote from '../messages/FailureNote.vue'
import CompilerProgress from './CompilerProgress.vue'
import { useCompilerStore } from './store'

const emit = defineEmits<{ close: [] }>()
const compilers = useCompilerStore()
const compiler = computed(() => compilers.found?.compiler)
const isChosen = computed(() =>
  [compiler.value, ...(compilers.found?.unusable ?? [])].some(
    (one) => one?.origin === CHOSEN_ORIGIN,
  ),
)
if (!compilers.failure) void compilers.search()
</script>

<template>
  <UiDialog title="Compiler" :width-px="540" @close="emit('close')">
    <UiNote
      v-if="compiler"
      tone="good"
      :message="`avr-gcc ${compiler.version}, from ${compiler.origin}`"
      :fix="compiler.path"
    />
    <template v-else-if="compilers.found">
      <p>To turn a design into firmware, Clockwright needs the free compiler avr-gcc.</p>
      <p class="hint">
        It is a download of about 50 MB at most. It goes into Clockwright’s own folder, and needs no
        administrator’s password.
      </p>
    </template>
    <UiNote
      v-for="{ path, reason } in compilers.found?.unusable"
      :key="path"
      tone="warning"
      :message="`Passed over, because ${reason}.`"
      :fix="path"
    />
    <FailureNote v-if="compilers.failure" role="alert" :failure="compilers.failure" />
    <CompilerProgress />

    <template #actions>
      <UiButton v-if="compilers.progress" @click="compilers.cancel">Cancel</UiButton>
      <template v-else>
        <UiButton v-if="isChosen" variant="quiet" @click="compilers.clearChoice">
          Forget my choice
        </UiButton>
        <UiButton v-else variant="quiet" :icon="RefreshCw" @click="compilers.search">
          Look again
        </UiButton>
        <UiButton :icon="FolderOpen" @click="compilers.choose">Choose avr-gcc…</UiButton>
        <UiButton v-if="compiler" variant="primary" @click="emit('close')">Done</UiButton>
        <UiButton v-else variant="primary" :icon="Download" @click="compilers.install">
          Install
        </UiButton>
      </template>
    </template>
  </UiDialog>
</template>
