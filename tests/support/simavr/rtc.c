#include "rtc.h"

#include <string.h>
#include <time.h>

#define BUS_ADDRESS 0x68
#define CLOCK_HALT 0x80

rtc_t rtc = {.shortest_half_bit_us = 1e6};

static enum { IDLE, ADDRESSED, POINTING, WRITING, READING } phase;
static uint8_t snapshot[RTC_REGISTERS], shifted, pointer;
static int clocks;
static bool pulls_sda;
static double second_began_us;

static int from_bcd(uint8_t bcd) {
  return (bcd >> 4) * 10 + (bcd & 15);
}

static uint8_t to_bcd(int value) {
  return (value / 10) << 4 | value % 10;
}

// Within a minute, the other registers keep whatever a test has put there.
static void count_second(uint8_t *time) {
  if (time[0] < 0x59) {
    time[0] = to_bcd(from_bcd(time[0]) + 1);
    return;
  }
  struct tm next = {.tm_min = from_bcd(time[1]) + 1,
                    .tm_hour = from_bcd(time[2]),
                    .tm_mday = from_bcd(time[4]),
                    .tm_mon = from_bcd(time[5] & 0x1f) - 1,
                    .tm_year = from_bcd(time[6]) + 100};
  timegm(&next);
  int fields[] = {0,
                  next.tm_min,
                  next.tm_hour,
                  next.tm_wday + 1,
                  next.tm_mday,
                  next.tm_mon + 1,
                  next.tm_year % 100};
  for (int index = 0; index < 7; index++) {
    time[index] = to_bcd(fields[index]);
  }
}

void rtc_write(const avr_t *avr, int address, uint8_t value) {
  rtc.registers[address % RTC_REGISTERS] = value;
  if (address == 0) second_began_us = now_us(avr);
}

// True to acknowledge it.
static bool take_byte(const avr_t *avr) {
  if (phase == ADDRESSED) {
    bool is_ours = shifted >> 1 == BUS_ADDRESS && rtc.fault != RTC_MISSING;
    phase = !is_ours ? IDLE : shifted & 1 ? READING : POINTING;
    return is_ours;
  }
  if (phase == READING) return false;
  if (phase == POINTING) pointer = shifted;
  if (phase == WRITING) rtc_write(avr, pointer++, shifted);
  phase = WRITING;
  return true;
}

static void clock_rose(bool sda) {
  if (++clocks <= 8) shifted = shifted << 1 | sda;
  if (clocks == 9 && phase == READING && sda) phase = IDLE;
}

static void clock_fell(const avr_t *avr) {
  if (clocks == 9) {
    clocks = 0;
    if (phase == READING) shifted = snapshot[pointer++ % RTC_REGISTERS];
  }
  pulls_sda = clocks == 8 ? take_byte(avr) : phase == READING && !(shifted & 0x80);
}

static bool is_released(pin_t pin) {
  return !pin_is_output(pin) || pin_is_raised(pin);
}

void rtc_step(const avr_t *avr) {
  static bool was_scl = true, was_sda = true;
  static double clocked_us = -1e6;
  double now = now_us(avr);
  for (; now - second_began_us >= 1e6; second_began_us += 1e6) {
    if (rtc.fault != RTC_FROZEN && !(rtc.registers[0] & CLOCK_HALT)) count_second(rtc.registers);
  }
  bool scl = is_released(rtc.scl) && rtc.fault != RTC_SCL_LOW;
  bool sda = is_released(rtc.sda) && rtc.fault != RTC_SDA_LOW && !pulls_sda;
  if (scl != was_scl) {
    if (now - clocked_us < rtc.shortest_half_bit_us) rtc.shortest_half_bit_us = now - clocked_us;
    clocked_us = now;
    if (phase != IDLE && scl) clock_rose(sda);
    if (phase != IDLE && !scl) clock_fell(avr);
  } else if (scl && sda != was_sda) {
    phase = sda ? IDLE : ADDRESSED;
    clocks = 0;
    memcpy(snapshot, rtc.registers, sizeof snapshot);
  }
  was_scl = scl;
  was_sda = sda;
  pin_present(rtc.scl, scl);
  pin_present(rtc.sda, sda);
}
