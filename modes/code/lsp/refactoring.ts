// Renaming, and code actions.
import { Failure } from "../../../core/mod.ts";
import type {} from "../../editing/picker/mod.ts";
import { type Invocation, waitIfScripted } from "./invocation.ts";
import type { Client } from "./client.ts";
import { oneLine, whenFetched } from "./places.ts";
import { toPosition, toRange } from "./positions.ts";
import type { CodeAction, Command } from "./protocol/types.ts";
import type { Session } from "./session.ts";
import { awaitDiagnostics } from "./waiting.ts";
import { type Moment, momentOf } from "./workspace-edit.ts";

interface Offered {
  readonly client: Client;
  readonly action: CodeAction;
}

const INVOKED = 1;

export async function rename(session: Session, call: Invocation): Promise<void> {
  const { e, clients } = session, feature = "textDocument/rename";
  const about = { position: toPosition(call.cursor), newName: call.argument };
  for (const client of await clients.require(call.buffer, feature)) {
    const moment = momentOf(e), edit = await clients.askOne(client, call, feature, about);
    const isEmpty = !edit?.documentChanges?.length && Object.keys(edit?.changes ?? {}).length === 0;
    if (!isEmpty) return session.applyEdit(client, edit!, moment);
  }
  throw new Failure("There is nothing here to rename");
}

function asAction(offered: Command | CodeAction): CodeAction {
  const { title, command } = offered;
  return typeof command === "string"
    ? { title, command: offered as Command }
    : offered as CodeAction;
}

/** Preferred fixes first, then other fixes, then the rest. */
const rankOf = ({ action: { isPreferred, kind } }: Offered) =>
  isPreferred ? 0 : kind?.startsWith("quickfix") ? 1 : 2;

async function offeredAt({ clients, diagnostics }: Session, call: Invocation): Promise<Offered[]> {
  const { buffer, cursor } = call, range = call.range ?? { from: cursor, to: cursor };
  const marks = diagnostics.marks.list(buffer, { start: range.from.line, end: range.to.line + 1 });
  const answers = await clients.ask(call, "textDocument/codeAction", (client) => {
    const own = marks.filter(({ data }) => data.client === client);
    // Some servers fix only what the range touches, and the user means the line's diagnostic.
    const isOnOne = own.some(({ from, to }) => from.col <= cursor.col && cursor.col <= to.col);
    const found = own.map((mark) => ({ ...mark.data.diagnostic, range: toRange(mark) }));
    return {
      range: toRange(call.range || isOnOne ? range : own[0] ?? range),
      context: { diagnostics: found, triggerKind: INVOKED as 1 },
    };
  });
  const offered = answers.flatMap(({ client, result }) =>
    result.map((it) => ({ client, action: asAction(it) }))
  )
    .filter(({ action }) => !action.disabled && typeof action.title === "string").sort((a, b) =>
      rankOf(a) - rankOf(b)
    );
  if (!offered[0]) throw new Failure("There are no code actions here");
  return offered;
}

async function carryOut(session: Session, { client, action }: Offered, moment: Moment) {
  const mayResolve = !action.edit && client.offer("textDocument/codeAction")?.resolveProvider &&
    (!action.command || action.data !== undefined);
  const { edit, command } = mayResolve
    ? await client.request("codeAction/resolve", action)
    : action;
  if (!edit && !command) throw client.failure(`has no edit for "${oneLine(action.title)}"`);
  if (edit) session.applyEdit(client, edit, moment);
  if (command) await session.execute(client, command, edit ? momentOf(session.e) : moment);
}

const titleOf = ({ action }: Offered) => oneLine(action.title);

function pickAction(session: Session, offered: Promise<Offered[]>, moment: Moment): void {
  const { e } = session, fetch = whenFetched(offered);
  const detail = ({ action }: Offered) => String(action.kind ?? "");
  e.keys.start(function* () {
    const picked = yield* e.picker.pick({
      label: "Action: ",
      fetch,
      text: titleOf,
      detail,
    });
    if (picked) yield* waitIfScripted(e, session.guarded(() => carryOut(session, picked, moment)));
  }());
}

export async function actions(session: Session, call: Invocation): Promise<void> {
  const { e, diagnostics } = session, { argument } = call;
  if (e.launch.batch) await awaitDiagnostics(session, [call.buffer]);
  diagnostics.draw();
  const moment = momentOf(e), asked = session.guarded(() => offeredAt(session, call));
  if (!argument && !call.prints && e.has("picker")) return pickAction(session, asked, moment);
  const offered = await asked;
  if (!argument) {
    return e.message(offered.map((each, i) => `${i + 1} ${titleOf(each)}`).join("\n"), "output");
  }
  const named = /^\d+$/.test(argument)
    ? offered[Number(argument) - 1]
    : offered.find((each) => titleOf(each).toLowerCase().includes(argument.toLowerCase()));
  if (!named) throw new Failure(`No code action here is called ${argument}`);
  await carryOut(session, named, moment);
}
