// All that talks to servers, put together. This file loads when the first one is to start.
import {
  type Buffer,
  type Dispose,
  type Editor,
  Failure,
  Interrupted,
  messageOf,
  type StyledText,
  type Task,
} from "../../../core/mod.ts";
import { showPopup } from "../../common/mod.ts";
import { clipped } from "../../text/mod.ts";
import type { Assignments } from "./assignments.ts";
import type { Client, Hooks } from "./client.ts";
import { Clients } from "./clients.ts";
import type { CommandName } from "./commands.ts";
import { offerCompletions } from "./completion.ts";
import { log, restart, status, statusText, stop } from "./control.ts";
import {
  listDiagnostics,
  pickDiagnostic,
  showDiagnostic,
  stepping,
} from "./diagnostic-commands.ts";
import { Diagnostics } from "./diagnostics.ts";
import { format, formatAndSave } from "./formatting.ts";
import { Hints } from "./hints.ts";
import { hover } from "./hover.ts";
import type { Invocation } from "./invocation.ts";
import { Markdown } from "./markdown.ts";
import { definition, implementation, references, typeDefinition } from "./navigation.ts";
import { oneLine } from "./places.ts";
import type * as P from "./protocol/types.ts";
import { actions, rename } from "./refactoring.ts";
import { Signatures } from "./signatures.ts";
import { outline, symbols } from "./symbols.ts";
import { awaitProject } from "./waiting.ts";
import { Watching } from "./watching.ts";
import { applyWorkspaceEdit, type Moment, momentOf } from "./workspace-edit.ts";

type Handler = (session: Session, call: Invocation) => void | Promise<void>;

/** In `--batch`, a question about the whole project waits until the server has read that. */
const projectWide = (handler: Handler): Handler => async (session, call) => {
  const { e, clients } = session;
  if (e.launch.batch && clients.assignments.choicesOf(call.buffer)[0]) {
    await awaitProject(session, call.buffer);
  }
  await handler(session, call);
};

const HANDLERS: Record<CommandName, Handler> = {
  status,
  restart,
  stop,
  log,
  "diagnostics": listDiagnostics,
  "pick-diagnostic": pickDiagnostic,
  "next-diagnostic": stepping(1),
  "previous-diagnostic": stepping(-1),
  "show-diagnostic": showDiagnostic,
  hover,
  signature: async (session, call) => session.show(await session.signatures.describe(call), call),
  definition: projectWide(definition),
  type: projectWide(typeDefinition),
  implementation: projectWide(implementation),
  references: projectWide(references),
  rename: projectWide(rename),
  actions,
  format,
  outline,
  symbols: projectWide(symbols),
};

/** How many different things one server may bring to the message line. The rest is in its log. */
const MOST_COMPLAINTS = 5;

export class Session {
  readonly clients: Clients;
  readonly diagnostics: Diagnostics;
  readonly markdown: Markdown;
  readonly signatures: Signatures;
  readonly #hints: Hints;
  readonly #watching: Watching;
  /** For a server that is carrying out a command: what its edits must fit, and why one did not. */
  readonly #commands = new Map<Client, { moment: Moment; refusal?: unknown }>();
  #cancelTelling: Dispose | undefined;
  #closePopup: Dispose | undefined;

  constructor(readonly e: Editor, assignments: Assignments) {
    const clients = this.clients = new Clients(e, assignments, (it) => this.#hooksFor(it), (it) => {
      this.diagnostics.refresh(it);
      this.#hints.refresh();
    });
    this.diagnostics = new Diagnostics(e, clients);
    this.markdown = new Markdown(e);
    this.signatures = new Signatures(e, clients, this.markdown);
    this.#hints = new Hints(e, clients);
    this.#watching = new Watching(e, clients);
    if (e.has("status")) e.status.add("lsp", { order: 35, text: (it) => statusText(clients, it) });
    if (e.has("completion")) offerCompletions(e, clients, this.markdown);
  }

  run(name: CommandName, call: Invocation): Promise<void> {
    return this.guarded(async () => await HANDLERS[name](this, call));
  }

  formatAndSave(buffer: Buffer, save: () => Task<unknown>): Task {
    return formatAndSave(this, buffer, save);
  }

  /** An answer can have any shape, and the error of reading a wrong one is no fault of a script's. */
  guarded<T>(work: () => Promise<T>): Promise<T> {
    return work().catch((error) => {
      if (error instanceof Failure || error instanceof Interrupted) throw error;
      throw new Failure(`A language server's answer makes no sense: ${messageOf(error)}`);
    });
  }

  applyEdit(client: Client, edit: P.WorkspaceEdit, moment: Moment): void {
    const { summary, moved } = applyWorkspaceEdit(this.e, client, edit, moment);
    this.clients.sync();
    this.#watching.moved(moved);
    this.e.message(summary);
  }

  /** Has a server carry out one of its commands, which it may do by sending edits. */
  async execute(client: Client, { command, arguments: args }: P.Command, moment: Moment) {
    const state: { moment: Moment; refusal?: unknown } = { moment };
    this.#commands.set(client, state);
    try {
      await client.request("workspace/executeCommand", { command, arguments: args });
    } finally {
      this.#commands.delete(client);
    }
    if (state.refusal) throw state.refusal;
  }

  /** Leaves a server alone until `:lsp restart`. Its buffers get their other keys back. */
  halt({ choice, name }: Client, cause: string): void {
    const { assignments } = this.clients,
      way = this.e.launch.batch ? "" : " (:lsp restart starts it)";
    assignments.halted.set(choice.id, `${name} ${cause}${way}`);
    assignments.reviewAll();
  }

  /** Shows an answer at the cursor, unless the user has moved on. */
  show(lines: readonly StyledText[], call: Invocation): void {
    if (!this.e.launch.batch && !call.isCurrent()) return;
    this.#closePopup?.();
    this.#closePopup = showPopup(this.e, lines);
  }

  /** Says something unasked: on one line, and apart from other messages, so that no key must answer. */
  tell(text: string): void {
    const { e } = this, line = oneLine(text.slice(0, 1000));
    if (e.launch.batch) return e.message(line, "warning");
    this.#cancelTelling?.();
    this.#cancelTelling = e.after(
      50,
      () => e.message(clipped(line, e.screen.width - 1), "warning"),
    );
  }

  #hooksFor(client: Client): Hooks {
    const said = new Set<string>();
    return {
      refreshed: () => {
        this.clients.sync();
        this.diagnostics.refresh(client);
        this.#hints.refresh();
        this.#watching.refresh(client);
      },
      published: (path, params) => this.diagnostics.published(client, path, params),
      applyEdit: (edit) => this.#applyFor(client, edit),
      complained: (text) => {
        if (this.e.launch.batch || said.has(text) || said.size >= MOST_COMPLAINTS) return;
        said.add(text);
        this.tell(`${client.name} ${text}`);
      },
      ended: () => {
        this.diagnostics.ended(client);
        this.#hints.refresh();
      },
      gaveUp: (cause) => this.halt(client, cause),
    };
  }

  #applyFor(client: Client, edit: P.WorkspaceEdit): P.ApplyWorkspaceEditResult {
    const command = this.#commands.get(client);
    try {
      this.applyEdit(client, edit, command?.moment ?? momentOf(this.e));
      if (command) command.moment = momentOf(this.e);
      return { applied: true };
    } catch (error) {
      if (command) command.refusal = error;
      else this.tell(messageOf(error));
      return { applied: false, failureReason: messageOf(error) };
    }
  }
}
