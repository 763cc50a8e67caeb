import { describe, expect, it } from 'vitest'
import { toMinute } from '../../../../base/time/time-of-day'
import { loadStarter } from '../../../../design/starters'
import { toFaceLetters } from '../../letters/letters'
import type { WordClock } from '../../schema'
import { phraseIndexAt } from '../lookup'
import { phraseTableOf } from '../table'
import { LANGUAGES, languageOf } from './list'
import { optionsOf } from './options'
import type { ChosenOptions } from './schema'
import { languageTable } from './wording'

/** Each line is a time and what the clock says then. */
const HARD_TIMES: [language: string, options: ChosenOptions, lines: string[]][] = [
  [
    'de',
    {},
    ['01:00 EINS', '00:19 FÜNFZEHN NACH ZWÖLF', '00:20 ZEHN VOR HALB EINS', '23:59 FÜNF VOR ZWÖLF'],
  ],
  [
    'de',
    { opening: 'sentence', oclock: 'uhr', quarter: 'viertel', twenty: 'zwanzig' },
    [
      '01:00 ES IST EIN UHR',
      '13:05 ES IST FÜNF NACH EINS',
      '02:00 ES IST ZWEI UHR',
      '12:20 ES IST ZWANZIG NACH ZWÖLF',
      '12:25 ES IST FÜNF VOR HALB EINS',
      '12:40 ES IST ZWANZIG VOR EINS',
      '11:45 ES IST VIERTEL VOR ZWÖLF',
    ],
  ],
  [
    'de',
    { quarterPast: 'viertel', quarterTo: 'dreiviertel' },
    ['02:15 VIERTEL DREI', '02:45 DREIVIERTEL DREI', '12:15 VIERTEL EINS'],
  ],
  [
    'de',
    { rounding: 'nearest' },
    [
      '00:02 ZWÖLF',
      '00:03 FÜNF NACH ZWÖLF',
      '12:18 ZEHN VOR HALB EINS',
      '23:57 FÜNF VOR ZWÖLF',
      '23:58 ZWÖLF',
    ],
  ],
  [
    'de-CH',
    {},
    [
      '01:00 ES ISCH EIS',
      '12:20 ES ISCH ZWÄNZG AB ZWÖUFI',
      '04:25 ES ISCH FÜF VOR HAUBI FÜFI',
      '10:45 ES ISCH VIERTU VOR EUFI',
    ],
  ],
  [
    'de-CH',
    { dialect: 'zurich', opening: 'none' },
    ['04:35 FOIF AB HALBI FOIFI', '09:50 ZÄH VOR ZÄHNI'],
  ],
  ['en', {}, ['00:30 HALF PAST TWELVE', '00:35 TWENTY FIVE TO ONE', '23:45 QUARTER TO TWELVE']],
  [
    'en',
    { opening: 'sentence', oclock: 'apostrophe', quarter: 'a-quarter', noon: 'named' },
    [
      '00:00 IT IS MIDNIGHT',
      "13:00 IT IS ONE O'CLOCK",
      '11:45 IT IS A QUARTER TO NOON',
      '23:55 IT IS FIVE TO MIDNIGHT',
    ],
  ],
  ['nl', {}, ['00:15 KWART OVER TWAALF', '00:20 TIEN VOOR HALF EEN', '04:35 VIJF OVER HALF VIJF']],
  ['nl', { ij: 'y' }, ['04:55 VYF VOOR VYF']],
  [
    'nl',
    { opening: 'sentence', oclock: 'uur', twenty: 'twintig' },
    ['01:00 HET IS EEN UUR', '01:20 HET IS TWINTIG OVER EEN', '01:40 HET IS TWINTIG VOOR TWEE'],
  ],
  [
    'fr',
    {},
    [
      '00:00 IL EST MINUIT',
      '12:00 IL EST MIDI',
      '13:00 IL EST UNE HEURE',
      '02:15 IL EST DEUX HEURES ET QUART',
      '12:30 IL EST MIDI ET DEMI',
      '01:30 IL EST UNE HEURE ET DEMIE',
      '11:35 IL EST MIDI MOINS VINGT-CINQ',
      '23:45 IL EST MINUIT MOINS LE QUART',
      '00:40 IL EST UNE HEURE MOINS VINGT',
    ],
  ],
  ['fr', { rounding: 'nearest' }, ['11:58 IL EST MIDI', '23:58 IL EST MINUIT']],
  [
    'fr',
    { noon: 'twelve', hyphen: 'none', opening: 'none' },
    ['12:30 DOUZE HEURES ET DEMIE', '00:25 DOUZE HEURES VINGT CINQ'],
  ],
  [
    'es',
    {},
    [
      '01:00 ES LA UNA',
      '02:00 SON LAS DOS',
      '12:30 SON LAS DOCE Y MEDIA',
      '12:35 ES LA UNA MENOS VEINTICINCO',
      '13:45 SON LAS DOS MENOS CUARTO',
    ],
  ],
  [
    'es',
    { to: 'para', oclock: 'en-punto' },
    [
      '01:00 ES LA UNA EN PUNTO',
      '12:45 FALTA UN CUARTO PARA LA UNA',
      '01:50 FALTAN DIEZ PARA LAS DOS',
    ],
  ],
  [
    'it',
    {},
    [
      "01:00 È L'UNA",
      '02:30 SONO LE DUE E MEZZA',
      "12:40 È L'UNA MENO VENTI",
      '13:45 SONO LE DUE MENO UN QUARTO',
    ],
  ],
  [
    'it',
    { noon: 'named', thirtyFive: 'trentacinque' },
    [
      '11:35 SONO LE UNDICI E TRENTACINQUE',
      '11:40 È MEZZOGIORNO MENO VENTI',
      '00:15 È MEZZANOTTE E UN QUARTO',
    ],
  ],
  [
    'sv',
    {},
    [
      '01:00 KLOCKAN ÄR ETT',
      '12:20 KLOCKAN ÄR TJUGO ÖVER TOLV',
      '12:25 KLOCKAN ÄR FEM I HALV ETT',
      '07:45 KLOCKAN ÄR KVART I ÅTTA',
    ],
  ],
  ['sv', { opening: 'none', twenty: 'halv' }, ['01:20 TIO I HALV TVÅ', '01:40 TIO ÖVER HALV TVÅ']],
  [
    'pt',
    {},
    [
      '00:00 É MEIA-NOITE',
      '12:30 É MEIO-DIA E MEIA',
      '13:00 É UMA HORA',
      '02:00 SÃO DUAS HORAS',
      '02:25 SÃO DUAS E VINTE E CINCO',
      '12:45 É UMA MENOS UM QUARTO',
    ],
  ],
  [
    'pt',
    { to: 'para', quarter: 'quinze' },
    [
      '11:45 SÃO QUINZE PARA O MEIO-DIA',
      '23:50 SÃO DEZ PARA A MEIA-NOITE',
      '12:55 SÃO CINCO PARA A UMA',
      '01:40 SÃO VINTE PARA AS DUAS',
    ],
  ],
  [
    'pl',
    {},
    [
      '01:00 JEST PIERWSZA',
      '02:15 JEST KWADRANS PO DRUGIEJ',
      '12:25 JEST ZA PIĘĆ WPÓŁ DO PIERWSZEJ',
      '02:30 JEST WPÓŁ DO TRZECIEJ',
      '23:45 JEST ZA KWADRANS DWUNASTA',
    ],
  ],
  ['pl', { style: 'digital', opening: 'none' }, ['02:55 DRUGA PIĘĆDZIESIĄT PIĘĆ']],
]

