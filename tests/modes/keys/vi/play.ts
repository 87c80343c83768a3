// Plays a case as the recorded ones were made: keys on a text, then the text with the cursor in it.
import buffers from "../../../../modes/files/buffers/mod.ts";
import completion from "../../../../modes/editing/completion/mod.ts";
import digraphs from "../../../../modes/editing/digraphs/mod.ts";
import ex from "../../../../modes/editing/ex/mod.ts";
import marks from "../../../../modes/editing/marks/mod.ts";
import prompt from "../../../../modes/editing/prompt/mod.ts";
import registers from "../../../../modes/editing/registers/mod.ts";
import search from "../../../../modes/editing/search/mod.ts";
import cmdwin from "../../../../modes/keys/cmdwin/mod.ts";
import vi from "../../../../modes/keys/vi/mod.ts";
import folds from "../../../../modes/screen/folds/mod.ts";
import windows from "../../../../modes/screen/windows/mod.ts";
import { launch } from "../../../support/editor.ts";

export interface Case {
  readonly text: string;
  /** In Vim's notation. */
  readonly keys: string;
}

export interface Recorded extends Case {
  readonly group?: string;
  /** The text afterwards, with ‸ at the cursor. */
  readonly want: string;
}

export const SHOW_CURSOR = "<Esc><Esc>i‸<Esc>";
/** The window of an 80 by 24 terminal. */
export const WINDOW: [width: number, height: number] = [80, 22];

/** Only what the cases need, since launching takes longer than playing. */
const plugins = [
  registers,
  marks,
  prompt,
  search,
  ex,
  digraphs,
  completion,
  vi,
  cmdwin,
  windows,
  buffers,
  folds,
];

type Launched = ReturnType<typeof launch>;

export const start = (text: string): Launched =>
  launch({ text, plugins, batch: true, size: WINDOW });

/** An unexpected error, which has a stack, is part of the result. */
function finish(editor: Launched, keys: string): string {
  editor.type(keys + SHOW_CURSOR);
  const crash = editor.e.messages.find((message) => message.text.includes("\n    at "));
  return editor.text() + (crash?.text ?? "");
}

/** Plays a case in an editor of its own. */
export function play({ text, keys }: Case): string {
  return finish(start(text), keys);
}

/** Plays many cases in one editor, which is ten times as quick. */
export class Player {
  #editor = start("");
  readonly #changed = new Set<string>();

  constructor() {
    this.#editor.e.addEventListener("option", ({ name }) => this.#changed.add(name));
  }

  /** A little survives from case to case, such as the last `f`, so a surprise is played again alone. */
  play(given: Case, expected: string | undefined): string {
    this.#reset(given.text);
    const result = finish(this.#editor, given.keys);
    return result === expected ? result : play(given);
  }

  #reset(text: string): void {
    const { e, core, system } = this.#editor, old = e.buffer;
    e.keys.cancel();
    core.messages.length = 0;
    e.vi.lastChange = undefined;
    for (const plugin of [registers, marks, search]) {
      e.plugins.load(`plugin ${plugins.indexOf(plugin)}`);
    }
    for (const { mode, keys } of e.keys.maps()) e.keys.unmap(mode, keys);
    for (const name of this.#changed) e.options.set(name, e.options.find(name)!.default);
    this.#changed.clear();
    e.ex("abclear");
    for (const name of e.prompt.histories()) e.prompt.history(name).length = 0;
    e.buffers.close(old);
    system.put("file.txt", text);
    e.window.show(e.buffers.open("file.txt"));
    e.mode = "normal";
  }
}

export function readCases(name: string): Recorded[] {
  const lines = Deno.readTextFileSync(new URL(name, import.meta.url)).split("\n");
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}
