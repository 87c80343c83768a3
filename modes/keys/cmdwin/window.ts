import {
  type Buffer,
  type Editor,
  Failure,
  Interrupted,
  pos,
  type Position,
  type Task,
  type Window,
} from "../../../core/mod.ts";
import type { Completions, PromptLine } from "../../editing/prompt/mod.ts";

const MODES = ["normal", "insert", "emacs"];

/** What follows a line break must not become a command of its own. */
const asOneLine = (text: string): string => text.replaceAll("\n", "\0");

/** The completions that Tab is going through, and where the last of them ended. */
interface Cycle extends Completions {
  readonly index: number;
  readonly end: Position;
}

/** One opening of the window. Its prompt waits, and with it any command that asked. */
export class HistoryWindow {
  #ended = false;
  #cycle: Cycle | undefined;

  constructor(private readonly e: Editor, private readonly line: PromptLine) {}

  /** Shows the window, and runs the user's commands until it is closed. */
  *run(): Task {
    const { e, line } = this, origin = e.window, { top } = origin;
    const lines = [...e.prompt.history(line.question.history!), line.text];
    const window = e.windows.split("bottom");
    const text = lines.map((each) => `${asOneLine(each)}\n`).join("");
    const buffer = e.buffers.create({ name: "[Command Line]", text, scratch: true });
    const undo = this.#furnish(window, buffer);
    try {
      e.cursor = pos(lines.length - 1, line.cursor);
      while (!this.#ended && e.windows.all().includes(window)) yield* this.#step(window, buffer);
      if (!this.#ended) line.cancel();
    } finally {
      if (e.has("vi")) e.mode = "normal";
      for (const dispose of undo) dispose();
      const others = e.windows.all().filter((each) => each !== window);
      if (others.length === 0) window.show(origin.buffer);
      else if (e.windows.all().includes(window)) e.windows.close(window);
      if (others.includes(origin)) {
        e.windows.focus(origin);
        origin.top = top;
      }
      if (e.buffers.list().includes(buffer)) e.buffers.close(buffer);
    }
  }

  /** Gives the cursor's line to the prompt. */
  finish(submits: boolean): void {
    const { e: { buffer, cursor }, line } = this;
    line.replace(0, line.text.length, buffer.line(cursor.line));
    if (submits) line.submit();
    else line.cursor = cursor.col;
    this.#ended = true;
  }

  complete(): void {
    const { e, line } = this, { buffer, cursor } = e;
    const last = this.#cycle?.end === cursor ? this.#cycle : undefined;
    const found = last ??
      line.question.complete?.(buffer.text.lineSlice(cursor.line, 0, cursor.col));
    if (!found?.items.length) throw new Failure();
    const index = last ? (last.index + 1) % found.items.length : 0;
    e.cursor = buffer.replace(pos(cursor.line, found.from), cursor, asOneLine(found.items[index]));
    this.#cycle = { ...found, index, end: e.cursor };
  }

  #furnish(window: Window, buffer: Buffer): (() => void)[] {
    const { e, line } = this, sign = line.label.trim().slice(-1);
    window.show(buffer);
    e.windows.move(window, "bottom");
    e.windows.resize(window, { height: e.options.get("cmdwinheight") + 1 });
    e.windows.focus(window);
    if (e.options.find("keymap") && e.options.get("keymap") === "emacs") e.mode = "emacs";
    return [
      e.keys.bind(MODES, "<CR>", "cmdwin.accept", { buffer }),
      e.keys.bind(["normal", "insert"], "<C-c>", "cmdwin.resume", { buffer }),
      ...line.question.complete
        ? [e.keys.bind("insert", "<Tab>", "cmdwin.complete", { buffer })]
        : [],
      e.screen.addMargin({
        side: "left",
        size: (each) => Number(each === window),
        draw: (surface, _, rows) =>
          rows.forEach((_, row) => surface.write(row, 0, sign, "separator")),
      }),
    ];
  }

  /** Runs one command. The editor sees a single long one, so its undo step is closed here. */
  *#step(window: Window, buffer: Buffer): Task {
    const { e } = this;
    try {
      const stroke = yield* e.keys.stroke(e.mode);
      yield* stroke.run();
      if (e.windows.all().includes(window) && (e.window !== window || e.buffer !== buffer)) {
        e.windows.focus(window);
        if (e.buffers.list().includes(buffer)) window.show(buffer);
        else return this.#abandon();
        throw new Failure(
          "Leave the command-line window first: Enter runs a line, and :q closes it",
        );
      }
    } catch (error) {
      if (error instanceof Interrupted) throw error;
      e.keys.flush();
      e.report(error);
    }
    if (e.keys.last.typed && !e.modes.find(e.mode)?.holdsUndo) buffer.history.commit();
  }

  #abandon(): void {
    this.line.cancel();
    this.#ended = true;
  }
}
