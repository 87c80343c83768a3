// Turns the declaration of a motion, a text object, an operator or a command into a command.
import {
  type Call,
  compare,
  type Dispose,
  type Editor,
  Failure,
  isTask,
  type Position,
  type Run,
  type Task,
  type Text,
} from "../../../../core/mod.ts";
import { noteFoldEntry, onChar, Walker } from "../../../text/mod.ts";
import type {
  Extent,
  MotionContext,
  MotionSpec,
  Prefix,
  Target,
  TextObjectSpec,
  ViCommandSpec,
  ViSpec,
} from "../api.ts";
import { goalOf, keepOnChar, noteJump, place } from "../cursor.ts";
import { cursorColumn, isVirtual, overhang } from "../virtual.ts";
import defer * as several from "./cursors.ts";
import { LineUndo } from "./line-undo.ts";
import { type BuiltInOperator, Operators } from "./operators.ts";
import { Prefixes } from "./prefix.ts";
import { Repeater } from "./repeater.ts";
import { Visual } from "./visual.ts";

/** A built-in command, which is also told how it was called and can decide what `.` repeats. */
export interface BuiltInCommand extends Omit<ViCommandSpec, "run" | "repeat" | "once"> {
  readonly once?: boolean | (() => boolean);
  /** With `"always"`, `.` repeats it even if it fails. With `"manual"`, it tells the repeater. */
  readonly repeat?: boolean | "always" | "manual";
  run(prefix: Prefix, call: Call): unknown;
}

export class Grammar {
  readonly prefixes: Prefixes;
  readonly repeater: Repeater;
  readonly visual: Visual;
  readonly operators: Operators;
  readonly lineUndo: LineUndo;
  /** Insert mode waits for one command, so the cursor may rest at the end of a line. */
  resuming = false;
  /** There is one once a command has met several cursors. */
  cursors: InstanceType<typeof several.Cursors> | undefined;
  /** Commands act at the main cursor alone, as under `:normal`. */
  alone = false;
  /** Takes the running insertion out of the inserter, until the result is called. */
  suspendTyping = (): (() => void) | undefined => undefined;
  #settledCursor: Position | undefined;
  #settledText: Text | undefined;

  constructor(readonly e: Editor) {
    e.modes.define("normal", { doc: "Keys are commands.", cursor: "block", tabEnd: true });
    this.prefixes = new Prefixes(e);
    this.repeater = new Repeater(e, this.prefixes, this);
    this.visual = new Visual(e);
    this.lineUndo = new LineUndo(e);
    this.operators = new Operators(this);
    e.addEventListener("cursormove", () => this.settle());
    e.addEventListener("afterkey", () => this.settle());
  }

  /** Keeps the cursor on a character in normal mode. */
  settle(): void {
    const { e } = this;
    if (e.mode === "visual") this.visual.coverFolds();
    if (e.mode !== "normal" || this.resuming) return;
    if (e.cursor !== this.#settledCursor || e.buffer.text !== this.#settledText) keepOnChar(e);
    this.#settledCursor = e.cursor;
    this.#settledText = e.buffer.text;
  }

  /** Lets other commands run in the middle of one, which goes on when the result is called. */
  putAside(): () => void {
    const { operators, repeater, prefixes } = this;
    const { waiting } = operators, { current } = repeater, { shown } = prefixes;
    operators.waiting = repeater.current = undefined;
    prefixes.shown = "";
    return () => {
      operators.waiting = waiting;
      repeater.current = current;
      prefixes.shown = shown;
    };
  }

  /** Runs a command at each cursor. Inside that there is just one, so commands can call commands. */
  readonly atEach = (call: Call, run: Run): unknown =>
    this.e.window.hasOtherCursors && !this.alone ? this.#cursors().atEach(run, call) : run(call);

  /** The same for an edit that reads no keys. */
  nowAtEach(edit: () => void): void {
    const result = this.atEach({ keys: [], args: [] }, edit);
    if (isTask(result)) this.e.keys.start(result);
  }

  #cursors(): InstanceType<typeof several.Cursors> {
    return this.cursors ??= new several.Cursors(this);
  }

