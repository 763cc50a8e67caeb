import { ref } from 'vue'
import { connectHost, type Channel } from '@shared/api/wire'

export const connected = ref(true)
export const host = connectHost((window as unknown as { clockwright: Channel }).clockwright)
