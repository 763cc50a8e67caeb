// An Arduino on simavr, in real time, behind a pseudo-terminal. board.ts drives it.
//
// Arguments: the port's path, the chip, its clock in Hz, a file with its flash, the address of its
// bootloader (0 for a programmer, which has an ATtiny85 and is not reset), and which of the host's
// bytes to drop, to flip and to unplug at (0 for none). A line on stdin asks for its state.
// It has a DS3231 on A4 and A5, WS2812 on D6, and buttons that no one presses on D2 to D4.

#include <math.h>
#include <poll.h>
#include <simavr/avr_extint.h>
#include <simavr/avr_uart.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "../simavr/leds.h"
#include "../simavr/rtc.h"
#include "terminal.h"
#include "tiny.h"

enum { PINC = 0x26, PIND = 0x29, MCUSR = 0x54, UCSR0A = 0xc0, UBRR0L = 0xc4, UBRR0H = 0xc5 };
enum { EXTRF = 0x02, U2X0 = 0x02, BUTTONS = 0x1c, RTC_STATUS = 0x0f, RTC_STOPPED = 0x80 };

// Two in the receiver's buffer, and one in its shift register.
#define HELD_BYTES 3
#define GARBLED 0xfe

static avr_t *avr;
static avr_uart_t *uart;
static const char *port_path;
static long boot_address, drop_at, flip_at, unplug_at, bytes_in;
static bool is_open, is_clock;

static double chip_baud(void) {
  int divider = (avr->data[UBRR0H] << 8) + avr->data[UBRR0L] + 1;
  return avr->frequency / (avr->data[UCSR0A] & U2X0 ? 8.0 : 16.0) / divider;
}

static bool is_understood(void) {
  return fabs(terminal_baud() - chip_baud()) < 0.05 * chip_baud();
}

static void unplug(void) {
  unlink(port_path);
  exit(0);
}

static void send(avr_irq_t *irq, uint32_t value, void *unused) {
  uint8_t byte = is_understood() ? value : GARBLED;
  if (is_open && write(terminal, &byte, 1) < 0) perror("write");
}

static void receive(void) {
  uint8_t byte;
  if (read(terminal, &byte, 1) != 1) return;
  if (++bytes_in == unplug_at) unplug();
  if (bytes_in == flip_at) byte ^= 0x10;
  int unread = (uart->input.write - uart->input.read) & (uart_fifo_fifo_size - 1);
  if (bytes_in == drop_at || unread >= HELD_BYTES) return;
  avr_raise_irq(uart->io.irq + UART_IRQ_INPUT, is_understood() ? byte : GARBLED);
}

// simavr's defaults, which every reset brings back, pause on each poll and take 11 bits to a byte.
static void tune(double baud) {
  uart->flags = 0;
  uart->cycles_per_byte = 9.8 * avr->frequency / fmax(baud, chip_baud());
  avr_extint_set_strict_lvl_trig(avr, 0, false);
  avr_extint_set_strict_lvl_trig(avr, 1, false);
}

static void press_reset(void) {
  avr->reset_pc = boot_address;
  avr_reset(avr);
  avr->data[MCUSR] = EXTRF;
}

static void skip_sleep(avr_t *chip, avr_cycle_count_t cycles) {}

static avr_cycle_count_t wake(avr_t *chip, avr_cycle_count_t when, void *unused) {
  return 0;
}

static void run(avr_cycle_count_t cycles) {
  avr_cycle_count_t end = avr->cycle + cycles;
  avr_cycle_timer_register(avr, cycles, wake, NULL);
  while (avr->cycle < end) {
    int state = avr_run(avr);
    // Half a program may do anything, until the next reset.
    if (state == cpu_Crashed || state == cpu_Done) avr->cycle = end;
    if (!is_clock || avr->pc >= boot_address) continue;
    avr->data[PIND] |= BUTTONS;
    leds_step(avr, (pin_t){avr->data + PIND, 1 << 6});
    rtc_step(avr);
  }
}

static void print_hex(const char *name, const uint8_t *bytes, int count) {
  printf(",\"%s\":\"", name);
  for (int index = 0; index < count; index++) {
    printf("%02x", bytes[index]);
  }
  printf("\"");
}

static void answer_questions(void) {
  char question;
  struct pollfd input = {STDIN_FILENO, POLLIN};
  if (poll(&input, 1, 0) == 0) return;
  if (read(STDIN_FILENO, &question, 1) != 1) unplug();
  printf("{\"state\":{\"bytesIn\":%ld,\"isOpen\":%d", bytes_in, is_open);
  print_hex("rtc", rtc.registers, RTC_REGISTERS);
  if (boot_address) print_hex("flash", avr->flash, avr->flashend + 1);
  if (!boot_address) print_hex("flash", tiny_flash, TINY_FLASH_BYTES);
  puts("}}");
}

// A board that has fallen behind does not hurry: it would cut its own timeouts short.
static void keep_pace(void) {
  static double offset_us;
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  double ahead_us = now_us(avr) + offset_us - (now.tv_sec * 1e6 + now.tv_nsec / 1e3);
  if (ahead_us < -5000) offset_us -= ahead_us;
  if (ahead_us > 300) usleep(ahead_us);
}

static void power_up(const char *chip, long hertz, const char *flash_path) {
  avr = avr_make_mcu_by_name(chip);
  avr_init(avr);
  avr->frequency = hertz;
  avr->vcc = avr->avcc = avr->aref = 5000;
  avr->sleep = skip_sleep;
  avr->log = LOG_NONE;
  avr->codeend = avr->flashend;
  FILE *file = fopen(flash_path, "rb");
  if (!file || fread(avr->flash, 1, avr->flashend + 1, file) == 0) exit(1);
  for (avr_io_t *io = avr->io_port; io; io = io->next) {
    if (io->irq_ioctl_get == AVR_IOCTL_UART_GETIRQ('0')) uart = (avr_uart_t *)io;
  }
  avr_irq_register_notify(uart->io.irq + UART_IRQ_OUTPUT, send, NULL);
  rtc.sda = (pin_t){avr->data + PINC, 1 << 4};
  rtc.scl = (pin_t){avr->data + PINC, 1 << 5};
  rtc.registers[RTC_STATUS] = RTC_STOPPED;
  is_clock = !strcmp(chip, "atmega328p");
  if (!boot_address) tiny_attach(avr);
  press_reset();
}

int main(int argc, char **argv) {
  port_path = argv[1];
  boot_address = atol(argv[5]);
  drop_at = atol(argv[6]);
  flip_at = atol(argv[7]);
  unplug_at = atol(argv[8]);
  setlinebuf(stdout);
  power_up(argv[2], atol(argv[3]), argv[4]);
  terminal_create(port_path);
  // Each round is the time of one byte on the line.
  for (;;) {
    double baud = fmax(9600, terminal_baud());
    bool was_open = is_open;
    is_open = terminal_is_open();
    if (is_open && !was_open && boot_address) press_reset();
    tune(baud);
    receive();
    run(10 * avr->frequency / baud);
    answer_questions();
    keep_pace();
  }
}