  #around(once: BuiltInCommand["once"]): typeof this.atEach {
    if (!once) return this.atEach;
    return (call, run) => {
      if (!this.e.window.hasOtherCursors || this.alone) return run(call);
      return once === true || once() ? this.#cursors().once(run, call) : this.atEach(call, run);
    };
  }

  /** Runs a task, and settles the cursor however that ends. */
  *#settling<T>(task: Task<T>): Task<T> {
    try {
      return yield* task;
    } finally {
      this.settle();
    }
  }

  defineMotion(user: Editor, name: string, spec: MotionSpec, modes = MOTION_MODES): Dispose {
    requireFunction(name, "move", spec);
    return this.#define(user, name, spec, modes, (call) => {
      const context = this.#context();
      return this.#then(
        call,
        spec.move(context),
        (target) => this.#move(name, spec, target, context),
      );
    });
  }

  defineTextObject(user: Editor, name: string, spec: TextObjectSpec): Dispose {
    requireFunction(name, "select", spec);
    return this.#define(user, name, spec, ["visual", "operator"], (call) => {
      const { selected } = this.visual,
        grows = selected && compare(selected.anchor, selected.cursor) !== 0;
      if (spec.jump && !grows) noteJump(this.e);
      return this.#then(call, spec.select(this.#context()), (extent) => this.#select(extent));
    });
  }

  defineOperator(user: Editor, name: string, spec: BuiltInOperator): Dispose {
    requireFunction(name, "run", spec);
    const modes = spec.modes ?? ["normal", "visual"];
    return this.#define(user, name, spec, modes, (call) => this.operators.run(name, spec, call));
  }

  defineCommand(user: Editor, name: string, spec: BuiltInCommand): Dispose {
    requireFunction(name, "run", spec);
    const run = (call: Call) => this.#command(name, spec, call);
    return this.#define(user, name, spec, spec.modes ?? "normal", run);
  }

  #define(
    user: Editor,
    name: string,
    { doc, keys = [], once }: ViSpec & Pick<BuiltInCommand, "once">,
    modes: string | readonly string[],
    run: Run,
  ): Dispose {
    const undo = [user.commands.define(name, { doc, run, around: this.#around(once) })];
    for (const each of typeof keys === "string" ? [keys] : keys) {
      undo.push(user.keys.bind(modes, each, name));
    }
    return () => undo.forEach((dispose) => dispose());
  }

  #command(name: string, spec: BuiltInCommand, call: Call): unknown {
    const prefix = this.prefixes.take();
    this.settle();
    if (spec.repeat) {
      return this.repeater.run(name, call, prefix, this.#change(spec, prefix, call));
    }
    const result = spec.run(prefix, call);
    if (isTask(result)) return this.#settling(this.prefixes.showing(call.keys.join(""), result));
    this.settle();
    return result;
  }

  *#change(spec: BuiltInCommand, prefix: Prefix, call: Call): Task {
    const { prefixes, repeater } = this;
    if (spec.repeat === "always") repeater.keep();
    const result = spec.run(prefix, call), isManual = spec.repeat === "manual";
    if (isTask(result)) {
      yield* isManual ? result : prefixes.showing(call.keys.join(""), repeater.finish(result));
    } else if (result instanceof Promise) yield* this.e.keys.wait(result);
    if (!isManual) repeater.keep();
  }

  #context(): MotionContext {
    const { e } = this, { count, counted, register } = this.prefixes.take();
    this.settle();
    return {
      count,
      counted,
      register,
      window: e.window,
      text: e.buffer.text,
      from: e.cursor,
      options: e.options,
      operator: this.operators.waiting?.name,
      selection: e.mode === "visual" ? e.window.selection : undefined,
      goal: () => goalOf(e),
      checkpoint: e.checkpoint,
    };
  }

  /** Passes on a result at once, or when its task has read its keys. */
  #then<T>(call: Call, result: T | Task<T>, next: (result: T) => void): Task | void {
    return isTask(result) ? this.#later(call, result as Task<T>, next) : next(result as T);
  }

  *#later<T>(call: Call, task: Task<T>, next: (result: T) => void): Task {
    next(yield* this.prefixes.showing(call.keys.join(""), this.repeater.finish(task)));
  }

  #move(
    name: string,
    spec: MotionSpec,
    result: Position | Target | undefined,
    { from }: MotionContext,
  ): void {
    if (!result) throw new Failure();
    const target: Target = "position" in result ? result : { position: result };
    const { e } = this, { waiting } = this.operators, { position, goal, exact } = target;
    if (spec.jump && !target.failed) noteJump(e);
    if (waiting && !target.failed) {
      const span = target.span ?? spec.span ?? "exclusive", to = e.buffer.text.clamp(position);
      const virtual = isVirtual(e) ? { anchor: cursorColumn(e), cursor: goal } : undefined;
      // As in Vim, a motion that aims for no column leaves an earlier `$` in force.
      const toEnd = (goal ?? e.window.goal) === Infinity;
      const numbered = spec.numbered ?? spec.jump;
      waiting.reach = { from, to, span, exact, numbered, toEnd, virtual };
      return;
    }
    // With `virtualedit` the goal is also where the cursor is, which a failed `$` must not lose.
    place(
      e,
      position,
      target.failed && goal === Infinity && overhang(e) > 0 ? e.window.goal : goal,
    );
    if (this.resuming && e.mode === "normal") keepOnChar(e);
    // As in Vim, `%` opens no fold while it stays on its line.
    if (!target.failed && (name !== "vi.match" || position.line !== from.line)) {
      noteFoldEntry(e, name);
    }
    this.settle();
    if (target.failed) throw new Failure();
  }

  #select(extent: Extent | undefined): void {
    const { e, visual } = this, { waiting } = this.operators, { text } = e.buffer;
    place(e, visual.selected ? e.cursor : onChar(text, e.cursor));
    if (!extent) throw new Failure();
    const { linewise, inclusive, exact } = extent,
      from = text.clamp(extent.from),
      to = text.clamp(extent.to);
    if (extent.failed) {
      if (visual.selected) e.window.selection = { ...e.window.selection!, anchor: from };
      e.cursor = visual.selected ? to : onChar(text, to);
      throw new Failure();
    }
    if (waiting) {
      waiting.reach = {
        from,
        to,
        exact,
        span: linewise ? "linewise" : inclusive ? "inclusive" : "exclusive",
      };
      return;
    }
    const last = new Walker(text, to);
    if (!linewise && !inclusive && (from.line < to.line || from.col < to.col)) last.previous();
    const kind = linewise ? "line" : visual.selected?.kind === "block" ? "block" : "char";
    visual.select({ kind, anchor: from, cursor: last.position, toEnd: false });
    visual.coverFolds();
  }
}

const MOTION_MODES = ["normal", "visual", "operator"];

function requireFunction<K extends string>(name: string, key: K, spec: Record<K, unknown>): void {
  if (typeof spec?.[key] !== "function") throw new TypeError(`${name} needs a ${key} function`);
}
