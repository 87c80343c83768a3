// Commands that would lose changes: refusing them, or with the option `confirm`, asking.
import { type Buffer, type Editor, Failure, type Task } from "../../../core/mod.ts";
import type { ExCall } from "./api.ts";
import type { Declared } from "./table.ts";
import { noteView } from "./view.ts";

/** Only the command that was refused is tried again, and none that ran it. */
const met = new WeakSet<Failure>();
const OVERRIDE = / \(add ! to override\)$/;

/** The refusal to drop a buffer's changes. */
export class Unsaved extends Failure {
  constructor(readonly buffer: Buffer, way = "add ! to override") {
    super(`No write since last change to ${buffer.name} (${way})`);
  }
}

/** Runs something with a buffer in the current window, as the command "save" needs. */
export function* showing(e: Editor, buffer: Buffer, task: () => Task<unknown>): Task {
  const { window } = e, restore = noteView(window);
  window.show(buffer);
  try {
    yield* task();
  } finally {
    restore();
  }
}

/** Asks whether to save a buffer, and does if so. Gives false if its changes are to be dropped. */
export function* offerToSave(e: Editor, buffer: Buffer, save: () => Task): Task<boolean> {
  const answer = yield* e.prompt.choose(
    `Save changes to ${buffer.name}? (y)es, (n)o, (c)ancel:`,
    "ync",
  );
  if (answer === "n") return false;
  if (answer !== "y") throw new Failure();
  yield* showing(e, buffer, save);
  if (buffer.modified) throw new Unsaved(buffer);
  return true;
}

/** Asks about a command that was refused, and gives the call to try in its place. Else it throws. */
export function* confirmed(
  e: Editor,
  { full: name, bang }: Declared,
  call: ExCall,
  refusal: unknown,
  save: () => Task,
): Task<ExCall> {
  // A `!` must answer for no more than was asked about.
  const isOfMany = name.endsWith("do") ||
    name[0] === "b" && (call.addresses > 1 || /\s/.test(call.argument));
  if (!(refusal instanceof Failure) || met.has(refusal)) throw refusal;
  met.add(refusal);
  if (!bang || call.bang || isOfMany) throw refusal;
  if (refusal instanceof Unsaved) {
    return { ...call, bang: !(yield* offerToSave(e, refusal.buffer, save)) };
  }
  if (!/^(?:write|update|saveas)$/.test(name) || !OVERRIDE.test(refusal.message)) throw refusal;
  const question = `${refusal.message.replace(OVERRIDE, "")}. Write anyway (y/n)?`;
  if ((yield* e.prompt.choose(question, "yn")) !== "y") throw new Failure();
  return { ...call, bang: true };
}
