import { execFileSync } from 'node:child_process'
import { writeFiles } from './scratch'
import type { Sandbox } from './cli'

/** Each is a shell command that damages the copy of the templates which a build works on. */
export const COMPILER_FAULTS = {
  /** Every word has no letters, so the word clock stays dark. */
  dark: `sed -i 's/FLASH_READ(run->length)/LAST_OF_WORD/' word-clock/phrases.c`,
  readsRam: `printf '#undef FLASH_READ\\n#define FLASH_READ(item) (item)\\n' >> hal/flash.h`,
  hangs: `sed -i 's/^int main(void) {/& for (;;) {}/' lib/main.c`,
  usesSpi: `sed -i 's,^int main(void) {,#include <avr/io.h>\\n& SPCR = _BV(SPE);,' lib/main.c`,
}

/** Has the sandbox use an avr-gcc that builds without complaint, and wrongly. Gives its path. */
export async function useBrokenCompiler(
  sandbox: Sandbox,
  fault: keyof typeof COMPILER_FAULTS,
): Promise<string> {
  const gcc = execFileSync('sh', ['-c', 'command -v avr-gcc'], { encoding: 'utf8' }).trim()
  const script = `#!/bin/sh\n[ -f design.h ] && ${COMPILER_FAULTS[fault]}\nexec ${gcc} "$@"\n`
  writeFiles(sandbox.folder, { 'broken/avr-gcc': script })
  const path = sandbox.path('broken/avr-gcc')
  await sandbox.json('compiler', '--use', path)
  return path
}
