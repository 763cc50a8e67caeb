#include "pulses.h"

#include <avr/interrupt.h>
#include <stdlib.h>
#include <util/atomic.h>

#include "design.h"

// Time is counted in turns of eight cycles, and pulses are made of steps of two.
#define STEPS_PER_TURN 4

// From an input's edge to the start of the count.
#define LATENCY_TURNS 6

// The count of a steady input varies by this much.
#define WOBBLE_TURNS 2

// The longest output ends this much before its input, so that it fits even if it starts late.
#define SPARE_TURNS 12

// The bit of `start` for a pulse of less than one turn.
#define BRIEF_BIT 4

typedef struct {
  uint16_t turns;
  uint8_t start;  // one of bits 0 to 3, for 1 to 4 steps before the turns; none for no pulse
  uint16_t counted_turns;
} pair_t;

static volatile pair_t pairs[2];

// Each SBRC with its OUT takes two cycles, whether or not it skips. Both loops take eight.
__attribute__((always_inline)) static inline void pass_pulse(volatile pair_t *pair,
                                                             volatile uint8_t *input,
                                                             uint8_t input_bit,
                                                             volatile uint8_t *output,
                                                             uint8_t output_bit) {
  uint8_t high = *output;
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
      "   sbrc %[start], %[brief]\n"
      "   out %[port], %[high]\n"
      // Until the planned turn, or the end of the input.
      "1: sbic %[pin], %[bit]\n"
      "   rjmp 2f\n"
      "   adiw %[count], 1\n"
      "   cp %A[count], %A[turns]\n"
      "   cpc %B[count], %B[turns]\n"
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
      : [start] "r"(pair->start), [turns] "r"(pair->turns), [high] "r"(high),
        [low] "r"((uint8_t)(high & ~_BV(output_bit))), [port] "I"(_SFR_IO_ADDR(*output)),
        [pin] "I"(_SFR_IO_ADDR(*input)), [bit] "I"(input_bit), [brief] "I"(BRIEF_BIT));
  pair->counted_turns = count;
}

__attribute__((always_inline)) static inline void pass_either(void) {
  if (bit_is_clear(INPUT_1_PIN, INPUT_1_BIT)) {
    pass_pulse(&pairs[0], &INPUT_1_PIN, INPUT_1_BIT, &OUTPUT_1_PORT, OUTPUT_1_BIT);
  } else if (bit_is_clear(INPUT_2_PIN, INPUT_2_BIT)) {
    pass_pulse(&pairs[1], &INPUT_2_PIN, INPUT_2_BIT, &OUTPUT_2_PORT, OUTPUT_2_BIT);
  }
}

ISR(PCINT0_vect) {
  pass_either();
}

// The ATmega has an interrupt for each port.
#ifdef PCICR
ISR(PCINT1_vect) {
  pass_either();
}

ISR(PCINT2_vect) {
  pass_either();
}
#endif

void pulses_start(void) {
  // High before they are outputs, or the digits would flash.
  OUTPUT_1_PORT |= _BV(OUTPUT_1_BIT);
  OUTPUT_2_PORT |= _BV(OUTPUT_2_BIT);
  OUTPUT_1_DDR |= _BV(OUTPUT_1_BIT);
  OUTPUT_2_DDR |= _BV(OUTPUT_2_BIT);
  // The pull-ups keep a loose wire dark.
  INPUT_1_PORT |= _BV(INPUT_1_BIT);
  INPUT_2_PORT |= _BV(INPUT_2_BIT);
  INPUT_1_PCMSK |= _BV(INPUT_1_BIT);
  INPUT_2_PCMSK |= _BV(INPUT_2_BIT);
#ifdef PCICR
  PCICR = _BV(PCIE0) | _BV(PCIE1) | _BV(PCIE2);
#else
  GIMSK = _BV(PCIE);
#endif
}

static uint32_t steps_to_keep(uint16_t counted_turns, uint16_t level) {
  if (!level || counted_turns <= SPARE_TURNS) return 0;
  uint32_t product = (uint32_t)(uint16_t)(counted_turns + LATENCY_TURNS) * level;
  uint32_t steps = (product + 0x8000 / STEPS_PER_TURN) / (0x10000 / STEPS_PER_TURN);
  uint32_t most = (uint32_t)(counted_turns - SPARE_TURNS) * STEPS_PER_TURN;
  return steps > most ? most : steps ? steps : 1;
}

static void plan(volatile pair_t *pair, uint32_t steps) {
  uint16_t turns = steps ? (steps - 1) / STEPS_PER_TURN : 0;
  uint8_t start = steps ? _BV((steps - 1) % STEPS_PER_TURN) : 0;
  if (!turns) {
    start |= _BV(BRIEF_BIT);
    turns = 1;
  }
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    pair->turns = turns;
    pair->start = start;
  }
}

// Another interrupt can delay the start of a count, which only ever shortens it. So of two counts
// the longer is right.
static uint16_t steady_width(uint8_t index) {
  static uint16_t earlier[2], widths[2];
  uint16_t counted;
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    counted = pairs[index].counted_turns;
  }
  uint16_t longer = counted > earlier[index] ? counted : earlier[index];
  earlier[index] = counted;
  if (labs((int32_t)longer - widths[index]) > WOBBLE_TURNS) widths[index] = longer;
  return widths[index];
}

void pulses_keep(uint16_t level) {
  for (uint8_t index = 0; index < 2; index++) {
    plan(&pairs[index], steps_to_keep(steady_width(index), level));
  }
}
