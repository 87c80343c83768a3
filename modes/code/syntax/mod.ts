// Syntax colours. Frames only read a cache; parsers fill it afterwards, in slices, from a timer.
import { type Buffer, type Editor, Failure, messageOf, type Span } from "../../../core/mod.ts";
import { Delayed } from "../../common/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import type { Language } from "../filetype/mod.ts";
import { Colouring } from "./colouring.ts";
import { Library } from "./library.ts";
import { STYLES } from "./tokens.ts";

export type * from "./api.ts";
export { type Parsed, parsedOf } from "./tree.ts";
export type * from "../filetype/mod.ts";

/** Milliseconds of parsing at a time: the longest that a key should wait. */
const SLICE = 4;
/** Milliseconds between a frame and the parsing that it asked for, for the echo to get out. */
const PAUSE = 2;
/** A larger text is never parsed. */
const LARGEST_TEXT = 32 * 2 ** 20;

interface Entry {
  readonly name: string;
  readonly language: Language;
  /** Missing once its parser has failed. */
  colouring: Colouring | undefined;
}

export default function syntax(e: Editor): void {
  const entries = new Map<Buffer, Entry>();
  const library = new Library(e, (isNested) => {
    if (isNested) entries.forEach(({ colouring }) => colouring?.restart());
    parsing.schedule(0);
  });
  const parsing = new Delayed(e, PAUSE, work);

  function entryOf(buffer: Buffer): Entry | undefined {
    const name = buffer.options.get("filetype");
    const isWanted = name && e.options.get("syntax") && buffer.text.size <= LARGEST_TEXT;
    const language = isWanted && e.has("languages") ? e.languages.find(name) : undefined;
    if (!language) entries.delete(buffer);
    else if (entries.get(buffer)?.language !== language) {
      entries.set(buffer, { name, language, colouring: new Colouring(buffer) });
    }
    return entries.get(buffer);
  }

  /** A grammar can fail on one text, such as one nested too deep. That costs only its colours. */
  function abandon(buffer: Buffer, entry: Entry, error: unknown): void {
    entry.colouring = undefined;
    e.message(`No colours for ${buffer.name}: ${messageOf(error)}`, "warning");
  }

  async function work(): Promise<void> {
    const deadline = performance.now() + SLICE;
    await Promise.all([...entries].map(async ([buffer, entry]) => {
      const { name, language, colouring } = entry;
      const grammar = colouring?.isWaiting && library.get(name, language);
      if (!grammar) return;
      try {
        const elsewhere = grammar.start && colouring.work(grammar.start, deadline);
        if (elsewhere) await elsewhere;
        if (!grammar.start) entry.colouring = undefined;
      } catch (error) {
        if (entry.colouring) abandon(buffer, entry, error);
      }
      if (entry.colouring?.isWaiting) parsing.schedule(0);
    }));
  }

  /** The colours that a line has now. If they are not up to date, a later frame has better ones. */
  function spans(buffer: Buffer, line: number): readonly Span[] | undefined {
    const entry = entryOf(buffer);
    if (!entry?.colouring) return undefined;
    try {
      const spans = entry.colouring.spans(line);
      if (entry.colouring.isWaiting && !library.isLoading(entry.language)) parsing.schedule();
      return spans;
    } catch (error) {
      abandon(buffer, entry, error);
    }
  }

  async function finalSpans(buffer: Buffer, line: number): Promise<readonly Span[]> {
    const entry = entryOf(buffer), colouring = entry?.colouring;
    const start = colouring && (await library.load(entry.name, entry.language)).start;
    if (!start || !buffer.text.hasLine(line)) return [];
    for (colouring.spans(line); colouring.isWaiting; colouring.spans(line)) {
      await colouring.work(start, performance.now() + SLICE);
    }
    return colouring.peek(line) ?? [];
  }

  e.screen.addHighlighter({ order: -50, spans: ({ buffer }, line) => spans(buffer, line) });
  e.addEventListener("change", ({ buffer, change }) => {
    entries.get(buffer)?.colouring?.changed(change);
  });
  // The first file takes over the blank buffer, whose text is then replaced without a change.
  e.addEventListener("open", ({ buffer }) => entries.delete(buffer));
  e.addEventListener("close", ({ buffer }) => entries.delete(buffer));

  for (const [name, style] of Object.entries(STYLES)) e.faces.define(`syntax.${name}`, style);
  e.provide("syntax", () => ({
    spans: (buffer, line) =>
      (buffer.text.hasLine(line) && !e.launch.batch ? spans(buffer, line) : undefined) ?? [],
    finalSpans,
  }));
  e.options.define("syntax", { doc: "Colour the text by its syntax.", default: true });
  if (!e.has("ex")) return;
  e.ex.define("sy[ntax]", {
    doc: "Turn syntax colours on or off. Alone, say whether they are on.",
    argument: "text",
    complete: (start) => ({
      from: 0,
      items: ["on", "off"].filter((word) => word.startsWith(start)),
    }),
    run({ argument }) {
      if (argument === "") return e.message(`syntax ${e.options.get("syntax") ? "on" : "off"}`);
      if (!/^(on|enable|off)$/.test(argument)) {
        throw new Failure(`:syntax takes on or off, not ${argument}`);
      }
      e.options.set("syntax", argument !== "off");
    },
  });
}
