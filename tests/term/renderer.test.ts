import { assert, assertEquals } from "@std/assert";
import xterm from "@xterm/headless";
import fc from "fast-check";
import { Frame } from "../../core/view/grid.ts";
import { ENTER } from "../../term/ansi.ts";
import { colorDepth, styleSequence } from "../../term/colors.ts";
import { Renderer } from "../../term/renderer.ts";

const STYLES = [{}, { fg: 1 }, { bg: 4 }];

Deno.test("after any series of frames, a terminal shows the last", async () => {
  const cell = fc.tuple(
    fc.nat(2),
    fc.nat(6),
    fc.constantFrom("a", " ", "漢", "é"),
    fc.constantFrom(...STYLES),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(cell, { maxLength: 20 }), { maxLength: 5 }),
      async (frames) => {
        const terminal = new xterm.Terminal({ cols: 8, rows: 3, allowProposedApi: true });
        const renderer = new Renderer(256, true);
        for (const cells of frames) {
          const frame = new Frame(8, 3, STYLES[0]);
          for (const [row, column, char, style] of cells) {
            frame.put(
              row,
              column,
              char,
              char === "漢" ? 2 : 1,
              style,
            );
          }
          await new Promise<void>((done) => terminal.write(ENTER + renderer.render(frame), done));
          frame.chars.forEach((char, at) => {
            const shown = terminal.buffer.active.getLine(at >> 3)!.getCell(at & 7)!;
            if (char !== "") {
              assertEquals([shown.getChars() || " ", shown.getBgColor()], [
                char,
                frame.styles[at].bg ?? -1,
              ]);
            }
          });
        }
        terminal.dispose();
      },
    ),
    { seed: 10, numRuns: 60 },
  );
});

Deno.test("only what changed is sent", () => {
  const renderer = new Renderer(256, true),
    frameWith = (char: string) => {
      const frame = new Frame(80, 24, STYLES[0]);
      frame.chars.fill("x")[100] = char;
      return frame;
    };
  renderer.render(frameWith("a"));
  assertEquals(renderer.render(frameWith("a")), "");
  const sent = renderer.render(frameWith("b"));
  assert(sent.includes("b") && !sent.includes("x"), sent);
});

Deno.test("colours are brought down to what the terminal has", () => {
  const environments = [{ TERM: "xterm", COLORTERM: "truecolor" }, { TERM: "tmux-256color" }, {
    TERM: "linux",
  }, { TERM: "xterm", NO_COLOR: "1" }];
  assertEquals(
    environments.map((env) => styleSequence({ fg: "#ff5f5f", bold: true }, colorDepth(env))),
    ["\x1b[0;1;38;2;255;95;95m", "\x1b[0;1;38;5;203m", "\x1b[0;1;91m", "\x1b[0;1m"],
  );
});

Deno.test("an echo moves the rest of its line on, and the next frame builds on that", async () => {
  const terminal = new xterm.Terminal({ cols: 8, rows: 1, allowProposedApi: true });
  const renderer = new Renderer(256, true);
  const frameOf = (text: string, column: number) => {
    const frame = new Frame(8, 1, STYLES[0]);
    frame.putRun(0, 0, text, STYLES[1]);
    frame.cursor = { row: 0, column };
    return frame;
  };
  const after = async (sent: string) => {
    await new Promise<void>((done) => terminal.write(sent, done));
    const screen = terminal.buffer.active;
    return [screen.getLine(0)!.translateToString().trimEnd(), screen.cursorX];
  };
  await after(renderer.render(frameOf("acd  |", 1)));
  assertEquals(await after(renderer.echo({ char: "b", tail: "cd" })), ["abcd |", 2]);
  assertEquals(renderer.echo({ char: "x", tail: "other" }), "");
  assertEquals(await after(renderer.render(frameOf("acd  |", 1))), ["acd  |", 1]);
  renderer.forget();
  assertEquals(renderer.echo({ char: "b", tail: "cd" }), "");
  terminal.dispose();
});