describe('the wording', () => {
  it.each(HARD_TIMES)('of %s with %j', (id, options, lines) => {
    const table = languageTable(languageOf(id), options)
    const said = lines
      .map((line) => line.slice(0, 5))
      .map((time) => [time, ...table[phraseIndexAt(table, toMinute(time))]!.words].join(' '))
    expect(said).toEqual(lines)
  })

  it("is word-de's for German as it comes", async () => {
    const { display } = await loadStarter('word-de')
    expect(languageTable(languageOf('de'))).toEqual(phraseTableOf(display as WordClock))
  })
})

describe.each(LANGUAGES)('$name', (language) => {
  it('tells all times apart, in face letters, with any mix of options', () => {
    const mixes = language.options.reduce<ChosenOptions[]>(
      (mixes, { id, choices }) =>
        mixes.flatMap((mix) => choices.map((choice) => ({ ...mix, [id]: choice.id }))),
      [{}],
    )
    for (const mix of [...mixes, ...Object.values(language.wordings)]) {
      const phrases = languageTable(language, mix).map(({ words }) => words.join(' '))
      expect(new Set(phrases.slice(0, 144)).size).toBe(144)
      expect(phrases.join()).toBe(toFaceLetters(phrases.join()))
    }
  })

  it('has no choice without an effect', () => {
    for (const { id, choices } of optionsOf(language)) {
      const tables = choices.map((choice) => languageTable(language, { [id]: choice.id }))
      expect(new Set(tables.map((table) => JSON.stringify(table))).size).toBe(choices.length)
    }
  })
})

it('finds a language by any of its names, and refuses what it does not know', () => {
  expect(['DE_ch', 'Swiss German'].map((name) => languageOf(name).id)).toEqual(['de-CH', 'de-CH'])
  expect(() => languageOf('xx')).toThrow('no language "xx"')
  expect(() => languageTable(languageOf('nl'), { uhr: 'yes' })).toThrow('no option "uhr"')
  expect(() => languageTable(languageOf('nl'), { ij: 'x' })).toThrow('cannot be "x"')
})
