// How diagnostics look: an underline, a sign, the message beside the line, and counts.
import {
  type Buffer,
  type Decoration,
  type DecorationLayer,
  type Editor,
  type LineRange,
  pos,
  type Range,
} from "../../../core/mod.ts";
import type {} from "../../editing/status/mod.ts";
import type { Client } from "./client.ts";
import { oneLine } from "./places.ts";
import { within } from "./positions.ts";
import type { Diagnostic } from "./protocol/types.ts";

/** What a diagnostic's decoration carries. */
export interface Marked {
  readonly client: Client;
  readonly way: string;
  readonly diagnostic: Diagnostic;
}

export type Mark = Range & { readonly data: Marked };

const SEVERITIES = [
  { name: "error", letter: "E", color: 1 },
  { name: "warning", letter: "W", color: 3 },
  { name: "info", letter: "I", color: 4 },
  { name: "hint", letter: "H", color: 6 },
] as const;

type Severity = (typeof SEVERITIES)[number];

const UNNECESSARY = 1, DEPRECATED = 2;
const LONGEST_BESIDE = 200;

export function severityOf({ severity = 1 }: Diagnostic): Severity {
  return SEVERITIES[severity - 1] ?? SEVERITIES[0];
}

/** The worst have 0. */
export const rankOf = ({ diagnostic }: Pick<Marked, "diagnostic">): number =>
  SEVERITIES.indexOf(severityOf(diagnostic));

/** Who says so, and under which rule: `[ts 2322]`. */
export function originOf({ source, code }: Diagnostic): string {
  const words = [source, code].filter((word) => typeof word === "number" || word);
  return words.length > 0 ? ` [${words.join(" ")}]` : "";
}

function faceOf(diagnostic: Diagnostic): string {
  const { name } = severityOf(diagnostic), tags = name === "hint" ? [diagnostic.tags].flat() : [];
  if (tags.includes(UNNECESSARY)) return "diagnostic.unnecessary";
  return tags.includes(DEPRECATED) ? "diagnostic.deprecated" : `diagnostic.underline.${name}`;
}

/** The sign and the message of a line: those of its worst diagnostic. */
function noteOf(marks: Mark[]): Decoration<number> {
  const { from, to, data: { diagnostic } } = marks.reduce((a, b) =>
    rankOf(b.data) < rankOf(a.data) ? b : a
  );
  const { name, letter } = severityOf(diagnostic), face = `diagnostic.${name}`;
  const more = marks.length > 1 ? ` (+${marks.length - 1})` : "";
  const text = oneLine((diagnostic.message as string).slice(0, LONGEST_BESIDE)) + more;
  const end = to.line === from.line ? to : pos(from.line, from.col + 1);
  const data = rankOf({ diagnostic });
  return { from, to: end, sign: { text: letter, face }, after: [{ text, face }], data };
}

export class DiagnosticMarks {
  readonly #underlines: DecorationLayer<Marked>;
  /** A layer for each rank, the worst on top, so that a closed fold shows the worst sign in it. */
  readonly #notes: DecorationLayer[];
  /** What the status line says of each severity. */
  readonly #counts = new WeakMap<Buffer, (string | undefined)[]>();
  /** The buffers in which the line that is being typed lacks its message. */
  readonly #hushed = new Set<Buffer>();

  constructor(private readonly e: Editor) {
    e.addEventListener("mode", () => {
      for (const buffer of [...this.#hushed]) this.#annotate(buffer, this.list(buffer));
    });
    this.#underlines = e.decorations.layer({ order: 10 });
    this.#notes = SEVERITIES.map((_, rank) => e.decorations.layer({ order: 10.5 - rank / 10 }));
    e.faces.define("diagnostic.unnecessary", { dim: true });
    e.faces.define("diagnostic.deprecated", { strike: true });
    SEVERITIES.forEach(({ name, color }, rank) => {
      e.faces.define(`diagnostic.${name}`, { fg: color });
      e.faces.define(`diagnostic.underline.${name}`, { undercurl: true, underlineColor: color });
      if (!e.has("status")) return;
      e.status.add(`diagnostics.${name}`, {
        order: 40 + rank,
        face: `diagnostic.${name}`,
        text: ({ buffer }) => this.#counts.get(buffer)?.[rank],
      });
    });
  }

  /** A buffer's diagnostics, where they are now and in order. */
  list(buffer: Buffer, lines?: LineRange): Mark[] {
    return this.#underlines.list(buffer, lines) as Mark[];
  }

  replace(buffer: Buffer, isOld: (marked: Marked) => boolean, fresh: readonly Mark[]): void {
    const before = this.list(buffer), kept = before.filter(({ data }) => !isOld(data));
    const placed = fresh.map(({ data, ...range }) => (
      { ...within(buffer.text, range), data, face: faceOf(data.diagnostic) }
    ));
    const all = [...kept, ...placed].sort((a, b) => rankOf(b.data) - rankOf(a.data));
    this.#underlines.replace(buffer, all);
    this.#annotate(buffer, all);
    const ranks = Map.groupBy(all, ({ data }) => rankOf(data));
    this.#counts.set(
      buffer,
      SEVERITIES.map(({ letter }, rank) =>
        ranks.has(rank) ? letter + ranks.get(rank)!.length : undefined
      ),
    );
  }

  /** A line is wrong for as long as it is half typed, and to say so at the cursor only distracts. */
  #annotate(buffer: Buffer, marks: readonly Mark[]): void {
    const { e } = this, lines = Map.groupBy(marks, ({ from }) => from.line);
    const typed = e.mode === "insert" && e.buffer === buffer ? e.cursor.line : -1;
    if (lines.has(typed)) this.#hushed.add(buffer);
    else this.#hushed.delete(buffer);
    const notes = lines.values().map(noteOf)
      .map((it) => it.from.line === typed ? { ...it, after: undefined } : it);
    const ranks = Map.groupBy(notes, ({ data }) => data);
    this.#notes.forEach((layer, rank) => layer.replace(buffer, ranks.get(rank) ?? []));
  }
}
