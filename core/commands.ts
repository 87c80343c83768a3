import { type Deferred, DeferredTable } from "./deferred.ts";
import { Failure } from "./failure.ts";
import type { Key } from "./input/notation.ts";
import { isTask, type Task } from "./input/task.ts";
import type { OriginStore } from "./origins.ts";
import type { Dispose, Scope } from "./scope.ts";

interface Context {
  readonly commands: CommandStore;
  readonly deferred: Deferred;
  readonly origins: OriginStore;
  readonly input: { start(task: Task<unknown>): unknown };
  watch<T>(result: T): T;
}

/** How a command was called. */
export interface Call {
  /** The keys that called it; empty if none did. */
  readonly keys: readonly Key[];
  /** The arguments given to `e.commands.run` or to the binding. */
  readonly args: readonly unknown[];
}

/**
 * The body of a command. A generator function can read more keys (see `Task`). An async function
 * lets typing go on meanwhile. Throw a `Failure` to refuse.
 */
export type Run = (call: Call) => unknown;

/** Declares a command. */
export interface CommandSpec {
  /** One or two sentences for the help. */
  readonly doc: string;
  /** What it does. */
  readonly run: Run;
  /** Is called instead, and given the command with all its wrappers: a way to run those many times. */
  readonly around?: (call: Call, run: Run) => unknown;
}

/** A declared command. */
export interface Command extends CommandSpec {
  /** Its name, such as `"save"` or `"vi.undo"`. */
  readonly name: string;
  /** The plugin that declared it. */
  readonly owner: string;
}

/** The command that a wrapper is around. Without a `call`, it gets the wrapper's own. */
export interface Next {
  /** Runs it. Return the result, or a command that reads keys, as most of vi's do, never runs. */
  (call?: Call): unknown;
  /** Runs it to its end, for a generator that goes on afterwards: `yield* next.task()`. */
  task(call?: Call): Task<unknown>;
}

/** Runs instead of a command. */
export type Wrapper = (call: Call, next: Next) => unknown;

function wrapped(run: Run, wrapper: Wrapper): Run {
  return (own) => {
    const next = (call = own) => run(call);
    return wrapper(own, Object.assign(next, { task: (call?: Call) => finish(next(call)) }));
  };
}

function* finish(result: unknown): Task<unknown> {
  return isTask(result) ? yield* result : result;
}

export class CommandStore {
  readonly table: DeferredTable<Command>;
  readonly #wrappers = new Map<string, Wrapper[]>();

  constructor(private readonly deferred: Deferred) {
    this.table = new DeferredTable(deferred, "command");
  }

  invoke(name: string, call: Call): unknown {
    const command = this.table.get(name);
    if (!command) throw new Failure(`Unknown command: ${name}`);
    const wrappers = this.wrappers(name);
    const run = wrappers.length === 0 ? command.run : wrappers.reduce(wrapped, command.run);
    return command.around ? command.around(call, run) : run(call);
  }

  wrappers(name: string): Wrapper[] {
    let wrappers = this.#wrappers.get(name);
    if (!wrappers) {
      this.#wrappers.set(name, wrappers = []);
      this.deferred.reach("wrapper", name);
    }
    return wrappers;
  }
}

/** `e.commands`: the one registry behind keys, `:` commands, `--funcall` and the help. */
export class Commands {
  readonly #context: Context;
  readonly #scope: Scope;

  /** @internal */
  constructor(context: Context, scope: Scope) {
    this.#context = context;
    this.#scope = scope;
  }

  /** Declares a command. One that had the name before is replaced everywhere, until disposal. */
  define(name: string, { doc, run, around }: CommandSpec): Dispose {
    if (typeof run !== "function") throw new TypeError(`The command ${name} needs a run function`);
    const scope = this.#scope, { origins } = this.#context;
    const own: Run = scope.isScript ? (call) => origins.as(scope, () => run(call)) : run;
    const command = origins.defined(
      { name, doc: doc ?? "", run: own, around, owner: scope.name },
      scope,
    );
    return this.#scope.own(this.#context.commands.table.define(name, command));
  }

  /** Puts a function around a command, to act before, after or instead of it. */
  wrap(name: string, wrapper: Wrapper): Dispose {
    const { commands, deferred } = this.#context;
    if (!commands.table.has(name)) throw new Failure(`Unknown command: ${name}`);
    deferred.note("wrapper", name);
    return this.#scope.add(commands.wrappers(name), wrapper);
  }

  /** Runs a command and returns its result. If it waits for keys, it goes on when they come. */
  run(name: string, ...args: unknown[]): unknown {
    const result = this.#context.commands.invoke(name, { keys: [], args });
    return isTask(result) ? this.#context.input.start(result) : result;
  }

  /** Runs a command from a generator, and waits while it reads keys: `yield* e.commands.call()`. */
  *call(name: string, { keys = [], args = [] }: Partial<Call> = {}): Task<unknown> {
    const result = this.#context.commands.invoke(name, { keys, args });
    return isTask(result) ? yield* result : this.#context.watch(result);
  }

  /** The command with this name. */
  find(name: string): Command | undefined {
    return this.#context.commands.table.get(name);
  }

  /** Whether a wrapper is around this command, so that a shortcut past it would change something. */
  isWrapped(name: string): boolean {
    return this.#context.commands.wrappers(name).length > 0;
  }

  /** Every command. */
  list(): Command[] {
    return this.#context.commands.table.values();
  }
}
