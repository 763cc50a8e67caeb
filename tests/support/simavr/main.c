// Runs firmware on simavr, which shares no code with the product. simulation.ts drives it.
//
// Arguments: the chip and its clock in Hz. A command is a line with a name and numbers; a pin is
// two numbers, the address of its PINx and its bit. Each line of output is JSON.

#include <simavr/avr_adc.h>
#include <simavr/avr_eeprom.h>
#include <simavr/avr_uart.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "coil.h"
#include "leds.h"
#include "rtc.h"
#include "scan.h"

#define VCC_MILLIVOLTS 5000
#define UART_BYTE_US 1042
#define UCSR0A 0xc0
#define RXC0 0x80
#define MAX_BUTTONS 8

static avr_t *avr;
static pin_t led_pin;
static struct {
  pin_t pin;
  bool down;
} buttons[MAX_BUTTONS];

static uint8_t typed[1 << 16];
static uint16_t typed_count, sent_count;
static double next_byte_us;

static struct {
  unsigned long awake_cycles;
  int eeprom_writes, stack_bytes;
  double longest_uart_wait_us;
} totals;

static avr_irq_t *uart_irq(int which) {
  return avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), which);
}

static void print_serial(avr_irq_t *irq, uint32_t byte, void *unused) {
  printf("{\"serial\":%u}\n", byte);
}

static void count_eeprom_write(avr_t *chip, avr_io_addr_t address, uint8_t eecr, void *unused) {
  if (eecr & 2) totals.eeprom_writes++;
}

static void skip_sleep(avr_t *chip, avr_cycle_count_t cycles) {}

// A timer only has to be due: a sleeping chip jumps no further than that.
static avr_cycle_count_t wake(avr_t *chip, avr_cycle_count_t when, void *unused) {
  return 0;
}

// simavr queues 64 bytes where silicon holds two, so the wait is measured instead of the loss.
static void uart_step(void) {
  static double empty_at_us;
  double now = now_us(avr);
  if (!(avr->data[UCSR0A] & RXC0) || avr->state == cpu_Sleeping) empty_at_us = now;
  if (now - empty_at_us > totals.longest_uart_wait_us) {
    totals.longest_uart_wait_us = now - empty_at_us;
  }
  if (sent_count == typed_count || now < next_byte_us) return;
  avr_raise_irq(uart_irq(UART_IRQ_INPUT), typed[sent_count++]);
  next_byte_us = now + UART_BYTE_US;
  avr_cycle_timer_register_usec(avr, UART_BYTE_US + 1, wake, typed);
}

static int stack_bytes(void) {
  return avr->ramend - (avr->data[R_SPH] << 8 | avr->data[R_SPL]);
}

static void step(void) {
  avr_cycle_count_t before = avr->cycle;
  int stack_before = stack_bytes();
  bool was_awake = avr->state == cpu_Running;
  int state = avr_run(avr);
  if (state == cpu_Crashed || state == cpu_Done) exit(1);
  if (was_awake && state == cpu_Running) totals.awake_cycles += avr->cycle - before;
  // A larger jump is a stack pointer of which only one half has been written.
  int stack = stack_bytes();
  if (stack > totals.stack_bytes && stack > stack_before && stack - stack_before < 128) {
    totals.stack_bytes = stack;
  }
  if (led_pin.input) leds_step(avr, led_pin);
  if (coil_ends[0].input) coil_step(avr);
  if (rtc.sda.input) rtc_step(avr);
  if (typed_count) uart_step();
  scan_step(avr);
  for (int index = 0; index < MAX_BUTTONS; index++) {
    pin_t pin = buttons[index].pin;
    // Without the chip's pull-up an open button floats, and may as well read low.
    if (pin.input) pin_present(pin, !buttons[index].down && pin_is_raised(pin));
  }
}

static void print_bytes(const char *name, const uint8_t *bytes, int count) {
  printf(",\"%s\":[", name);
  for (int index = 0; index < count; index++) {
    printf(index ? ",%d" : "%d", bytes[index]);
  }
  printf("]");
}

static uint8_t *eeprom(void) {
  avr_eeprom_desc_t request = {.size = avr->e2end + 1};
  avr_ioctl(avr, AVR_IOCTL_EEPROM_GET, &request);
  return request.ee;
}

