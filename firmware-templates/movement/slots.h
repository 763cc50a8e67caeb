// Time in slots of 0.1 s, from Timer0, with idle sleep in between.
//
// EEPROM 4-5 holds the crystal's trim: signed, low byte first, in 0.1 ppm. Positive slows the
// clock.
#pragma once

// Reads the trim, starts the timer and enables interrupts.
void slots_start(void);

// Sleeps until the next slot. Slots that passed while the caller was busy are made up at once.
void slots_wait(void);
