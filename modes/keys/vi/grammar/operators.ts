// Running an operator: on the selection, or on what the next motion or text object covers.
import {
  type Call,
  charStart,
  compare,
  type Editor,
  Failure,
  isTask,
  type Key,
  pos,
  type Position,
  type Stroke,
  type Task,
  type Text,
} from "../../../../core/mod.ts";
import { firstLinesOfSteps } from "../../../editing/marks/mod.ts";
import { charAt } from "../../../text/mod.ts";
import type { OperatorContext, OperatorSpec, Prefix } from "../api.ts";
import { goalOf, place } from "../cursor.ts";
import { cursorColumn, isVirtual } from "../virtual.ts";
import type { Grammar } from "./grammar.ts";
import { multiplied } from "./prefix.ts";
import type { Covered, Kind, Reach } from "./region.ts";
import defer * as regions from "./region.ts";
import type { Shape } from "./shape.ts";
import defer * as shapes from "./shape.ts";

/** What a built-in operator is given. */
export interface Operation extends OperatorContext, Covered {
  /** The column that `j` and `k` aimed for before; known only without `startofline`. */
  readonly goal: number;
  /** Where the cursor was before. */
  readonly origin: Position;
}

export interface BuiltInOperator extends Omit<OperatorSpec, "run"> {
  readonly modes?: readonly string[];
  /** It takes whole lines, unless it is given a block. */
  readonly keepsBlock?: boolean;
  /** It takes a selection of characters as one of lines. */
  readonly widens?: boolean;
  /** Given one line, it changes the next too. */
  readonly joins?: boolean;
  /** Reads what it needs while the selection still shows. `undefined` cancels it. */
  argument?(): Task<string | undefined>;
  run(operation: Operation, argument: string): unknown;
}

/** What was typed after an operator. */
interface Choice {
  readonly count: number | undefined;
  readonly force: Kind | undefined;
  run(): Task<unknown>;
}

const FORCES: Record<Key, Kind> = { "v": "char", "V": "line", "<C-v>": "block" };

export class Operators {
  /** The operator whose motion is running. */
  waiting: { readonly name: string; reach?: Reach } | undefined;
  private readonly e: Editor;

  constructor(private readonly grammar: Grammar) {
    this.e = grammar.e;
    this.e.modes.define("operator", {
      doc: "An operator waits for a motion or a text object.",
      label: "NORMAL",
      cursor: "underline",
      tabEnd: true,
    });
  }

  run(name: string, spec: BuiltInOperator, call: Call): Task {
    const { grammar } = this, prefix = grammar.prefixes.take();
    grammar.settle();
    const body = this.#operate(name, spec, call, prefix);
    return grammar.repeater.run(name, call, prefix, body);
  }

  /** Reads a motion or a text object, and gives what it covers. */
  *readRegion(name: string, call: Call, prefix: Prefix): Task<Covered | undefined> {
    const { e } = this, { prefixes, repeater } = this.grammar, { mode } = e, outer = this.waiting;
    const motion = call.args[0], from = e.cursor, take = repeater.current;
    const { window, buffer } = e, { version } = buffer;
    e.mode = "operator";
    try {
      const choice = typeof motion === "string"
        ? this.#named(motion)
        : yield* repeater.ask(() => prefixes.showing(call.keys.join(""), this.#choose(call.keys)));
      if (!choice) return undefined;
      prefixes.pending = take?.replaying ? prefix : multiplied(prefix, choice.count);
      if (take && !take.replaying) take.recording.prefix = prefixes.pending;
      const waiting: typeof this.waiting = this.waiting = { name };
      yield* choice.run();
      const { text, options } = e.buffer, tabstop = options.get("tabstop");
      // An ex command is a motion too, and can do anything.
      const hasLeft = e.window !== window || e.buffer !== buffer;
      if (hasLeft || buffer.version !== version && !isPlace(text, from)) {
        throw new Failure("The motion left the text where the operator began");
      }
      if (waiting.reach && choice.force === "block") {
        this.grammar.visual.remember({
          kind: "block",
          anchor: from,
          cursor: waiting.reach.to,
          toEnd: false,
        });
      }
      const covered = (reach: Reach) =>
        regions.regionOfReach(
          text,
          regions.overFolds(e.window, reach, choice.force),
          choice.force,
          tabstop,
        );
      if (waiting.reach) return covered(waiting.reach);
      // Any other command counts too, by what it selects or by where it leaves the cursor.
      const { selected } = this.grammar.visual;
      if (selected) return regions.regionOfSelection(text, selected, tabstop);
      if (compare(from, e.cursor) === 0) return undefined;
      return covered({ from, to: e.cursor, span: "exclusive" });
    } finally {
      this.waiting = outer;
      prefixes.take();
      e.mode = mode;
    }
  }

  #named(motion: string): Choice {
    return { count: undefined, force: undefined, run: () => this.e.commands.call(motion) };
  }

  *#choose(operatorKeys: readonly Key[]): Task<Choice | undefined> {
    const { prefixes, repeater } = this.grammar;
    let count: number | undefined, force: Kind | undefined;
    for (;;) {
      let stroke: Stroke = yield* this.e.keys.stroke("operator");
      if (stroke.binding?.run === "vi.count") {
        const counted = yield* prefixes.readCount(stroke.keys[0]);
        count = (count ?? 1) * (counted.count ?? 1);
        stroke = counted.stroke;
      }
      const typed = stroke.keys.join("");
      if (repeater.current) repeater.current.recording.typed += typed;
      if (typed === operatorKeys.join("") || typed === operatorKeys.at(-1)) {
        return { ...this.#named("vi.lines"), count, force };
      }
      if (typed === "<Esc>") return undefined;
      if (!Object.hasOwn(FORCES, typed)) return { count, force, run: stroke.run };
      force = FORCES[typed];
    }
  }

  /** The selection, or in a replay one of the size that it had. */
  #selection(linewise: boolean | undefined): Covered | undefined {
    const { e } = this, { visual, repeater } = this.grammar;
    const { recording, replaying } = repeater.current!;
    const { text, options } = e.buffer, tabstop = options.get("tabstop");
    const selected = replaying
      ? recording.shape &&
        shapes.selectShape(
          text,
          e.cursor,
          recording.shape,
          tabstop,
          this.#startColumn(recording.shape),
        )
      : visual.selected;
    if (!selected) return undefined;
    // Vim repeats `v$` back to the line's start. On whole lines that moves only the cursor.
    const { kind, anchor, toEnd } = selected;
    if (replaying && linewise && kind === "char" && toEnd && recording.shape!.lines === 1) {
      if (goalOf(e) > 1) return regions.wholeLines(text, pos(anchor.line), anchor.line);
    }
    if (!replaying) {
      recording.shape = visual.lastShape = shapes.shapeOf(text, selected, tabstop);
      e.mode = "normal";
    }
    return regions.regionOfSelection(text, selected, tabstop, linewise);
  }

