// Leads from buffers and commands to the session, which loads when the first server is to start.
import {
  type Buffer,
  type Dispose,
  type Editor,
  Failure,
  type Key,
  type Task,
} from "../../../core/mod.ts";
import type { Lsp, ServerSpec } from "./api.ts";
import {
  type Invocation,
  invocationOf,
  readNewName,
  takeSelection,
  waitIfScripted,
} from "./invocation.ts";
import { Assignments } from "./assignments.ts";
import { type CommandName, entryOf } from "./commands.ts";
import { BorrowedKeys } from "./keys.ts";
import { Registry } from "./registry.ts";
import type { Session } from "./session.ts";

interface HowGiven extends Partial<Invocation> {
  readonly keys?: readonly Key[];
  /** Keys are to wait for the answer. */
  readonly insists?: boolean;
}

export class Dispatcher {
  readonly assignments: Assignments;
  readonly #registry: Registry;
  readonly #keys: BorrowedKeys;
  #session: Promise<Session> | undefined;
  #unwrap: Dispose | undefined;

  constructor(private readonly e: Editor) {
    this.#registry = new Registry(e);
    this.#keys = new BorrowedKeys(e);
    const assignments = this.assignments = new Assignments(e, this.#registry, () => {
      this.updateKeys();
      // A batch run starts servers only for the commands that need them.
      if (!this.#session && e.launch.batch) return;
      this.#load().then(({ clients }) => clients.reconcile()).catch(e.report);
    });
    e.addEventListener("focus", () => this.updateKeys());
    e.addEventListener("close", ({ buffer }) => assignments.forget(buffer));
    e.addEventListener("trust", () => {
      assignments.guests.clear();
      assignments.reviewAll();
    });
  }

  updateKeys(): void {
    this.#keys.update(!!this.assignments.choicesOf(this.e.buffer)[0]);
  }

  *perform(name: CommandName, { keys = [], insists, ...given }: HowGiven): Task {
    const { e } = this, { local, ranged, picks } = entryOf(name);
    const { choices, lack } = this.assignments.review(e.buffer);
    if (!choices[0] && !local && name !== "definition") throw new Failure(lack);
    const range = ranged ? given.range ?? takeSelection(e) : undefined;
    const needsName = name === "rename" && !given.argument;
    const argument = needsName ? yield* readNewName(e, !!given.isEx) : given.argument ?? "";
    const hidden = this.#keys.hiddenBy(keys)?.run,
      fallback = typeof hidden === "string" ? hidden : undefined;
    const call = invocationOf(e, { ...given, range, argument, fallback });
    yield* waitIfScripted(
      e,
      this.#load().then((session) => session.run(name, call)),
      insists || local || picks && !(name === "actions" && argument),
    );
  }

  /** Saving is wrapped only once the option has been used, so that other saves cost nothing more. */
  formatSaves(): void {
    const { e } = this, load = () => this.#load();
    const isWanted = (buffer: Buffer) =>
      buffer.options.get("formatonsave") && this.assignments.review(buffer).choices[0];
    this.#unwrap ??= e.commands.find("save") && e.commands.wrap("save", function* (call, next) {
      const { buffer } = e, isPart = (call.args[0] as { lines?: unknown } | undefined)?.lines;
      if (isPart || !isWanted(buffer)) return yield* next.task();
      yield* (yield* e.keys.wait(load())).formatAndSave(buffer, next.task);
    });
  }

  define(name: string, spec: Partial<ServerSpec>): Dispose {
    const { e, assignments } = this, undo = this.#registry.define(name, spec);
    // Later, so that a server is left running when its script is only loaded again.
    const review = () =>
      e.launch.batch ? assignments.reviewAll() : e.after(0, () => assignments.reviewAll());
    review();
    return () => (undo(), review());
  }

  list(): ReturnType<Lsp["list"]> {
    const { e } = this, registry = this.#registry, path = e.buffer.path ?? "file";
    const folders = e.trust.allows(path) ? registry.foldersOf(path) : [];
    return [...registry.specs].filter(([, { command }]) => command)
      .map(([name, spec]) => ({ ...spec, name, program: registry.programOf(spec, folders) }));
  }

  #load(): Promise<Session> {
    return this.#session ??= import("./session.ts").then(({ Session }) =>
      new Session(this.e, this.assignments)
    );
  }
}
