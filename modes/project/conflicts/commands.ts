// Going to conflicts, and resolving them.
import { type Editor, Failure, type LineRange, pos, Text } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import type {} from "../../keys/vi/mod.ts";
import { firstNonBlank, nearestLine, plural, stepAmong, textIn } from "../../text/mod.ts";
import { findConflicts } from "./find.ts";

/** The parts that each choice keeps. */
const CHOICES = {
  ours: ["ours"],
  theirs: ["theirs"],
  both: ["ours", "theirs"],
} as const;
type Choice = keyof typeof CHOICES;
const NAMES = Object.keys(CHOICES) as Choice[];

function resolve(e: Editor, choice: Choice, lines: LineRange): void {
  const { buffer } = e, { text } = buffer, all = findConflicts(text, e.checkpoint);
  const chosen = all.filter(({ start, end }) => start < lines.end && lines.start < end);
  if (chosen.length === 0) throw new Failure("No conflict here");
  buffer.transaction(() => {
    for (const conflict of chosen.toReversed()) {
      const parts = CHOICES[choice].map((part) => textIn(text, conflict[part]));
      const kept = parts.reduce((both, part) => both.concat(part), Text.empty);
      buffer.replaceLines(conflict.start, conflict.end, kept);
    }
  });
  e.cursor = firstNonBlank(buffer.text, nearestLine(buffer.text, chosen[0].start));
  e.message(`${plural(all.length - chosen.length, "conflict")} left`);
}

export function defineCommands(e: Editor): void {
  for (const [name, keys, step] of [["next", "]x", 1], ["previous", "[x", -1]] as const) {
    if (!e.has("vi")) break;
    e.vi.defineMotion(`conflict.${name}`, {
      doc: `Go to the start of the ${name} conflict of a merge.`,
      keys,
      jump: true,
      move({ text, from, count, checkpoint }) {
        const starts = findConflicts(text, checkpoint).map(({ start }) => start);
        const line = stepAmong(starts, from.line, step * count);
        return line === undefined ? undefined : pos(line);
      },
    });
  }
  for (const name of NAMES) {
    e.commands.define(`conflict.${name}`, {
      doc: `Resolve the conflict at the cursor by keeping ${CHOICES[name].join(", then ")}.`,
      run: () => resolve(e, name, { start: e.cursor.line, end: e.cursor.line + 1 }),
    });
  }
  if (!e.has("ex")) return;
  e.ex.define("conflict", {
    doc:
      "Resolve the conflict at the cursor, or those in a range, by keeping ours, theirs or both.",
    range: "current",
    argument: "text",
    complete: (typed) => ({ from: 0, items: NAMES.filter((name) => name.startsWith(typed)) }),
    run({ argument, range }) {
      const name = argument && NAMES.find((each) => each.startsWith(argument));
      if (!name) throw new Failure(":conflict takes ours, theirs or both");
      resolve(e, name, range);
    },
  });
}