  /** As in Vim, characters count from a tab's last cell, unless the cursor aims for a column. */
  #startColumn({ kind }: Shape): number | undefined {
    const { e } = this;
    if (isVirtual(e)) return cursorColumn(e);
    const onTab = charAt(e.buffer.text, e.cursor) === "\t";
    return onTab && kind === "char" && e.window.goal === undefined ? goalOf(e) : undefined;
  }

  /** The cursor that starts a selection is in a tab's first cell, and after `y` aims for that. */
  #columnAtStart(): number | undefined {
    const { e } = this, { selected } = this.grammar.visual;
    const isAtStart = selected?.kind !== "block" && selected &&
      compare(selected.cursor, selected.anchor) < 0;
    return isAtStart && e.window.goal === undefined ? goalOf(e) : undefined;
  }

  *#operate(name: string, spec: BuiltInOperator, call: Call, prefix: Prefix): Task {
    const { e } = this, { repeater, lineUndo, visual } = this.grammar;
    const argument = spec.argument ? yield* repeater.ask(spec.argument) : "";
    if (argument === undefined) return;
    const aim = e.options.get("startofline") ? 0 : goalOf(e), origin = e.cursor;
    if (spec.widens && visual.selected?.kind === "char") visual.widen();
    const kept = spec.repeat === false ? this.#columnAtStart() : undefined;
    const selection = this.#selection(spec.linewise);
    let region = selection ?? (yield* this.readRegion(name, call, prefix));
    if (!region) return;
    const goal = region.toEnd && spec.linewise && !selection ? Infinity : aim;
    const { buffer } = e, { text } = buffer;
    if (spec.linewise && !(spec.keepsBlock && region.columns)) {
      region = {
        ...regions.wholeLines(text, region.start, region.to.line),
        shortened: region.shortened,
      };
    }
    const stays = compare(region.start, origin) === 0;
    place(e, region.start, isVirtual(e) ? region.cells?.left : stays ? kept : undefined);
    const oneLine = region.from.line === region.to.line && !spec.joins;
    if (spec.repeat !== false) {
      repeater.keep();
      this.grammar.cursors?.claim(region);
    }
    const confirmLine = spec.repeat !== false && oneLine ? lineUndo.expect() : undefined;
    lineUndo.paused = !oneLine;
    try {
      const operation = operationOn(e, region, prefix, { visual: !!selection, goal, origin });
      const result = spec.run(operation, argument);
      if (isTask(result)) yield* repeater.finish(result);
      else if (result instanceof Promise) yield* e.keys.wait(result);
    } finally {
      lineUndo.paused = false;
      confirmLine?.();
      const { open } = buffer.history;
      if (open?.cursor === region.start) firstLinesOfSteps.set(open, region.start.line);
    }
  }
}

const isPlace = (text: Text, at: Position): boolean =>
  compare(text.clamp(at), at) === 0 && charStart(text.line(at.line), at.col) === at.col;

function operationOn(
  { buffer }: Editor,
  region: Covered,
  { count, counted, register }: Prefix,
  { visual, goal, origin }: Pick<Operation, "visual" | "goal" | "origin">,
): Operation {
  const { kind, from, to, columns, start, end, cells, toEnd, empty, shortened, forced, numbered } =
    region;
  // Spelled out, since spreading costs more than a small edit does.
  return {
    kind,
    from,
    to,
    columns,
    start,
    end,
    cells,
    toEnd,
    empty,
    shortened,
    forced,
    numbered,
    buffer,
    visual,
    goal,
    origin,
    register,
    count: visual ? count : 1,
    counted: visual && counted,
    ranges: () => regions.rangesOf(buffer.text, region, buffer.options.get("tabstop")),
  };
}
