// What can be done with a journal that another run left.
import {
  basename,
  type Buffer,
  type Editor,
  Failure,
  type JournalEntry,
  pos,
  type Task,
  type Text,
  unlessFailure,
} from "../../../core/mod.ts";
import { createReadOnly } from "../../common/mod.ts";
import type {} from "../../editing/prompt/mod.ts";
import { clockOf, dateOf } from "../../text/mod.ts";

const timeOf = ({ time }: JournalEntry): string => `${dateOf(time)} ${clockOf(time).slice(0, 5)}`;

function showBeside(e: Editor, buffer: Buffer, side: "right" | "bottom"): void {
  try {
    e.windows.focus(e.windows.split(side));
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
  e.window.show(buffer);
}

function handBack(e: Editor, entry: JournalEntry, text: Text): void {
  const name = e.files.shorten(entry.path ?? entry.name);
  showBeside(e, e.buffers.create({ name: `[Typed in ${name}]`, text }), "bottom");
  e.message(
    `${name} has changed since, so the changes were not applied. Here is what was typed; ` +
      ":discard in the file deletes the journal.",
    "warning",
  );
}

const unsavedName = ({ name }: Buffer): string => `[Unsaved ${name}]`;

export function recover(e: Editor, entry: JournalEntry): void {
  const isBlank = !e.buffer.path && !e.buffer.scratch && e.buffer.text.isEmpty;
  const buffer = entry.path ? e.buffers.open(entry.path) : isBlank ? e.buffer : e.buffers.create();
  e.window.show(buffer);
  const { text, complete, fileChanged, torn } = e.journal.recover(entry, buffer);
  if (!complete) return handBack(e, entry, text);
  // The two are the same by now, so all of their lines would be folded.
  const isCompared = e.windows.list().some((each) => each.buffer.name === unsavedName(buffer));
  if (isCompared && e.commands.find("diff.off")) e.commands.run("diff.off");
  const last = buffer.history.done.at(-1)?.changes.at(-1);
  if (last) e.cursor = last.from;
  // From here on this run's journal holds the changes, and goes only when they are saved.
  e.journal.preserve(buffer);
  e.journal.discard(entry);
  const loss = torn ? " The journal is incomplete: check the text before you save." : "";
  const advice = fileChanged
    ? "The file has changed since, and :w! would overwrite that."
    : "Save it to keep that.";
  e.message(
    `Recovered ${buffer.name} as of ${timeOf(entry)}. ${advice}${loss}`,
    fileChanged || torn ? "warning" : "info",
  );
}

function firstDifference(a: Text, b: Text): number {
  for (const block of a.blocks()) {
    if (b.read(pos(block.line), pos(block.end)) === block.text) continue;
    for (let line = block.line; line < block.end; line++) {
      if (a.line(line) !== b.line(line)) return line;
    }
  }
  return a.lineCount;
}

function compare(e: Editor, entry: JournalEntry): void {
  const { text, complete } = e.journal.recover(entry);
  if (!complete) return handBack(e, entry, text);
  const { window, buffer } = e, at = pos(firstDifference(buffer.text, text));
  const unsaved = createReadOnly(e, unsavedName(buffer), text, buffer.options.get("filetype"));
  window.cursor = at;
  showBeside(e, unsaved, "right");
  e.cursor = at;
  const sides = new Set([window, e.window]);
  e.windows.focus(window);
  // Texts that are too large to compare are still shown, at their first difference.
  if (sides.size > 1 && e.options.find("diff")) {
    unlessFailure(() => sides.forEach(({ options }) => options.set("diff", true)));
  }
  e.message("The unsaved text is on the right. :recover takes it; :discard deletes it.");
}

export function list(e: Editor): void {
  const rows = e.journal.list().filter(({ live }) => !live).map((entry) => {
    const path = entry.path && e.files.shorten(entry.path);
    // A name is data here, and must not be able to pose as another row.
    const name = path?.replace(/[\x00-\x1f]/g, "?") ?? `${entry.name}  (an unnamed buffer)`;
    return `${timeOf(entry)}  ${name}`;
  });
  const heading = "Unsaved changes that e -r NAME recovers:";
  e.message(rows.length > 0 ? [heading, ...rows].join("\n") : "Nothing to recover.", "output");
}

/** The newest journal left for a file, or the journal with that name. */
export function entryFor(e: Editor, path: string | undefined): JournalEntry {
  if (!path) throw new Failure("This buffer has no file. :recover! lists the journals");
  const named = e.journal.list().filter(({ name }) => name === basename(path));
  const entries = named.length > 0 ? named : e.journal.list(path);
  const entry = entries.find(({ live }) => !live);
  if (entry) return entry;
  const why = entries.length > 0
    ? `another e (process ${entries[0].pid}) has it open`
    : "it has no journal";
  throw new Failure(`Nothing to recover for ${e.files.shorten(path)}: ${why}`);
}

export function* offer(e: Editor, buffer: Buffer, entry: JournalEntry): Task {
  e.message(`${buffer.name} has unsaved changes from ${timeOf(entry)}.`, "warning");
  const answer = yield* e.prompt.choose(
    "(r)ecover, (c)ompare, (d)iscard, or (l)eave for later?",
    "rcdl",
  );
  if (answer === "r") return recover(e, entry);
  if (answer === "c") return compare(e, entry);
  // Keys typed ahead, such as dd, must not be able to delete anything.
  if (
    answer === "d" && (yield* e.prompt.choose("Delete the unsaved changes? (y/n)", "yn")) === "y"
  ) {
    e.journal.discard(entry);
    e.message("Discarded");
  } else e.message("The unsaved changes are kept. :recover gets them.");
}
