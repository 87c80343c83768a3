// What the states of an undo tree hold, worked out without changing the buffer.
import {
  type Buffer,
  Failure,
  pos,
  type StyledText,
  type Text,
  type UndoState,
} from "../../../core/mod.ts";
import { diff, diffRows } from "../../text/mod.ts";

const CONTEXT = 2;
const LONGEST_SAMPLE = 24, MOST_SAMPLED = 200;
/** The most characters, from the first changed line to the last, that are compared. */
const LARGEST = 16e6;

/** The text of any state. It walks there from the one asked for before, which is usually near. */
export class Texts {
  readonly now: Text;
  readonly #states: readonly UndoState[];
  #number: number;
  #text: Text;

  constructor({ history, text }: Buffer) {
    this.#states = [...history.states];
    this.#number = history.current;
    this.now = this.#text = text;
  }

  at(wanted: number, checkpoint: () => void): Text {
    const way: UndoState[] = [];
    let text = this.#text;
    for (let here = this.#number, there = wanted; here !== there;) {
      checkpoint();
      const state = this.#states[Math.max(here, there) - 1];
      if (there > here) there = way[way.push(state) - 1].parent;
      else {
        text = state.changes.reduceRight((t, c) => t.replace(c.from, c.end, c.removed), text);
        here = state.parent;
      }
    }
    for (const { changes } of way.reverse()) {
      checkpoint();
      text = changes.reduce((t, c) => t.replace(c.from, c.to, c.inserted), text);
    }
    this.#number = wanted;
    return this.#text = text;
  }
}

/** A step in a few words: the start of what it took out and of what it put in. */
export function describe({ changes }: UndoState): string {
  const sample = (sign: string, part: "removed" | "inserted") => {
    const pieces = changes.slice(0, MOST_SAMPLED).map(({ [part]: text }) =>
      text.size > 200 ? text.lineSlice(0, 0, 200) : text.toString()
    );
    const all = pieces.join(""), words = [...all.replace(/\s+/g, " ").trim() || "␣"];
    const more = words.length > LONGEST_SAMPLE ? "…" : "";
    return all && sign + words.slice(0, LONGEST_SAMPLE).join("") + more;
  };
  return `${sample("-", "removed")} ${sample("+", "inserted")}`.trim() || "no change";
}

/** The first line that a step touches, and the one after its last, in the text that it leaves. */
function reachOf({ changes }: UndoState): [start: number, end: number] {
  let first = Infinity, last = 0;
  for (const { from, to, end } of changes) {
    first = Math.min(first, from.line);
    last = Math.max(last, to.line) + end.line - to.line;
  }
  return [Math.max(0, Math.min(first, last) - CONTEXT), last + 1 + CONTEXT];
}

function linesOf(text: Text, start: number, end: number): string[] {
  const part = text.slice(pos(start), text.hasLine(end) ? pos(end) : text.end);
  if (part.size > LARGEST) throw new Failure("This change is too large to preview");
  return part.isEmpty ? [] : part.lines();
}

/** What a step changed; without one, what going back to the original text would change. */
export function preview(
  texts: Texts,
  state: UndoState | undefined,
  checkpoint: () => void,
): StyledText[] {
  const before = state ? texts.at(state.parent, checkpoint) : texts.now;
  const after = texts.at(state?.number ?? 0, checkpoint);
  const [start, end] = state ? reachOf(state) : [0, Infinity];
  const added = state?.changes.reduce((sum, { to, end }) => sum + end.line - to.line, 0) ?? 0;
  const [old, now] = [linesOf(before, start, end - added), linesOf(after, start, end)];
  const rows = diffRows(diff(old, now, checkpoint), old, now, CONTEXT, start);
  if (rows.length === 0) throw new Failure("No difference");
  return rows;
}
