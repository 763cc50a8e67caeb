import { Option } from 'commander'
import { UserError } from '@shared/base/errors'
import { examineCompiler } from '../compiler-doctor'
import { printResult, type RegisterCommand } from '../output'

export const register: RegisterCommand = (program, host) => {
  const command = program.command('compiler').description('show or choose the avr-gcc in use')
  command
    .option('--use <path>', 'from now on, use this avr-gcc, or the one in this folder')
    .addOption(new Option('--forget', 'go back to searching for one').conflicts('use'))
    .action(async ({ use, forget }: { use?: string; forget?: boolean }) => {
      if (use !== undefined || forget) await host.call('compiler.choose', { path: use ?? null })
      const { summary, fix, compiler, unusable } = await examineCompiler(host)
      if (!compiler) throw new UserError(summary, { fix, code: 'no-compiler' })
      printResult(command, { ...compiler, unusable }, summary)
    })
}
