// Putting the lines of the region in another order.
import { compare } from "../../../../core/mod.ts";
import type { CommandTable, Session } from "../session.ts";

/** A region that starts or ends within a line takes just its own part of that. */
function reorder(s: Session, order: (lines: string[]) => string[]): void {
  const { region: { from, to }, point } = s, old = s.document.slice(from, to).toString();
  const ending = old.endsWith("\n") ? "\n" : "";
  const text = order(old.slice(0, old.length - ending.length).split("\n")).join("\n") + ending;
  const end = text === old ? to : s.document.replace(from, to, text);
  s.active = false;
  [s.point, s.mark] = compare(point, from) === 0 ? [from, end] : [end, from];
}

export const LINES: CommandTable = {
  "sort-lines": {
    doc: "Sort the lines of the region, capitals first; after C-u, in reverse.",
    run: (s) => reorder(s, (lines) => s.argument ? lines.sort().reverse() : lines.sort()),
  },
  "reverse-region": {
    doc: "Reverse the order of the region's lines.",
    run: (s) => reorder(s, (lines) => lines.reverse()),
  },
  "delete-duplicate-lines": {
    doc: "Keep only the first of the region's lines that are the same.",
    run: (s) => reorder(s, (lines) => [...new Set(lines)]),
  },
};
