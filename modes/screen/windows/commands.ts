// The window commands, with the keys that follow Ctrl-W.
import { type Editor, Failure, type Side, type Window } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import type { Arranger } from "./arranger.ts";
import { neighbour, siblings } from "./geometry.ts";

interface WindowCommand {
  /** In key notation. Each key is one way to run it. */
  readonly keys: string;
  readonly doc: string;
  run(count: number | undefined): unknown;
}

export function windowCommands(e: Editor, arranger: Arranger): Record<string, WindowCommand> {
  const { windows } = e;
  const numbered = (count: number): Window => windows.list()[count - 1] ?? windows.list().at(-1)!;
  const chosen = (count?: number): Window => count ? numbered(count) : e.window;

  const cycle = (step: number) => (count?: number) => {
    const all = windows.list();
    windows.focus(count ? numbered(count) : all.at((all.indexOf(e.window) + step) % all.length)!);
  };
  const go = (side: Side, where: string, keys: string): WindowCommand => ({
    keys,
    doc: `Go to the window ${where}.`,
    run: (count = 1) => windows.focus(neighbour(windows.list(), e.window, side, count)),
  });
  const move = (side: Side, keys: string): WindowCommand => ({
    keys,
    doc: `Move the window to the ${side} edge of the screen.`,
    run() {
      windows.move(e.window, side);
      arranger.balance();
    },
  });
  const grow = (vertical: boolean, sign: number) => (count = 1) =>
    arranger.resize(vertical, arranger.size(vertical) + sign * count);
  const rotate = (down: boolean) => (count = 1) => {
    for (count %= siblings(windows.list(), e.window).length; count > 0; count--) {
      const group = siblings(windows.list(), e.window);
      const [traveller, ...others] = down ? group.reverse() : group;
      for (const other of others) windows.swap(traveller, other);
    }
  };
  /** Runs one of vi's commands in a new window, which goes again if the command fails. */
  const splitAnd = (keys: string) => (count?: number) => {
    const old = e.window;
    arranger.split({}, count);
    if (e.keys.run(keys)) return;
    const made = e.window;
    windows.focus(old);
    arranger.close(made);
    throw new Failure();
  };

  return {
    split: {
      keys: "sS<C-s>",
      doc: "Split the window into two, one above the other. A count is the new one's height.",
      run: (count) => arranger.split({}, count),
    },
    vsplit: {
      keys: "v<C-v>",
      doc: "Split the window into two, side by side. A count is the new one's width.",
      run: (count) => arranger.split({ vertical: true }, count),
    },
    "split-below": {
      keys: "",
      doc: "Open a copy of the window below it, and stay in this one.",
      run: () => void windows.split("bottom"),
    },
    "split-right": {
      keys: "",
      doc: "Open a copy of the window to its right, and stay in this one.",
      run: () => void windows.split("right"),
    },
    new: {
      keys: "n<C-n>",
      doc: "Open a window on a new, empty buffer.",
      run: (count) => arranger.split({}, count, () => e.buffers.create()),
    },
    "split-alternate": {
      keys: "^<C-^>",
      doc: "Open the alternate buffer in a new window.",
      run: splitAnd("<C-^>"),
    },
    "split-file": {
      keys: "f<C-f>",
      doc: "Open the file named under the cursor in a new window.",
      run: splitAnd("gf"),
    },
    "split-tag": {
      keys: "]<C-]>",
      doc: "Go to the tag under the cursor in a new window.",
      run: splitAnd("<C-]>"),
    },
    close: {
      keys: "c",
      doc: "Close the window, or the one numbered by the count. Its buffer stays open.",
      run: (count) => arranger.close(chosen(count)),
    },
    quit: {
      keys: "q<C-q>",
      doc: "Close the window, or quit if it is the last, as :quit does.",
      run: (count) => windows.all().length > 1 ? arranger.close(chosen(count)) : e.ex.task("quit"),
    },
    only: {
      keys: "o<C-o>",
      doc: "Close all other windows. Their buffers stay open.",
      run(count) {
        windows.focus(chosen(count));
        for (const window of windows.list()) if (window !== e.window) arranger.close(window);
      },
    },
    next: {
      keys: "w<C-w>",
      doc: "Go to the next window, or to the one numbered by the count.",
      run: cycle(1),
    },
    previous: {
      keys: "W",
      doc: "Go to the window before, or to the one numbered by the count.",
      run: cycle(-1),
    },
    back: {
      keys: "p<C-p>",
      doc: "Go back to the window that was current before.",
      run() {
        if (!windows.previous) throw new Failure();
        windows.focus(windows.previous);
      },
    },
    first: {
      keys: "t<C-t>",
      doc: "Go to the first window.",
      run: () => windows.focus(numbered(1)),
    },
    last: {
      keys: "b<C-b>",
      doc: "Go to the last window.",
      run: () => windows.focus(numbered(Infinity)),
    },
    left: go("left", "on the left", "h<C-h><Left><BS>"),
    down: go("bottom", "below", "j<C-j><Down>"),
    up: go("top", "above", "k<C-k><Up>"),
    right: go("right", "on the right", "l<C-l><Right>"),
    "move-left": move("left", "H"),
    "move-down": move("bottom", "J"),
    "move-up": move("top", "K"),
    "move-right": move("right", "L"),
    exchange: {
      keys: "x<C-x>",
      doc: "Exchange the window with the next in its row or column, or with the count's.",
      run(count) {
        const group = siblings(windows.list(), e.window), index = group.indexOf(e.window);
        const other = count ? group[count - 1] : group[index + 1] ?? group[index - 1];
        if (!other) throw new Failure();
        windows.swap(e.window, other);
        windows.focus(other);
      },
    },
    rotate: {
      keys: "r<C-r>",
      doc: "Rotate the windows of a column down, or of a row to the right.",
      run: rotate(true),
    },
    "rotate-back": {
      keys: "R",
      doc: "Rotate the windows of a column up, or of a row to the left.",
      run: rotate(false),
    },
    equalize: { keys: "=", doc: "Make all windows the same size.", run: () => windows.equalize() },
    taller: { keys: "+", doc: "Make the window taller.", run: grow(false, 1) },
    shorter: { keys: "-", doc: "Make the window shorter.", run: grow(false, -1) },
    wider: { keys: ">", doc: "Make the window wider.", run: grow(true, 1) },
    narrower: { keys: "<lt>", doc: "Make the window narrower.", run: grow(true, -1) },
    height: {
      keys: "_<C-_>",
      doc: "Make the window as tall as the count, or as it can be.",
      run: (count) => arranger.resize(false, count),
    },
    width: {
      keys: "|",
      doc: "Make the window as wide as the count, or as it can be.",
      run: (count) => arranger.resize(true, count),
    },
  };
}
