// Takes the README's screenshot of the built binary.
// Usage: deno task screenshot [FILE.svg [THEME]]
import { Home, type Pty, ROOT } from "../tests/support/terminal.ts";
import { toSvg } from "./screenshot/svg.ts";

const SIZE: [number, number] = [132, 32];
const SOURCE = "modes/keys/vi/objects/words.ts";

const initFile = (theme: string) =>
  `import type { Editor } from "e";

export default function (e: Editor) {
  e.ex("colorscheme ${theme}");
  e.ex("set number cursorline linebreak");

  // A new operator gets counts, motions,
  // visual mode, undo and "." for free.
  e.vi.defineOperator("quote", {
    doc: "Put quotes around the text.",
    keys: "gs",
    run({ buffer, from, to }) {
      buffer.insert(to, '"');
      buffer.insert(from, '"');
    },
  });

  e.addEventListener("save", ({ path }) => {
    e.message(\`Saved \${path}\`);
  });
}
`;

/** Waits until the editor has stopped drawing. */
async function still(terminal: Pty): Promise<void> {
  for (let seen = -1; seen < terminal.output.length;) {
    seen = terminal.output.length;
    await new Promise((done) => setTimeout(done, 500));
  }
}

const [target = `${ROOT}/docs/screenshot.svg`, theme = "dark"] = Deno.args;
await using home = new Home({
  ".e.ts": initFile(theme),
  [SOURCE]: Deno.readTextFileSync(`${ROOT}/${SOURCE}`),
});
const terminal = home.start([SOURCE], { size: SIZE, env: { COLORTERM: "truecolor" } });
await terminal.shows(SOURCE);
terminal.type("33Gzt20j:vsplit .e.ts<CR>:vertical resize 49<CR>/\\<lt>from\\><CR>n$F)");
await terminal.shows("defineOperator");
await still(terminal);
Deno.writeTextFileSync(target, toSvg(terminal));
console.log(`Wrote ${target}`);
