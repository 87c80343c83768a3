// Which line of an edited text was which line of the original: for buffers whose lines stand for
// things, such as files. It is worked out from the undo steps, so it costs nothing while typing.
import type { Change, Step } from "../../core/mod.ts";

export interface FollowedLine {
  text: string;
  /** Its index in the original. A new line has none, and no two lines have the same. */
  origin?: number;
  /** All of its text was deleted at some time, as `cc` does. */
  wasEmptied?: boolean;
  /** Another line's text was joined to it. */
  wasJoined?: boolean;
}

/** Lines by their text, to be taken one at a time. */
class Pile {
  readonly #byText = new Map<string, FollowedLine[]>();

  constructor(
    lines: readonly FollowedLine[] = [],
    private readonly textOf = (line: FollowedLine) => line.text,
  ) {
    for (const line of lines.toReversed()) this.add(line);
  }

  add(line: FollowedLine): void {
    const text = this.textOf(line);
    if (!this.#byText.get(text)?.push(line)) this.#byText.set(text, [line]);
  }

  take(text: string): FollowedLine | undefined {
    return this.#byText.get(text)?.pop();
  }
}

/** For each new text, the old line that it is, if any. */
function matchOldLines(
  old: FollowedLine[],
  texts: string[],
  linewise: boolean,
  original: readonly string[],
) {
  const pile = new Pile(old), same = texts.map((text) => pile.take(text));
  // As many lines as before were edited where they stand, unless they only changed places.
  if (old.length === texts.length) return same.includes(undefined) ? old : same;
  const others = () => [...new Set(old).difference(new Set(same))];
  // Of the parts of a line, the one that it began as is still that line.
  const restored = new Pile(others(), ({ origin, text }) => original[origin!] ?? text);
  texts.forEach((text, i) => same[i] ??= restored.take(text));
  const edited = others().reverse();
  const isPaired = !linewise || edited.length === same.filter((line) => !line).length;
  return same.map((line, i) => line ?? (isPaired && texts[i] !== "" ? edited.pop() : undefined));
}

function textsAfter(old: FollowedLine[], { from, to, inserted, linewise }: Change): string[] {
  if (linewise) return inserted.isEmpty ? [] : inserted.lines();
  const head = old[0]?.text.slice(0, from.col) ?? "", tail = old.at(-1)?.text.slice(to.col) ?? "";
  return `${head}${inserted}${tail}`.split("\n");
}

/** The lines as they are after some steps. One that is cut and put back elsewhere is still itself. */
export function followLines(original: readonly string[], steps: readonly Step[]): FollowedLine[] {
  // The lines before the last change, and those after it from the end: so near changes are cheap.
  const before: FollowedLine[] = original.map((text, origin) => ({ text, origin }));
  const after: FollowedLine[] = [], cut = new Pile(), added = new Pile();

  function drop(line: FollowedLine): void {
    if (line.origin === undefined) return void (line.text = "\n");
    let copy = added.take(line.text);
    while (copy && copy.text !== line.text) copy = added.take(line.text);
    if (copy) Object.assign(copy, line);
    else cut.add(line);
  }

  function add(text: string): FollowedLine {
    const line = cut.take(text) ?? { text };
    if (line.origin === undefined) added.add(line);
    return line;
  }

  for (const change of steps.flatMap(({ changes }) => changes)) {
    const { from, to, linewise } = change, end = to.line + (linewise ? 0 : 1);
    while (before.length > end) after.push(before.pop()!);
    while (before.length < end && after.length > 0) before.push(after.pop()!);
    const old = before.splice(from.line), texts = textsAfter(old, change);
    const lines = matchOldLines(old, texts, linewise, original), kept = new Set(lines);
    const joins = !linewise && old.length > 1 && from.col > 0 && to.col < old.at(-1)!.text.length;
    for (const line of old) if (!kept.has(line)) drop(line);
    texts.forEach((text, i) => {
      const line = lines[i] ?? add(text);
      line.text = text;
      if (text.trim() === "") line.wasEmptied = true;
      if (joins) line.wasJoined = true;
      before.push(line);
    });
  }
  // A line that was deleted, and then typed again.
  return before.concat(after.reverse()).map((line) =>
    line.origin === undefined && cut.take(line.text) || line
  );
}
