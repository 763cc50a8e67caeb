<script setup lang="ts">
import { ref } from 'vue'
import UiPages from '../../ui/UiPages.vue'
import type { EditorPage } from '../../ui/choice'
import StylePage from './StylePage.vue'
import TrimPage from './TrimPage.vue'

const PAGES: EditorPage[] = [
  { value: 'style', label: 'Style', editor: StylePage },
  { value: 'trim', label: 'Trim', editor: TrimPage },
]

const page = ref('style')
</script>

<template>
  <UiPages v-model="page" :pages="PAGES" label="Movement pages" />
</template>
