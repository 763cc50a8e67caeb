<script setup lang="ts">
import { ref } from 'vue'
import UiPages from '../ui/UiPages.vue'
import StylePage from './StylePage.vue'
import TrimPage from './TrimPage.vue'

const PAGES = [
  { value: 'style', label: 'Style' },
  { value: 'trim', label: 'Trim' },
]

const page = ref('style')
</script>

<template>
  <UiPages v-model="page" :pages="PAGES" label="Movement pages">
    <StylePage v-if="page === 'style'" />
    <TrimPage v-else />
  </UiPages>
</template>
