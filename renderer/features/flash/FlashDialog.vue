<script setup lang="ts">
import { useFocus } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { isError } from '@shared/base/problems'
import { describeFlashed } from '@shared/tasks/flashing/describe'
import { withoutCliOptions } from '../../state/cli-options'
import { useDesignStore } from '../../state/design'
import { splitPath } from '../../state/paths'
import { useWorkbenchStore } from '../../state/workbench'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiNote from '../../ui/UiNote.vue'
import CompilerProgress from '../compiler/CompilerProgress.vue'
import FailureAction from '../messages/FailureAction.vue'
import FlashStages from './FlashStages.vue'
import PortHelp from './PortHelp.vue'
import { usePortStore } from './ports'
import { useFlashStore } from './store'

const designs = useDesignStore()
const ports = usePortStore()
const flash = useFlashStore()

const what = computed(() => (flash.file ? splitPath(flash.file.path).name : designs.title))
const firstError = computed(() =>
  flash.failure?.code === 'design-errors' ? designs.problems.find(isError) : undefined,
)
const changesBoard = computed(() => flash.recoveries.some(({ board }) => board))
/** Reversed, so that the likeliest recovery is last, where the default button is. */
const recoveries = computed(() => flash.recoveries.toReversed())
const tone = computed(() =>
  flash.failure?.code === 'cancelled' || flash.recoveries.length > 0 ? 'warning' : 'error',
)
const fix = computed(() =>
  changesBoard.value
    ? 'The design can move to the board that is connected. Its pins may change: the Hardware tab lists them, and Undo goes back.'
    : withoutCliOptions(flash.failure?.fix),
)

function showError(): void {
  flash.close()
  useWorkbenchStore().goTo(firstError.value!)
}

useFocus(useTemplateRef<HTMLElement>('done'), { initialValue: true })
</script>

<template>
  <UiDialog :title="`Flash ${what}`" :width-px="540" busy @close="flash.close">
    <p class="hint">{{ ports.title }}</p>
    <UiNote v-for="message in flash.cautions" :key="message" tone="warning" :message />
    <template v-if="flash.isInstalling">
      <UiNote
        tone="info"
        message="The first flash needs the free compiler avr-gcc."
        fix="It goes into Clockwright’s own folder. Then the flash goes on by itself."
      />
      <CompilerProgress />
    </template>
    <FlashStages v-if="flash.stages.length > 0" />
    <div v-if="flash.failure" class="stack" role="alert">
      <UiNote :tone :message="flash.failure.message" :fix>
        <template v-if="flash.failure.code !== 'no-port'" #action>
          <FailureAction :code="flash.failure.code" />
        </template>
      </UiNote>
      <PortHelp v-if="flash.failure.code === 'no-port'" />
    </div>
    <div v-if="flash.flashed" class="stack" role="status">
      <UiNote
        tone="good"
        :message="describeFlashed(flash.flashed)"
        :fix="flash.flashed.backup && `Its old contents are in ${flash.flashed.backup}`"
      />
      <UiNote
        v-for="note in flash.flashed.notes"
        :key="note"
        tone="info"
        :message="withoutCliOptions(note)!"
      />
      <UiNote
        v-if="ports.isSimulated"
        tone="info"
        message="This board is simulated: no hardware was touched."
        :fix="
          flash.file
            ? undefined
            : 'The preview now runs what was written to it. For your own board, plug it in and press Flash again.'
        "
      />
    </div>
    <template #actions>
      <UiButton v-if="flash.flashed" ref="done" variant="primary" @click="flash.close"
        >Done</UiButton
      >
      <UiButton v-else :variant="flash.isBusy ? 'normal' : 'quiet'" @click="flash.close"
        >Cancel</UiButton
      >
      <UiButton v-if="flash.cautions.length > 0" variant="primary" autofocus @click="flash.proceed"
        >Continue</UiButton
      >
      <UiButton v-if="firstError" variant="primary" @click="showError">Show the error</UiButton>
      <UiButton
        v-else-if="flash.failure && !changesBoard"
        :variant="flash.recoveries.length > 0 ? 'normal' : 'primary'"
        @click="flash.proceed"
        >Try again</UiButton
      >
      <UiButton
        v-for="(recovery, index) in recoveries"
        :key="recovery.label"
        :variant="
          recovery.danger ? 'danger' : index === recoveries.length - 1 ? 'primary' : 'normal'
        "
        @click="flash.recover(recovery)"
        >{{ recovery.label }}</UiButton
      >
    </template>
  </UiDialog>
</template>
