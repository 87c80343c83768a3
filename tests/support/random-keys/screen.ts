// What a terminal shows of the renderer's output, to compare with a redraw from nothing.
import xterm from "@xterm/headless";
import type { Core } from "../../../core/core.ts";
import type { Frame } from "../../../core/view/grid.ts";
import { ENTER } from "../../../term/ansi.ts";
import { Renderer } from "../../../term/renderer.ts";
import type { MemorySystem } from "../memory-system.ts";

class Display {
  readonly #terminal = new xterm.Terminal({ allowProposedApi: true, logLevel: "off" });

  constructor() {
    this.write(ENTER);
  }

  /** The public `write` would wait for a timer each time. */
  write = (text: string) => text && this.#terminal._core.writeSync(text);
  dispose = () => this.#terminal.dispose();

  show({ width, height }: Frame, output: string) {
    this.#terminal.resize(width, height);
    this.write(output);
  }

  /** Each row's text and styles, and then the cursor. */
  picture(): string[] {
    const { rows, cols, buffer: { active }, _core } = this.#terminal, cell = active.getNullCell();
    const picture = Array.from({ length: rows }, (_, row) => {
      const line = active.getLine(row)!;
      let text = "", styles = "", last = "";
      for (let column = 0; column < cols; column++) {
        const char = line.getCell(column, cell)!.getChars() || " ";
        const isBlank = char === " " && !cell.isInverse() && !cell.isUnderline();
        const style = isBlank ? `${cell.getBgColor()}` : `${cell.fg}/${cell.bg}`;
        text += char;
        if (style !== last) styles += ` ${column}:${last = style}`;
      }
      return `${text.trimEnd()} |${styles}`;
    });
    const isHidden = _core.coreService.isCursorHidden;
    return [...picture, isHidden ? "no cursor" : `cursor ${active.cursorY} ${active.cursorX}`];
  }
}

/** Sends all frames and echoes from now on to a terminal. */
export function watchScreen(core: Core, system: MemorySystem) {
  const built = new Display(), fresh = new Display(), renderer = new Renderer(256, true);
  const draw = (frame: Frame) => built.show(system.frame = frame, renderer.render(frame));
  system.draw = draw;
  system.echo = (echo) => built.write(renderer.echo(echo));
  core.frame();
  return {
    /**
     * The first row that a redraw would change, if there is one. Reading a terminal is slow, so
     * unless `isThorough`, that is done only if the renderer has something to send.
     */
    difference(isThorough: boolean): string | undefined {
      let output = "";
      system.draw = (frame) => output += renderer.render(system.frame = frame);
      // Makes each window lay its lines out anew.
      core.decorations.version++;
      core.frame();
      system.draw = draw;
      if (!output && !isThorough) return undefined;
      const frame = system.frame!, shown = built.picture();
      built.show(frame, output);
      fresh.show(frame, new Renderer(256, true).render(frame));
      const wanted = fresh.picture(), row = wanted.findIndex((it, i) => it !== shown[i]);
      return row < 0 ? undefined : `row ${row}\n  shown  ${shown[row]}\n  redraw ${wanted[row]}`;
    },
    dispose: () => [built, fresh].forEach((display) => display.dispose()),
  };
}
