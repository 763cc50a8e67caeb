// A watchdog, for a display that a stalled program would damage.
#pragma once

// From now on, call watchdog_restart() at least every 15 ms.
void watchdog_start(void);
void watchdog_restart(void);

// The display's driver supplies it. It is called when the time runs out, before the chip resets.
void watchdog_expired(void);
