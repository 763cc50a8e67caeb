// Sets the RTC from a GPS module's NMEA sentences on the UART.
//
// Only an RMC sentence counts, and only with the right checksum, a valid fix and a year from 2025.
// The first sets the RTC. After that it is set once an hour, and whenever it is over a second out.
// design.h: HAS_GPS, with which serial.c passes on all that it receives.
#pragma once

#include <stdbool.h>

// True once a sentence has set the RTC since power-up.
extern bool gps_has_set_clock;

void gps_hear(char character);
