// Formatting a buffer or a range: when asked, and when it is saved.
import { type Buffer, type Editor, Failure, messageOf, type Task } from "../../../core/mod.ts";
import { withinTime } from "../../common/mod.ts";
import { Draft } from "./edits.ts";
import type { Invocation } from "./invocation.ts";
import { toRange } from "./positions.ts";
import { ServerError } from "./protocol/types.ts";
import type { Session } from "./session.ts";

/** The most milliseconds by which formatting may delay a save. */
const SAVE_DELAY = 1000;

type Subject = Pick<Invocation, "buffer" | "version" | "range">;

function optionsOf(e: Editor, { options }: Buffer) {
  const local = (name: string) => e.options.find(name) && options.get(name);
  const insertSpaces = !!local("expandtab");
  return { insertSpaces, tabSize: Number(insertSpaces && local("shiftwidth") || local("tabstop")) };
}

async function draftFor({ e, clients }: Session, subject: Subject): Promise<Draft> {
  const { buffer, range } = subject, options = optionsOf(e, buffer);
  const feature = range ? "textDocument/rangeFormatting" : "textDocument/formatting";
  const [client] = await clients.require(buffer, feature);
  const about = range ? { options, range: toRange(range) } : { options };
  const edits = await clients.askOne(client, subject, feature, about), draft = new Draft(buffer);
  try {
    draft.add(edits ?? []);
  } catch (error) {
    throw error instanceof ServerError ? client.failure(error.message) : error;
  }
  return draft;
}

export async function format(session: Session, call: Subject): Promise<void> {
  const draft = await draftFor(session, call);
  if (call.buffer.version === call.version) draft.apply();
}

/** An answer that comes too late for the save is saved by itself, unless the text has changed. */
export function* formatAndSave(session: Session, buffer: Buffer, save: () => Task<unknown>): Task {
  const { e, clients } = session, { version } = buffer;
  const outcome = session.guarded(async () => {
    await clients.ready(buffer);
    const isAble = clients.offering(buffer, "textDocument/formatting")[0];
    return isAble
      ? await draftFor(session, { buffer, version, range: undefined })
      : new Draft(buffer);
  }).catch((error) => new Failure(`Saved without formatting: ${messageOf(error)}`));
  const early = yield* e.keys.wait(
    e.launch.batch ? outcome : withinTime(e, SAVE_DELAY, outcome),
  );
  if (early instanceof Draft && buffer.version === version) early.apply();
  yield* save();
  if (early instanceof Failure) session.tell(early.message);
  if (early) return;
  outcome.then((late) => {
    if (buffer.version !== version || buffer.modified) return;
    if (late instanceof Failure) return session.tell(late.message);
    late.apply();
    if (buffer.modified) e.buffers.save(buffer);
  }).catch(e.report);
}
