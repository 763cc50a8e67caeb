// The pin-change interrupt runs for the whole of an input pulse, and counts CPU cycles.
//
// design.h: INPUT_1_PCMSK and INPUT_2_PCMSK, the pin-change mask register of each input.

#include "../pulses.h"

#include <avr/interrupt.h>
#include <stdlib.h>
#include <util/atomic.h>

#include "../pins.h"
#include "design.h"

#if !defined(PCINT0_vect) || defined(PCINT3_vect)
#error The pin-change interrupts of this chip differ. Adapt the handlers and the masks to them.
#endif

// Time is counted in loops of eight CPU cycles, and pulses are made of steps of two.
#define STEPS_PER_LOOP 4

// From an input's edge to the start of the count.
#define LATENCY_LOOPS 6

// The count of a steady input varies by this much.
#define JITTER_LOOPS 2

// The longest output ends this much before its input, so that it fits even if it starts late.
#define MARGIN_LOOPS 12

// The bit of `start` for a pulse of less than one loop.
#define SHORT_BIT 4

typedef struct {
  uint16_t loops;
  uint8_t start;  // one of bits 0 to 3, for 1 to 4 steps before the loops; none for no pulse
  uint16_t counted_loops;
} pair_t;

static volatile pair_t pairs[2];

// Each SBRC with its OUT takes two cycles, whether or not it skips. Both loops take eight.
ALWAYS_INLINE void pass_pulse(volatile pair_t *pair, pin_t input, pin_t output) {
  uint8_t high = PORT_OF(output);
  uint16_t count = 0;
  asm volatile(
      "   sbrc %[start], 3\n"
      "   out %[port], %[low]\n"
      "   sbrc %[start], 2\n"
      "   out %[port], %[low]\n"
      "   sbrc %[start], 1\n"
      "   out %[port], %[low]\n"
      "   sbrc %[start], 0\n"
      "   out %[port], %[low]\n"
      "   sbrc %[start], %[short_bit]\n"
      "   out %[port], %[high]\n"
      // Until the planned loop, or the end of the input.
      "1: sbic %[pin], %[bit]\n"
      "   rjmp 2f\n"
      "   adiw %[count], 1\n"
      "   cp %A[count], %A[loops]\n"
      "   cpc %B[count], %B[loops]\n"
      "   brne 1b\n"
      "2: out %[port], %[high]\n"
      // Until the end of the input. One that is stuck low wraps the count to zero.
      "3: adiw %[count], 1\n"
      "   breq 4f\n"
      "   rjmp .+0\n"
      "   sbis %[pin], %[bit]\n"
      "   rjmp 3b\n"
      "4:\n"
      : [count] "+&w"(count)
      : [start] "r"(pair->start), [loops] "r"(pair->loops), [high] "r"(high),
        [low] "r"((uint8_t)(high & ~MASK_OF(output))), [port] "I"(_SFR_IO_ADDR(PORT_OF(output))),
        [pin] "I"(_SFR_IO_ADDR(INPUT_OF(input))), [bit] "I"(BIT_OF(input)),
        [short_bit] "I"(SHORT_BIT));
  pair->counted_loops = count;
}

ALWAYS_INLINE void pass_either(void) {
  if (!pin_is_high(INPUT_1_PIN)) {
    pass_pulse(&pairs[0], INPUT_1_PIN, OUTPUT_1_PIN);
  } else if (!pin_is_high(INPUT_2_PIN)) {
    pass_pulse(&pairs[1], INPUT_2_PIN, OUTPUT_2_PIN);
  }
}

ISR(PCINT0_vect) {
  pass_either();
}

// A chip with a PCICR has an interrupt for each port.
#ifdef PCICR
ISR(PCINT1_vect) {
  pass_either();
}

ISR(PCINT2_vect) {
  pass_either();
}
#endif

void pulses_start(void) {
  pin_output_high(OUTPUT_1_PIN);
  pin_output_high(OUTPUT_2_PIN);
  // The pull-ups keep the digits dark if a wire comes loose.
  pin_input_pullup(INPUT_1_PIN);
  pin_input_pullup(INPUT_2_PIN);
  INPUT_1_PCMSK |= MASK_OF(INPUT_1_PIN);
  INPUT_2_PCMSK |= MASK_OF(INPUT_2_PIN);
#ifdef PCICR
  PCICR = _BV(PCIE0) | _BV(PCIE1) | _BV(PCIE2);
#else
  GIMSK = _BV(PCIE);
#endif
}

static uint32_t steps_to_keep(uint16_t counted_loops, uint16_t level) {
  if (!level || counted_loops <= MARGIN_LOOPS) return 0;
  uint32_t product = (uint32_t)(uint16_t)(counted_loops + LATENCY_LOOPS) * level;
  uint32_t steps = (product + 0x8000 / STEPS_PER_LOOP) / (0x10000 / STEPS_PER_LOOP);
  uint32_t max_steps = (uint32_t)(counted_loops - MARGIN_LOOPS) * STEPS_PER_LOOP;
  return steps > max_steps ? max_steps : steps ? steps : 1;
}

static void set_width(volatile pair_t *pair, uint32_t steps) {
  uint16_t loops = steps ? (steps - 1) / STEPS_PER_LOOP : 0;
  uint8_t start = steps ? _BV((steps - 1) % STEPS_PER_LOOP) : 0;
  if (!loops) {
    start |= _BV(SHORT_BIT);
    loops = 1;
  }
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    pair->loops = loops;
    pair->start = start;
  }
}

// Another interrupt can delay the start of a count, which only ever shortens it. So of two counts
// the longer is right.
static uint16_t input_width(uint8_t index) {
  static uint16_t earlier[2], widths[2];
  uint16_t counted;
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    counted = pairs[index].counted_loops;
  }
  uint16_t longer = counted > earlier[index] ? counted : earlier[index];
  earlier[index] = counted;
  if (labs((int32_t)longer - widths[index]) > JITTER_LOOPS) widths[index] = longer;
  return widths[index];
}

void pulses_set_level(uint16_t level) {
  for (uint8_t index = 0; index < 2; index++) {
    set_width(&pairs[index], steps_to_keep(input_width(index), level));
  }
}
