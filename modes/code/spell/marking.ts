// Marks the misspelt words on screen. A frame only notes its lines, and a timer checks them.
import {
  type Buffer,
  type Editor,
  messageOf,
  pos,
  type Span,
  type Text,
} from "../../../core/mod.ts";
import type { Checker } from "./checker.ts";

/** Milliseconds between a frame and the checking that it asked for, for the echo to get out. */
const PAUSE = 10;
/** Milliseconds of checking at a time. */
const SLICE = 4;

const NO_COLOURS: readonly Span[] = [];

/** The lines of one version of a text that have been checked, and the colours that each had. */
interface Checked {
  readonly text: Text;
  readonly lines: Map<number, readonly Span[]>;
}

/** Gives a function that has everything checked again. */
export function markMistakes(e: Editor, checker: Checker): () => void {
  // It has no face, since `spell` belongs to a window. It only moves the marks with the text.
  const marks = e.decorations.layer();
  const wanted = new Map<Buffer, Set<number>>();
  let checked = new WeakMap<Buffer, Checked>(), failed = new Set<string>(), isScheduled = false;

  function coloursOf(buffer: Buffer, line: number): readonly Span[] {
    const spans = checker.isColoured(buffer) ? e.syntax.spans(buffer, line) : NO_COLOURS;
    return spans.length > 0 ? spans : NO_COLOURS;
  }

  function checkedIn(buffer: Buffer): Checked["lines"] {
    const { text } = buffer;
    if (checked.get(buffer)?.text !== text) checked.set(buffer, { text, lines: new Map() });
    return checked.get(buffer)!.lines;
  }

  /** The frame that follows asks again for the lines that time ran out for. */
  async function check(buffer: Buffer, lines: Set<number>): Promise<void> {
    const language = buffer.options.get("spelllang");
    const speller = await checker.speller(buffer).catch((error) => {
      failed.add(language);
      e.message(messageOf(error), "error");
    });
    const deadline = performance.now() + SLICE;
    if (!e.windows.list().some((window) => window.buffer === buffer)) return;
    for (const line of lines) {
      if (!speller || performance.now() > deadline) return;
      if (!buffer.text.hasLine(line)) continue;
      const colours = coloursOf(buffer, line);
      const ranges = checker.inLine(speller, buffer, line, colours)
        .map(({ from, to }) => ({ from: pos(line, from), to: pos(line, to) }));
      marks.replace(buffer, ranges, { start: line, end: line + 1 });
      checkedIn(buffer).set(line, colours);
    }
  }

  async function checkWanted(): Promise<void> {
    const work = [...wanted];
    wanted.clear();
    try {
      for (const [buffer, lines] of work) await check(buffer, lines);
    } finally {
      isScheduled = false;
    }
  }

  e.faces.define("spell.bad", { undercurl: true, underlineColor: 1 });
  e.screen.addHighlighter({
    spans(window, line) {
      const { buffer, cursor } = window;
      if (!window.options.get("spell") || failed.has(buffer.options.get("spelllang"))) return;
      if (checkedIn(buffer).get(line) !== coloursOf(buffer, line)) {
        wanted.getOrInsert(buffer, new Set()).add(line);
        if (!isScheduled) e.after(PAUSE, checkWanted);
        isScheduled = true;
      }
      // A word is not wrong while it is being typed.
      const typedTo = window === e.window && cursor.line === line && e.mode !== "normal"
        ? cursor.col
        : -1;
      return marks.list(buffer, { start: line, end: line + 1 })
        .filter(({ from, to }) => from.line === to.line && to.col !== typedTo)
        .map(({ from, to }) => ({ from: from.col, to: to.col, face: "spell.bad" }));
    },
  });
  return () => {
    checked = new WeakMap();
    failed = new Set();
  };
}
