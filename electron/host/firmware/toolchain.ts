import { existsSync } from 'node:fs'
import { boardOf } from '@shared/core/hardware/boards'
import { refuseErrors } from '@shared/design/check'
import { firmwareRecipe } from '@shared/design/firmware'
import type { Design } from '@shared/design/schema'
import type { CallContext } from '@shared/tasks/api/call'
import type { Compiler, CompilerSearch, Firmware, Progress } from '@shared/tasks/api/firmware'
import { thisComputer } from '../computer'
import type { Environment } from '../environment'
import { createMutex } from '../mutex'
import { buildFirmware } from './build'
import { chooseCompiler, requireCompiler, searchCompiler } from './compiler/find'
import { installCompiler } from './compiler/install'

/** Caches the compiler between builds, and lets one installation run at a time. */
export class Toolchain {
  private lastSearch?: Promise<CompilerSearch>
  private readonly installMutex = createMutex()

  constructor(
    private readonly environment: Environment,
    private readonly computer = thisComputer(),
  ) {}

  search(skipsCache = true): Promise<CompilerSearch> {
    return (this.lastSearch = searchCompiler(this.environment, this.computer, skipsCache))
  }

  /** The last search, as long as its compiler is still there. */
  async find(): Promise<CompilerSearch> {
    const lastSearch = await this.lastSearch?.catch(() => undefined)
    return lastSearch?.compiler && existsSync(lastSearch.compiler.path)
      ? lastSearch
      : this.search(false)
  }

  async choose(path: string | null): Promise<Compiler | null> {
    await chooseCompiler(this.environment, this.computer, path)
    return (await this.search()).compiler
  }

  /** Installs a compiler, unless one is found, which an earlier call may just have installed. */
  install(context: CallContext<Progress>): Promise<Compiler> {
    return this.installMutex(async () => {
      const { compiler } = await this.find()
      return compiler ?? installCompiler(this.environment.dataFolder, this.computer, context)
    })
  }

  async build(design: Design, install: boolean, context: CallContext<Progress>): Promise<Firmware> {
    refuseErrors(design)
    const compiler = install ? await this.install(context) : requireCompiler(await this.find())
    context.signal.throwIfAborted()
    context.report({ message: 'Compiling' })
    const recipe = firmwareRecipe(design)
    return buildFirmware(this.environment, compiler, recipe, boardOf(design), context.signal)
  }
}
