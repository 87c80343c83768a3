// g@, which hands its text to the command that `operatorfunc` names.
import { type Editor, Failure, type Task } from "../../../../core/mod.ts";
import { Walker } from "../../../text/mod.ts";
import type { Region } from "../api.ts";
import type { Context } from "../context.ts";
import { markChanged } from "../cursor.ts";
import type { BuiltInOperator, Operation } from "../grammar/operators.ts";

/** A command is given the kind of the region. An ex command that takes lines is given those. */
function* runNamed(e: Editor, name: string, kind: Region["kind"]): Task {
  if (!name) throw new Failure("g@ needs the option operatorfunc to name a command");
  if (e.commands.find(name)) {
    const result = yield* e.commands.call(name, { args: [kind] });
    if (result instanceof Promise) yield* e.keys.wait(result.catch(() => {}));
    return;
  }
  const spec = e.has("ex") && e.ex.list().find((each) => each.name.replace(/[[\]]/g, "") === name);
  if (!spec) throw new Failure(`operatorfunc names no command: ${name}`);
  yield* e.ex.task(spec.range ? `'[,']${name}` : spec.argument ? `${name} ${kind}` : name);
}

function* handOver({ e, grammar }: Context, { buffer, kind, start, to, end }: Operation): Task {
  const { repeater } = grammar, { last } = repeater, final = new Walker(buffer.text, end?.at ?? to);
  if (kind !== "line") final.previous();
  markChanged(e, start, final.position);
  const resume = grammar.putAside();
  try {
    yield* runNamed(e, e.options.get("operatorfunc"), kind);
  } finally {
    resume();
    // `.` repeats all of it, not the last change that the command made.
    repeater.last = last;
  }
}

export function functionOperator(context: Context): BuiltInOperator {
  return {
    doc: "Set the marks [ and ] around text, and run the command that operatorfunc names, with " +
      '"char", "line" or "block" as its argument.',
    keys: "g@",
    run: (operation) => handOver(context, operation),
  };
}
