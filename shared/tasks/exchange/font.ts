import type { Exporter, FormatOption, Importer } from './format'

const ORDER: FormatOption = {
  flags: '--order <order>',
  description: 'adafruit, sparkfun, max7221, rows, columns, scd…, or the segments from bit 0',
}
const SPARE: FormatOption = {
  flags: '--spare',
  description: "the spare font, which may have any shape, and not the display's",
}

export const fontImporter: Importer = {
  kind: 'font',
  description: 'a C array, BDF, Unifont .hex or Adafruit GFX',
  options: [
    ORDER,
    { flags: '--first <code>', description: "the first glyph's code, such as 0x20" },
    { flags: '--array <name>', description: 'which table, in a file with several' },
    { flags: '--size <WxH>', description: "the size of the table's glyphs, in dots" },
    { flags: '--characters <list>', description: 'which to take, such as "0-9 A-Z Ä U+20"' },
    {
      flags: '--fit <how>',
      description: 'for glyphs that are too large',
      choices: ['squeeze', 'crop'],
    },
    { flags: '--merge', description: 'keep the glyphs that the file lacks' },
    SPARE,
  ],

  async read(design, text, options) {
    const { importFont } = await import('./font-import')
    return importFont(design, text, options)
  },
}

export const fontHeaderExporter: Exporter = {
  kind: 'font-c',
  description: 'the font as a header for C and C++',
  options: [ORDER, { flags: '--binary', description: 'write 0b… and not 0x…' }, SPARE],

  async write(design, { order, binary, spare }) {
    const { fontUseOf, ordersOf } = await import('../font-use')
    const { readOrder } = await import('../../core/fonts/orders')
    const { writeFontHeader } = await import('./font-header')
    const use = fontUseOf(design, spare === true)
    const chosen = order ? readOrder(String(order), use.font) : ordersOf(design, use)[0]!
    return writeFontHeader(use.font, chosen, binary === true)
  },
}

export const fontBdfExporter: Exporter = {
  kind: 'font-bdf',
  description: 'the font as BDF',
  options: [SPARE],

  async write(design, { spare }) {
    const { fontUseOf } = await import('../font-use')
    const { writeBdf } = await import('../../core/fonts/write-bdf')
    return writeBdf(fontUseOf(design, spare === true).font)
  },
}
