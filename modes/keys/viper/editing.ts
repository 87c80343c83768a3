// The option `exediting`: whether deleting characters stops at the ends of a line.
import {
  between,
  compare,
  type Editor,
  Failure,
  nextChar,
  pos,
  type Position,
  previousChar,
  type Text,
} from "../../../core/mod.ts";
import type {} from "../../editing/registers/mod.ts";
import type {} from "../vi/mod.ts";

const DELETIONS = [
  ["vi.delete-char", "forward", 1],
  ["vi.delete-char-before", "backward", -1],
] as const;

/** The position `count` characters away, where a line break counts as one. */
function across(text: Text, from: Position, count: number): Position {
  let { line, col } = from;
  for (let left = Math.abs(count); left > 0; left--) {
    const content = text.line(line), next = line + Math.sign(count);
    if (count > 0 && col < content.length) col = nextChar(content, col);
    else if (count < 0 && col > 0) col = previousChar(content, col);
    else if (!text.hasLine(next)) break;
    else [line, col] = [next, count > 0 ? 0 : text.lineLength(next)];
  }
  return pos(line, col);
}

export function editing(e: Editor): void {
  e.options.define("exediting", {
    doc: "With Viper, x, X and Backspace stay within the line.",
    default: true,
  });

  for (const [original, way, direction] of DELETIONS) {
    e.vi.defineCommand(`viper.delete-${way}`, {
      doc: `Delete characters ${way}, line breaks too, as x and X do without exediting.`,
      repeat: true,
      run({ count, register }) {
        const { buffer, cursor } = e;
        const { from, to } = between(cursor, across(buffer.text, cursor, direction * count));
        if (compare(from, to) === 0) throw new Failure();
        e.registers.store({ text: buffer.text.slice(from, to), kind: "char" }, "delete", register);
        buffer.delete(from, to);
        e.cursor = from;
      },
    });
    e.commands.wrap(
      original,
      (call, next) =>
        e.options.get("exediting") ? next(call) : e.commands.call(`viper.delete-${way}`, call),
    );
  }
  e.commands.wrap("vi.erase", (call, next) => {
    const stops = call.keys.length > 0 && e.cursor.col === 0 && e.options.get("exediting");
    return stops ? undefined : next(call);
  });
}
