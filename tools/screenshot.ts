// Takes the README's screenshot of the built binary, with the real git and Deno's language server.
// Usage: deno task screenshot [FILE.svg [THEME]]
import { installServer } from "../tests/support/servers.ts";
import { Home, type Pty, ROOT } from "../tests/support/terminal.ts";
import { toSvg } from "./screenshot/svg.ts";

const SIZE: [number, number] = [116, 35];

const COMMITTED = `export interface Tide {
  readonly metres: number;
}

/** The first tide that floats a boat. */
export function next(tides: Tide[], depth: number) {
  return tides.find((tide) => tide.metres > depth);
}
`;

const EDITED = `export interface Tide {
  readonly time: Date;
  readonly metres: number;
}

/** The first tide that floats a boat. */
export function next(tides: Tide[], draught: number) {
  const depth = draught + margin;
  return tides.find((tide) => tide.metres > depth);
}
`;

const initFile = (theme: string) =>
  `import type { Editor } from "e";

export default function (e: Editor) {
  e.ex("colorscheme ${theme} | set number");
  // A new operator gets counts, motions, visual mode, undo and "." for free.
  e.vi.defineOperator("quote", {
    doc: "Put quotes around the text.",
    keys: "gs",
    run({ buffer, from, to }) {
      buffer.insert(to, '"');
      buffer.insert(from, '"');
    },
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
  ".gitconfig": "[user]\nname = e\nemail = e@example.com\n",
  "tides/deno.json": "{}\n",
  "tides/tides.ts": COMMITTED,
});
for (const args of [["init", "-b", "main"], ["add", "."], ["commit", "-m", "Find the next tide"]]) {
  await home.run(["-C", "tides", ...args], { program: "git" });
}
home.write("tides/tides.ts", EDITED);

const env = {
  ...installServer(home.path, "deno"),
  COLORTERM: "truecolor",
  PS1: "$ ",
  GIT_PAGER: "",
};
const terminal = home.start(["--trust", "tides/tides.ts", "-c", "cd tides"], { size: SIZE, env });
await terminal.shows("Cannot find name");
terminal.type(":botright split ~/.e.ts<CR>:resize 20<CR><C-w>k");
terminal.type(":belowright vertical terminal<CR><C-w>:vertical resize 36<CR>");
await terminal.shows(/\$$/m);
terminal.type("git log --format=%s<CR>");
await terminal.shows("Find the next tide");
terminal.type("git status --short<CR>");
await terminal.shows("M tides.ts");
terminal.type("<C-w>j11Go");
await still(terminal);
terminal.type("buffer.re");
await terminal.shows("replaceLines");
terminal.type("<C-n>");
await still(terminal);
Deno.writeTextFileSync(target, toSvg(terminal));
console.log(`Wrote ${target}`);
