// An undo file is two lines of JSON: a header, and the steps, oldest first.
import { type Change, compare, pos, type Step, Text } from "../../../core/mod.ts";

const VERSION = 1;
/** Only the newest steps that fit in all three limits are kept. */
const MOST_STEPS = 1000;
const MOST_CHANGES = 20_000;
const MOST_TEXT = 500_000;

interface Header {
  readonly version: number;
  readonly path: string;
  /** The number of lines and the checksum of the text that the steps led to. */
  readonly lines: number;
  readonly text: number;
  /** The checksum of the second line: a damaged step would damage the text that it is undone on. */
  readonly steps: number;
}

type Pair = [line: number, col: number];
type StoredChange = [from: Pair, to: Pair, end: Pair, removed: unknown, inserted: unknown, 0 | 1];
type StoredStep = [cursor: Pair, changes: StoredChange[]];

/** The newest steps, as many as are worth storing. The cost is that of those alone. */
export function newestSteps(done: readonly Step[]): Step[] {
  const kept: Step[] = [];
  let count = 0, size = 0;
  for (let index = done.length - 1; index >= 0 && kept.length < MOST_STEPS; index--) {
    const { cursor, changes } = done[index];
    count += changes.length;
    if (count > MOST_CHANGES) break;
    for (const { removed, inserted } of changes) size += removed.size + inserted.size;
    if (size > MOST_TEXT) break;
    // A copy, since the last step may still be gathering changes.
    if (changes.length > 0) kept.push({ cursor, changes: [...changes] });
  }
  return kept.reverse();
}

/** Typing makes a change for each key. This makes one of each run. */
function joined(changes: readonly Change[]): Change[] {
  const runs: Change[] = [];
  for (const change of changes) {
    const last = runs.at(-1), isTyped = !change.linewise && change.removed.isEmpty;
    if (last && !last.linewise && isTyped && compare(last.end, change.from) === 0) {
      const inserted = last.inserted.concat(change.inserted);
      runs[runs.length - 1] = { ...last, inserted, end: change.end };
    } else runs.push(change);
  }
  return runs;
}

export function encode(path: string, text: Text, steps: readonly Step[]): string {
  const pair = ({ line, col }: Change["from"]): Pair => [line, col];
  const body = JSON.stringify(steps.map(({ cursor, changes }): StoredStep => [
    pair(cursor),
    joined(changes).map((
      { from, to, end, removed, inserted, linewise },
    ) => [pair(from), pair(to), pair(end), removed, inserted, linewise ? 1 : 0]),
  ]));
  const header: Header = {
    version: VERSION,
    path,
    lines: text.lineCount,
    text: text.hash(),
    steps: Text.of(body).hash(),
  };
  return `${JSON.stringify(header)}\n${body}\n`;
}

/** The steps in a file, if they led to this text. It may throw if the file is damaged. */
export function decode(content: string, path: string, text: Text): Step[] | undefined {
  const [first, body] = content.split("\n"), header: Header = JSON.parse(first);
  const fits = header.version === VERSION && header.path === path &&
    header.lines === text.lineCount && header.text === text.hash() &&
    header.steps === Text.of(body).hash();
  if (!fits) return undefined;
  return (JSON.parse(body) as StoredStep[]).map(([cursor, changes]) => ({
    cursor: pos(...cursor),
    changes: changes.map(([from, to, end, removed, inserted, linewise]) => ({
      from: pos(...from),
      to: pos(...to),
      end: pos(...end),
      removed: Text.fromJSON(removed),
      inserted: Text.fromJSON(inserted),
      linewise: linewise === 1,
    })),
  }));
}
