/** The two IPC channels. Both carry the JSON text of shared/tasks/api/wire. */
export const REQUEST_CHANNEL = 'clockwright:request'
export const REPLY_CHANNEL = 'clockwright:reply'
