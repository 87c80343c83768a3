// One buffer's narrowing, from when it begins until it is widened.
import {
  type Buffer,
  type Call,
  compare,
  type Dispose,
  type Editor,
  type Next,
  type Range,
  type Task,
} from "../../../core/mod.ts";
import { type ExCall, wholes } from "../../editing/ex/mod.ts";
import { Part } from "./part.ts";
import { showPart, showWhole } from "./showing.ts";

const named = (prefix: string, names: string) => names.split(/\s+/).map((name) => prefix + name);

/** The commands that are about the file, the buffer or its history, and so run on the whole. */
const ON_THE_WHOLE = [
  "save",
  "undo.pick",
  ...named("vi.", "undo redo older newer"),
  ...named(
    "ex.",
    `write update wq xit exit saveas quit edit enew file undo redo earlier later undolist
     buffer bnext bprevious bdelete bwipeout ls buffers next previous`,
  ),
  ...named(
    "emacs.",
    `undo undo-redo save-buffer write-file revert-buffer kill-buffer find-file switch-to-buffer
     next-buffer previous-buffer`,
  ),
];

/** An ex command's lines, counted in the whole. All of the part stands for all of its own file. */
function widened(part: Part, call: ExCall): ExCall {
  const { range: { start, end }, addresses, argument } = call, { line } = part.range.from;
  const isAll = start === 0 && !part.buffer.text.hasLine(end) && !/^\s*[^+\s]/.test(argument);
  const range = { start: start + line, end: end + line };
  return { ...call, buffer: part.whole, range, addresses: isAll ? 0 : addresses };
}

export class Narrowing {
  readonly part: Part;
  #disposers: Dispose[];
  /** How many commands are running on the whole. */
  #lifted = 0;

  constructor(private readonly e: Editor, whole: Buffer, range: Range, onEnd: () => void) {
    const part = this.part = new Part(e, whole, range), { buffer } = part;
    wholes.set(buffer, whole);
    for (const { name, local } of e.options.list()) {
      if (local === "buffer") part.copyOption(whole, name);
    }
    this.#disposers = [
      onEnd,
      () => part.dispose(),
      e.addEventListener("change", () => part.copyChanges()),
      e.addEventListener("option", ({ buffer: owner, name }) => {
        if (owner === buffer || owner === whole) part.copyOption(owner, name);
      }),
      e.addEventListener("beforesave", (event) => {
        if (event.buffer !== buffer) return;
        event.preventDefault();
        e.message(`This is only a part of ${whole.name}: save that buffer, or :widen`, "error");
      }),
      e.addEventListener("reload", (event) => event.buffer === whole && this.widen()),
      e.addEventListener("close", (event) => {
        if (event.buffer === whole || event.buffer === buffer) this.widen(event.buffer === whole);
      }),
      e.addEventListener("afterkey", () => this.#return(false)),
      ...ON_THE_WHOLE.filter((name) => e.commands.find(name)).map((name) =>
        e.commands.wrap(name, (call, next) => e.buffer === buffer ? this.#lift(call, next) : next())
      ),
    ];
    showPart(e, part);
  }

  widen(closes = true): void {
    const { e, part } = this;
    for (const dispose of this.#disposers.splice(0)) dispose();
    showWhole(e, part);
    if (closes) e.buffers.close(part.buffer);
  }

  *#lift({ keys, args }: Call, next: Next): Task<unknown> {
    const { e, part } = this, given = args[0] as Partial<ExCall> | undefined;
    const own = given?.buffer === part.buffer ? [widened(part, given as ExCall)] : args;
    showWhole(e, part);
    const { cursor } = e, { version } = part.whole;
    this.#lifted++;
    try {
      return yield* next.task({ keys, args: own });
    } finally {
      this.#lifted--;
      this.#return(version !== part.whole.version || compare(cursor, e.cursor) === 0);
    }
  }

  /** Shows the part wherever the whole has come into view, unless something led out of it. */
  #return(stays: boolean): void {
    const { e, part } = this;
    if (this.#lifted > 0 || this.#disposers.length === 0) return;
    const { from, to } = part.range, { line } = e.cursor;
    const isNear = stays || part.holds(e.cursor) || line === from.line && line === to.line;
    if (!part.isOutgrown && (e.buffer !== part.whole || isNear)) return showPart(e, part);
    this.widen();
    e.message("Widened, to show what lies outside the part");
  }
}
