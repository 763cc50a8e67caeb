import { isError } from '@shared/base/problems'
import { checkDesign } from '@shared/design/check'
import { describeProblems, EXIT_PROBLEM, printResult, type RegisterCommand } from '../output'

export const register: RegisterCommand = (program, host) => {
  const command = program.command('check').description("list a design's problems")
  command.argument('<design>').action(async (path: string) => {
    const { design } = await host.call('design.open', { path })
    const problems = checkDesign(design)
    printResult(command, { problems }, describeProblems(problems))
    if (problems.some(isError)) process.exitCode = EXIT_PROBLEM
  })
}
