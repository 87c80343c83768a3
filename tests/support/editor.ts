// An editor in this process, with no Worker and no terminal.
import { Core } from "../../core/core.ts";
import { createEditor } from "../../core/create-editor.ts";
import { parseKeys, type Plugin } from "../../core/mod.ts";
import { Scope } from "../../core/scope.ts";
import defaults from "../../modes/mod.ts";
import { blockIndex } from "../../tools/build/block-index.ts";
import { MemorySystem } from "./memory-system.ts";

export interface Setup {
  /** The content of `file.txt`, which is then opened. */
  text?: string | Uint8Array;
  files?: Record<string, string | Uint8Array>;
  /** The files to open, as on the command line. */
  open?: string[];
  /** Instead of the bundled plugins. */
  plugins?: Plugin[];
  size?: [width: number, height: number];
  batch?: boolean;
  positioned?: boolean;
  restricted?: boolean;
  /** As with `--trust`. */
  trust?: boolean;
  /** Load every plugin at once, as a run from source does. */
  eager?: boolean;
  system?: MemorySystem;
}

let index: ReturnType<typeof blockIndex> | undefined;

export function launch(setup: Setup = {}) {
  const { text, files = {}, plugins = [defaults], size = [80, 24], batch = false } = setup;
  const { system = new MemorySystem(), open = text === undefined ? [] : ["file.txt"] } = setup;
  if (text !== undefined) system.put(open[0], text);
  for (const [path, content] of Object.entries(files)) system.put(path, content);
  const paths = open.map((path) => path.startsWith("/") ? path : `${system.folder}/${path}`);
  const core = new Core(system, {
    args: [],
    batch,
    files: paths,
    positioned: !!setup.positioned,
    restricted: !!setup.restricted,
    trusted: setup.trust ? [system.folder, ...paths] : [],
    version: "test",
  }, setup.eager ? undefined : index ??= blockIndex());
  const e = createEditor(core, new Scope("test"));
  core.describe = (error) => `${(error as Error)?.stack ?? error}`;
  core.resize(...size);
  plugins.forEach((plugin, index) => e.plugins.load(`plugin ${index}`, plugin));
  e.window.show(paths.map((path) => e.buffers.open(path))[0] ?? e.buffer);
  e.window.alternate = undefined;
  core.turn(() => e.emit("start", {}));
  if (!batch) { for (const wake of [...core.background]) wake(); }
  core.frame();

  return {
    e,
    core,
    system,
    /** Types keys in Vim's notation, as one burst. */
    type: (keys: string) => core.receive(parseKeys(keys).map((key) => ({ key }))),
    paste: (text: string) => core.receive([{ key: "<Paste>", text }]),
    mouse: (key: string, row: number, column: number) =>
      core.receive([{ key, mouse: { row, column } }]),
    /** Waits for async commands, handlers and `e.keys.wait`. The clock does not move. */
    settle: () => core.perform(() => {}, true),
    text: () => e.buffer.text.toString(),
    /** The text with ‸ at the cursor. */
    marked: () => e.buffer.text.replace(e.cursor, e.cursor, "‸").toString(),
    lastMessage: () => e.messages.at(-1)?.text,
    /** The rows of a fresh frame. */
    screen() {
      core.frame();
      return Array.from({ length: system.frame!.height }, (_, row) => system.frame!.rowText(row));
    },
    styleAt(row: number, column: number) {
      core.frame();
      return system.frame!.styles[row * system.frame!.width + column];
    },
  };
}
