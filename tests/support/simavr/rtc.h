// A DS3231 or DS1307 on an I2C bus with pull-ups, followed edge by edge.
#pragma once

#include "pin.h"

#define RTC_REGISTERS 0x13

// In the order of RTC_FAULTS in simulation.ts.
typedef enum { RTC_SOUND, RTC_MISSING, RTC_FROZEN, RTC_SDA_LOW, RTC_SCL_LOW } rtc_fault_t;

typedef struct {
  pin_t sda, scl;
  rtc_fault_t fault;
  uint8_t registers[RTC_REGISTERS];
  double shortest_half_bit_us;
} rtc_t;

extern rtc_t rtc;

// Writing the seconds starts a new one.
void rtc_write(const avr_t *avr, int address, uint8_t value);

// Call it after every instruction.
void rtc_step(const avr_t *avr);
