import { Menu, type MenuItemConstructorOptions as Item } from 'electron'
import type { MenuCommand } from '@shared/tasks/api/shell'

export interface MenuModel {
  recentPaths: string[]
  hasDesign: boolean
  send(command: MenuCommand): void
  clearRecent(): void
}

const SEPARATOR: Item = { type: 'separator' }

function recentItems({ recentPaths, send, clearRecent }: MenuModel): Item[] {
  const files = recentPaths.map((path) => ({
    // A single & would mark the item's access key.
    label: path.replaceAll('&', '&&'),
    click: () => send({ name: 'open-path', path }),
  }))
  return [
    ...files,
    SEPARATOR,
    { label: 'Clear the List', enabled: files.length > 0, click: clearRecent },
  ]
}

export function showMenu(model: MenuModel): void {
  const isMac = process.platform === 'darwin'
  const item = (
    label: string,
    keys: string,
    name: Exclude<MenuCommand['name'], 'open-path'>,
  ): Item => ({
    label,
    accelerator: `CmdOrCtrl+${keys}`,
    enabled: model.hasDesign || name === 'open',
    click: () => model.send({ name }),
  })

  const file: Item[] = [
    item('&New Clock…', 'N', 'new'),
    item('&Open…', 'O', 'open'),
    { label: 'Open &Recent', submenu: recentItems(model) },
    SEPARATOR,
    item('&Save', 'S', 'save'),
    item('Save &As…', 'Shift+S', 'save-as'),
    SEPARATOR,
    { role: isMac ? 'close' : 'quit' },
  ]
  const edit: Item[] = [
    item('&Undo', 'Z', 'undo'),
    item('&Redo', 'Shift+Z', 'redo'),
    { ...item('Redo', 'Y', 'redo'), visible: false },
    SEPARATOR,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
  ]
  const view: Item[] = [
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    SEPARATOR,
    { role: 'togglefullscreen' },
    { role: 'toggleDevTools' },
  ]
  const menus: Item[] = [
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&View', submenu: view },
    { label: '&Board', submenu: [item('&Flash', 'U', 'flash')] },
  ]
  const template: Item[] = isMac
    ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }]
    : [...menus, { label: '&Help', submenu: [{ role: 'about' }] }]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
