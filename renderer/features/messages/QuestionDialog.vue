<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { useMessageStore } from '../../state/messages'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'

const { question } = storeToRefs(useMessageStore())
</script>

<template>
  <UiDialog v-if="question" :title="question.title" @close="question.settle()">
    <p class="message">{{ question.message }}</p>
    <template #actions>
      <UiButton variant="quiet" @click="question.settle()">Cancel</UiButton>
      <UiButton
        v-for="(answer, index) in question.answers"
        :key="answer.value"
        :variant="
          answer.danger ? 'danger' : index === question.answers.length - 1 ? 'primary' : 'normal'
        "
        :autofocus="index === question.answers.length - 1 && !answer.danger"
        @click="question.settle(answer.value)"
      >
        {{ answer.label }}
      </UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.message {
  color: var(--text-soft);
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
