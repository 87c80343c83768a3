// Moving by differences: those of a comparison, or else those from git's index.
import { type Editor, Failure, type LineRange, pos, type Task } from "../../../core/mod.ts";
import type {} from "../../keys/vi/mod.ts";
import { hunksAt, lengthOf, nearestLine, stepAmong } from "../../text/mod.ts";
import type { Views } from "./views.ts";

export function defineMotions(e: Editor, views: Views): void {
  function* differences(): Task<readonly LineRange[]> {
    const view = views.of(e.window), side = view?.sides.get(e.window);
    if (view) return view.comparison.blocks.map(({ ranges }) => ranges[side!]);
    if (!e.commands.find("git.hunks")) throw new Failure("This window is not being compared");
    return (yield* e.commands.call("git.hunks")) as LineRange[];
  }

  for (const [name, keys, step] of [["next", "]c", 1], ["previous", "[c", -1]] as const) {
    e.vi.defineMotion(`diff.${name}`, {
      doc: `Go to the start of the ${name} difference: from the compared windows, or git's index.`,
      keys,
      jump: true,
      *move({ text, from, count }) {
        // Lines that are gone have their filler above a line, and their sign on the one before.
        const shift = views.of(e.window) ? 0 : 1;
        const starts = (yield* differences()).map((range) =>
          nearestLine(text, range.start - (lengthOf(range) === 0 ? shift : 0))
        );
        const line = stepAmong(starts, from.line, step * count);
        return line === undefined ? undefined : pos(line);
      },
    });
  }
  e.vi.defineTextObject("diff.hunk", {
    doc: "The lines of the difference that the cursor is in.",
    keys: "ih",
    *select({ from: { line } }) {
      const ranges = (yield* differences()).filter((range) => lengthOf(range) > 0);
      const { start, end } = hunksAt(ranges, (range) => range, { start: line, end: line + 1 });
      if (start === end) return undefined;
      return { from: pos(ranges[start].start), to: pos(ranges[start].end - 1), linewise: true };
    },
  });
}
