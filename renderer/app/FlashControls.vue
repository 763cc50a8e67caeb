<script setup lang="ts">
import { Zap } from '@lucide/vue'
import FlashDialog from '../features/flash/FlashDialog.vue'
import PortMenu from '../features/flash/PortMenu.vue'
import { useFlashStore } from '../features/flash/store'
import UiButton from '../ui/UiButton.vue'
import { onFlashCommand } from './commands'

const flash = useFlashStore()
onFlashCommand(() => flash.start())
</script>

<template>
  <div class="row">
    <PortMenu />
    <UiButton variant="primary" :icon="Zap" @click="flash.start()">Flash</UiButton>
    <FlashDialog v-if="flash.isShown" />
  </div>
</template>
