#include "../adc.h"

#include "sleep.h"

// A chip with three reference bits selects Vcc with all of them zero.
#ifdef REFS2
#define REFERENCE_VCC 0
#else
#define REFERENCE_VCC _BV(REFS0)
#endif

// 125 kHz. Full accuracy needs 50 to 200 kHz.
#if F_CPU > 8000000
#define ADC_PRESCALER_BITS (_BV(ADPS2) | _BV(ADPS1) | _BV(ADPS0))
#else
#define ADC_PRESCALER_BITS (_BV(ADPS2) | _BV(ADPS1))
#endif

#ifndef ADC_vect
#error This chip has no ADC_vect. Put the name of that interrupt here.
#endif

// It only wakes the chip.
EMPTY_INTERRUPT(ADC_vect)

uint16_t adc_read(uint8_t channel) {
  ADMUX = REFERENCE_VCC | channel;
  ADCSRA = _BV(ADEN) | _BV(ADSC) | _BV(ADIE) | ADC_PRESCALER_BITS;
  SLEEP_UNTIL(bit_is_clear(ADCSRA, ADSC));
  uint16_t counts = ADC;
  // Left on, the ADC would start a conversion of its own each time that the chip goes to sleep.
  ADCSRA = 0;
  return counts;
}
