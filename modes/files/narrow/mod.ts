// Narrowing: working on a part of a buffer as if there were no more.
import {
  type Buffer,
  compare,
  type Editor,
  Failure,
  pos,
  type Position,
  type Range,
} from "../../../core/mod.ts";
import { wholes } from "../../editing/ex/mod.ts";
import type {} from "../../editing/status/mod.ts";
import { after } from "../../text/mod.ts";
import { Narrowing } from "./narrowing.ts";

function selected({ window: { selection, cursor, buffer } }: Editor): Range {
  if (!selection) throw new Failure("Select the text to narrow to");
  const [from, to] = [selection.anchor, cursor].sort(compare);
  if (selection.kind !== "char") return { from: pos(from.line), to: pos(to.line + 1) };
  if (!selection.inclusive) return { from, to };
  const next = after(buffer.text, to);
  return { from, to: next.col > to.col ? next : pos(to.line + 1) };
}

export default function narrow(e: Editor): void {
  /** By the whole buffer. */
  const narrowings = new Map<Buffer, Narrowing>();
  const current = () => narrowings.get(wholes.get(e.buffer) ?? e.buffer);

  function narrowTo(range: Range): void {
    const { text } = e.buffer, { part } = current() ?? {};
    if (e.buffer.scratch && !part) throw new Failure(`${e.buffer.name} cannot be narrowed`);
    const [from, to] = [range.from, range.to].sort(compare)
      .map((at) => text.hasLine(at.line) ? text.clamp(at) : text.end)
      .map((at) =>
        part?.buffer === e.buffer ? [part.inWhole(at), part.range.to].sort(compare)[0] : at
      );
    current()?.widen();
    const { buffer } = e;
    narrowings.set(buffer, new Narrowing(e, buffer, { from, to }, () => narrowings.delete(buffer)));
  }

  e.commands.define("narrow.region", {
    doc:
      "Show and edit only the selection, or a given range { from, to }. Saves hold all the text.",
    run({ args: [given] }) {
      const range = given as Range | undefined ?? selected(e);
      if (e.mode === "visual") e.mode = "normal";
      narrowTo(range);
    },
  });
  e.commands.define("narrow.widen", {
    doc: "Show all of a narrowed buffer again.",
    run: () => current()?.widen(),
  });
  e.commands.define("narrow.in-whole", {
    doc: "Give the place in the whole buffer of a position in its narrowed part.",
    run: ({ args: [at = e.cursor] }) => current()?.part.inWhole(at as Position),
  });
  e.onUnload(() => narrowings.forEach((each) => each.widen()));

  if (e.has("status")) {
    e.status.add("narrowed", {
      side: "left",
      order: 25,
      text({ buffer }) {
        const whole = wholes.get(buffer);
        return whole && (whole.modified ? "[+] [Narrow]" : "[Narrow]");
      },
    });
  }
  if (!e.has("ex")) return;
  e.ex.define("nar[row]", {
    doc: "Show and edit only these lines, until :widen. Saves hold all the text.",
    range: "current",
    run: ({ range }) => narrowTo({ from: pos(range.start), to: pos(range.end) }),
  });
  e.ex.define("wid[en]", {
    doc: "Show all of a narrowed buffer again.",
    run: () => current()?.widen(),
  });
}
