<script setup lang="ts">
import { Zap } from '@lucide/vue'
import UiButton from '../ui/UiButton.vue'
import { onFlashCommand } from '../workbench/commands'
import FlashDialog from './FlashDialog.vue'
import PortMenu from './PortMenu.vue'
import { useFlashStore } from './store'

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
