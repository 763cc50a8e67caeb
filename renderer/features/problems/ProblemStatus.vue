<script setup lang="ts">
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { computed, ref } from 'vue'
import { isError, summarize } from '@shared/base/problems'
import { useDesignStore } from '../../state/design'
import { useWorkbenchStore } from '../../state/workbench'
import UiStatus from '../../ui/UiStatus.vue'
import ProblemList from './ProblemList.vue'

const designs = useDesignStore()
const workbench = useWorkbenchStore()
const open = ref(false)
const problems = computed(() => [...designs.problems, ...workbench.pageProblems])
const worst = computed(() => (problems.value.find(isError) ?? problems.value[0])?.severity)
</script>

<template>
  <UiStatus v-if="!worst" tone="good">No problems</UiStatus>
  <PopoverRoot v-else v-model:open="open">
    <PopoverTrigger as-child>
      <UiStatus button :tone="worst">{{ summarize(problems) }}</UiStatus>
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent
        side="top"
        align="start"
        aria-label="Problems"
        :side-offset="8"
        as-child
        @close-auto-focus.prevent
      >
        <div class="floating popover">
          <ProblemList :problems @click="open = false" />
        </div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
.popover {
  width: 500px;
  max-height: 60vh;
  padding: var(--space-2);
  overflow: auto;
}
</style>
