// A factory-fresh ATtiny85 on the SPI pins, with its reset on PB2, as ArduinoISP expects one.
#pragma once

#include <simavr/sim_avr.h>

#define TINY_FLASH_BYTES 8192

extern uint8_t tiny_flash[TINY_FLASH_BYTES];

void tiny_attach(avr_t *avr);