static void advance(long milliseconds) {
  avr_cycle_count_t cycles = milliseconds * avr->frequency / 1000, end = avr->cycle + cycles;
  avr_cycle_timer_register(avr, cycles, wake, NULL);
  while (avr->cycle < end) {
    step();
  }
}

static void run(long milliseconds) {
  leds_are_printed = true;
  advance(milliseconds);
  printf("{\"state\":{\"atMs\":%f,\"awakeCycles\":%lu,\"stackBytes\":%d,\"eepromWrites\":%d",
         now_us(avr) / 1000, totals.awake_cycles, totals.stack_bytes, totals.eeprom_writes);
  printf(",\"longestUartWaitUs\":%f,\"shortestI2cHalfBitUs\":%f", totals.longest_uart_wait_us,
         rtc.shortest_half_bit_us);
  print_bytes("rtcRegisters", rtc.registers, RTC_REGISTERS);
  print_bytes("eeprom", eeprom(), avr->e2end + 1);
  puts("}}");
  fflush(stdout);
}

static pin_t pin_at(const long *numbers) {
  return (pin_t){avr->data + numbers[0], 1 << numbers[1]};
}

static void obey(const char *name, const long *numbers, int count) {
  if (!strcmp(name, "run")) run(numbers[0]);
  if (!strcmp(name, "run-quietly")) {
    leds_are_printed = false;
    advance(numbers[0]);
  }
  if (!strcmp(name, "leds")) led_pin = pin_at(numbers);
  if (!strcmp(name, "scan")) scan_start(avr, numbers[0], numbers[1]);
  if (!strcmp(name, "scan-pins")) {
    scan_wire(avr, numbers[0], numbers[1], numbers[2], pin_at(numbers + 3));
  }
  if (!strcmp(name, "coil")) coil_ends[numbers[0]] = pin_at(numbers + 1);
  if (!strcmp(name, "rtc-fault")) rtc.fault = numbers[0];
  if (!strcmp(name, "rtc-pins")) {
    rtc.sda = pin_at(numbers);
    rtc.scl = pin_at(numbers + 2);
  }
  if (!strcmp(name, "button")) {
    buttons[numbers[0]].pin = pin_at(numbers + 1);
    buttons[numbers[0]].down = numbers[3];
  }
  if (!strcmp(name, "adc")) {
    avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_ADC_GETIRQ, numbers[0]), numbers[1]);
  }
  // The rest take a first address, and then bytes.
  for (int index = 1; index < count; index++) {
    int address = numbers[0] + index - 1;
    if (!strcmp(name, "flash")) avr->flash[address] = numbers[index];
    if (!strcmp(name, "eeprom")) eeprom()[address] = numbers[index];
    if (!strcmp(name, "rtc")) rtc_write(avr, address, numbers[index]);
    if (!strcmp(name, "type")) typed[typed_count++] = numbers[index];
  }
}

static void power_up(const char *chip, long hertz) {
  avr = avr_make_mcu_by_name(chip);
  avr_init(avr);
  avr->frequency = hertz;
  avr->vcc = avr->avcc = avr->aref = VCC_MILLIVOLTS;
  avr->sleep = skip_sleep;
  avr->codeend = avr->flashend;
  bool has_uart = uart_irq(UART_IRQ_OUTPUT);
  avr_register_io_write(avr, has_uart ? 0x3f : 0x3c, count_eeprom_write, NULL);
  if (!has_uart) return;
  uint32_t no_console_and_no_pauses = 0;
  avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_console_and_no_pauses);
  avr_irq_register_notify(uart_irq(UART_IRQ_OUTPUT), print_serial, NULL);
}

int main(int argc, char **argv) {
  static long numbers[1 << 16];
  char *line = NULL;
  size_t capacity;
  power_up(argv[1], atol(argv[2]));
  while (getline(&line, &capacity, stdin) > 0) {
    const char *name = strtok(line, " \n");
    int count = 0;
    for (const char *word; (word = strtok(NULL, " \n"));) {
      numbers[count++] = atol(word);
    }
    obey(name, numbers, count);
  }
}
