// Opening, closing and sizing windows as the options say.
import { type Buffer, type Editor, Failure, type Side, type Window } from "../../../core/mod.ts";

/** Where a new window goes. What is left out follows the options. */
export interface Placement {
  /** Beside the current window, rather than above or below it. */
  readonly vertical?: boolean;
  /** Below it or to its right. */
  readonly after?: boolean;
  /** At the edge of the screen, along all of it. */
  readonly whole?: boolean;
}

const ROOM_TO_SPLIT = 4;

/** Closes a window. Its buffer goes too if nothing was ever in it. */
export function closeWindow({ windows, buffers }: Editor, window: Window): void {
  const { buffer } = window;
  windows.close(window);
  const isBlank = !buffer.path && !buffer.scratch && buffer.version === 0;
  if (isBlank && !windows.all().some((each) => each.buffer === buffer)) buffers.close(buffer);
}

export class Arranger {
  /** What `:vertical` and the like ask of the command that they are running. */
  asked: Placement = {};

  constructor(private readonly e: Editor) {}

  /** Opens a window and goes to it. If `open` fails, the windows stay as they were. */
  split(placement: Placement, size?: number, open?: () => Buffer): void {
    const { windows, options, window: old } = this.e;
    const { vertical = false, whole, ...rest } = { ...placement, ...this.asked };
    const after = rest.after ?? options.get(vertical ? "splitright" : "splitbelow");
    const side: Side = vertical ? (after ? "right" : "left") : (after ? "bottom" : "top");
    const length = vertical ? "width" : "height";
    if (old.area[length] < ROOM_TO_SPLIT) windows.resize(old, { [length]: ROOM_TO_SPLIT });
    const window = windows.split(side);
    windows.focus(window);
    try {
      if (open) window.show(open());
    } catch (error) {
      windows.focus(old);
      windows.close(window);
      throw error;
    }
    if (whole) windows.move(window, side);
    if (size === undefined) this.balance(length);
    else this.resize(vertical, size);
  }

  /** Opens windows for the buffers after the first, until there are `count` or no more fit. */
  spread(buffers: readonly Buffer[], vertical: boolean, count = buffers.length): void {
    const { e } = this, first = e.window;
    try {
      for (let index = 1; index < count; index++) {
        this.split(
          { vertical, after: true },
          undefined,
          () => buffers[index] ?? e.buffers.create(),
        );
      }
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
    }
    e.windows.focus(first);
    e.windows.equalize();
  }

  close(window: Window): void {
    const { windows } = this.e, { page } = windows;
    const widths = new Map(windows.list().map((each) => [each, each.area.width]));
    closeWindow(this.e, window);
    if (windows.page !== page) return;
    const wasBeside = windows.list().some((each) => each.area.width !== widths.get(each));
    this.balance(wasBeside ? "width" : "height");
  }

  /** As in Vim, a split or a close evens out `only` its own direction. */
  balance(only?: "width" | "height"): void {
    if (this.e.options.get("equalalways")) this.e.windows.equalize(this.e.windows.page, only);
  }

  /** The current window's width, or its height without the status line. */
  size(vertical: boolean): number {
    const { area, textArea } = this.e.window;
    return vertical ? area.width : textArea.height;
  }

  /** Sets that; by default to as much as there is room for. */
  resize(vertical: boolean, size = Number.MAX_SAFE_INTEGER): void {
    const { window, windows } = this.e, margins = window.area.height - window.textArea.height;
    windows.resize(window, vertical ? { width: size } : { height: size + margins });
  }
}
