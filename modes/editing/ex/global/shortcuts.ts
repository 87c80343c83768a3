// `:g//d`, `:g//m0` and `:g//s` on many lines at a time. The first lines and the last are still
// visited one by one, which leaves the cursor, the registers and undo as visiting all would.
import { type Buffer, pos, Text, unlessFailure } from "../../../../core/mod.ts";
import type { Interpreter } from "../interpreter.ts";
import { markChanged, markEdited, marksIn } from "../lines.ts";
import type { LineQueue } from "./line-queue.ts";

/** Is offered the queue after each visit, until it says that it has done its part. */
type Shortcut = (queue: LineQueue) => boolean;

const NUMBERED_REGISTERS = 9;
const LONGEST_STRING = 500e6;

/** Passes some lines, given in order and each with its "\n", through a function. */
function editLines(
  buffer: Buffer,
  chosen: number[],
  edit: (text: string, line: number) => string,
): void {
  if (chosen.length === 0) return;
  let next = 0;
  buffer.rewrite(chosen[0], chosen.at(-1)! + 1, (lines, line) => {
    let result = "", copied = 0;
    for (let at = 0; at < lines.length; line++) {
      const end = lines.indexOf("\n", at) + 1;
      if (line === chosen[next]) {
        result += lines.slice(copied, at) + edit(lines.slice(at, end), line);
        copied = end;
        next++;
      }
      at = end;
    }
    return result + lines.slice(copied);
  });
}

function deleteMost({ e }: Interpreter, queue: LineQueue): boolean {
  editLines(e.buffer, queue.takeMost(NUMBERED_REGISTERS, 0), () => "");
  return true;
}

function moveMostToTop({ e }: Interpreter, queue: LineQueue): boolean {
  // Undo goes to the first line that really moved.
  if (!e.buffer.history.open) return false;
  const chosen = queue.takeMost(1, 1), taken: string[] = [];
  const marks = marksIn(e, { start: 0, end: Infinity });
  editLines(e.buffer, chosen, (text) => {
    taken.push(text);
    return "";
  });
  e.buffer.replaceLines(0, 0, Text.of(taken.reverse().join("")));
  for (const { name, position: { line, col } } of marks) {
    const index = chosen.indexOf(line);
    if (index >= 0) e.marks.set(name, pos(chosen.length - 1 - index, col));
  }
  return true;
}

function substituteMost(ex: Interpreter, queue: LineQueue): boolean {
  const { e } = ex, job = ex.global?.job;
  if (!job) return false;
  let count = 0, lines = 0, last = 0;
  editLines(e.buffer, queue.takeMost(1, 1), (text, line) => {
    const replaced = job.pattern.replace(text, job.replacement, job.all);
    if (replaced.count === 0) return text;
    count += replaced.count;
    lines++;
    last = line;
    return replaced.text;
  });
  if (count === 0) return true;
  ex.tally({ count, lines, noun: "substitution" });
  markChanged(e, { start: last, end: last + 1 });
  markEdited(e, last);
  return true;
}

/** The shortcut for a command, if it has one and no script has replaced or wrapped it. */
export function shortcutFor(ex: Interpreter, line: string): Shortcut | undefined {
  const parsed = unlessFailure(() => ex.parse(line));
  if (!parsed || parsed.command?.owner !== ex.table.find("global")?.owner) return undefined;
  const { command, addresses, count, flags, next, register = "", argument } = parsed;
  if (addresses.length > 0 || count !== undefined || flags || next) return undefined;
  const { commands } = ex.e, { id } = command!;
  if (commands.find(id)?.owner !== command!.owner || commands.isWrapped(id)) return undefined;
  // A capital letter appends to its register, and "~" means something new each time.
  if (command!.full === "delete" && !/[A-Z]/.test(register)) {
    return (queue) => deleteMost(ex, queue);
  }
  // Lines that pass through a string lose an ending of their own.
  const { mixedEndings, text } = ex.e.buffer;
  if (
    command!.full === "move" && argument.trim() === "0" && !mixedEndings &&
    text.size <= LONGEST_STRING
  ) {
    return (queue) => moveMostToTop(ex, queue);
  }
  if (command!.full === "substitute" && /^\W[^~]+$/.test(argument)) {
    return (queue) => substituteMost(ex, queue);
  }
}
