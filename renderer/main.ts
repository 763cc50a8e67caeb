import '@fontsource-variable/inter/wght.css'
import './ui/theme/tokens.css'
import './ui/theme/base.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './app/App.vue'
import { useMessageStore } from './state/messages'

const app = createApp(App).use(createPinia())
// Whatever a handler throws or rejects with reaches the builder, so handlers need no try block.
app.config.errorHandler = (error) => useMessageStore().fail(error)
app.mount('#app')
