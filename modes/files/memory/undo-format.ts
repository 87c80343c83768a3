// An undo file is two lines of JSON: a header, and the tree.
import { type Change, compare, pos, Text } from "../../../core/mod.ts";
import type { Tree } from "./undo-kept.ts";

const VERSION = 2;

interface Header {
  readonly version: number;
  readonly path: string;
  /** The number of lines and the checksum of the text in the current state. */
  readonly lines: number;
  readonly text: number;
  /** The checksum of the second line: a damaged step would damage the text that it is undone on. */
  readonly steps: number;
}

type Pair = [line: number, col: number];
type StoredChange = [from: Pair, to: Pair, end: Pair, removed: unknown, inserted: unknown, 0 | 1];
type StoredStep = [cursor: Pair, changes: StoredChange[], parent: number, time: number];

interface Body extends Omit<Tree, "states"> {
  /** Oldest first, so that the first is state 1. */
  readonly steps: readonly StoredStep[];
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

export function encode(path: string, text: Text, { states, current, saves }: Tree): string {
  const pair = ({ line, col }: Change["from"]): Pair => [line, col];
  const steps = states.map(({ cursor, changes, parent, time }): StoredStep => [
    pair(cursor),
    joined(changes).map((
      { from, to, end, removed, inserted, linewise },
    ) => [pair(from), pair(to), pair(end), removed, inserted, linewise ? 1 : 0]),
    parent,
    time,
  ]);
  const body = JSON.stringify({ current, saves, steps } satisfies Body);
  const header: Header = {
    version: VERSION,
    path,
    lines: text.lineCount,
    text: text.hash(),
    steps: Text.of(body).hash(),
  };
  return `${JSON.stringify(header)}\n${body}\n`;
}

/** Version 1 held only the steps that led to the text, without their times. */
function fromVersion1(steps: [Pair, StoredChange[]][], time: number): Body {
  const { length } = steps;
  return { current: length, saves: [length], steps: steps.map((step, i) => [...step, i, time]) };
}

/** The tree in a file written at `time`, if it fits this text. It may throw if the file is damaged. */
export function decode(content: string, time: number, path: string, text: Text): Tree | undefined {
  const [first, body] = content.split("\n"), header: Header = JSON.parse(first);
  const fits = [1, VERSION].includes(header.version) && header.path === path &&
    header.lines === text.lineCount && header.text === text.hash() &&
    header.steps === Text.of(body).hash();
  if (!fits) return undefined;
  const stored = JSON.parse(body);
  const { current, saves, steps }: Body = header.version === 1
    ? fromVersion1(stored, time)
    : stored;
  const states = steps.map(([cursor, changes, parent, time], index) => ({
    number: index + 1,
    parent,
    time,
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
  return { states, current, saves };
}
