// Digraphs: names of two characters, which Ctrl-K reads wherever a character is asked for.
import { charOfKey, displayWidth, type Editor, Failure, type Task } from "../../../core/mod.ts";
import type {} from "../ex/mod.ts";
import { lookUp, standardDigraphs } from "./table.ts";

const CELL = 14;

function describe([name, char]: [string, string]): string {
  const code = char.codePointAt(0)!, shown = /\p{C}/u.test(char) ? "" : char;
  return `${name} ${shown}${" ".repeat(Math.max(1, 3 - displayWidth(shown)))}${
    String(code).padEnd(CELL - 6)
  }`;
}

export default function digraphs(e: Editor): void {
  let built: Map<string, string> | undefined;
  const table = () => built ??= standardDigraphs();

  function* read(): Task<string | undefined> {
    const key = yield, first = charOfKey(key);
    if (key === "<Esc>") return undefined;
    if (first === undefined) return key;
    const next = yield, second = charOfKey(next);
    if (next === "<Esc>" || second === undefined) return undefined;
    // A line cannot hold a line feed, so as in Vim that stands for NUL.
    return lookUp(table(), first, second).replace("\n", "\0");
  }

  function list(): void {
    const cells = [...table()].map(describe), rows: string[] = [];
    const across = Math.max(1, Math.floor(e.screen.width / CELL));
    while (cells.length > 0) rows.push(cells.splice(0, across).join("").trimEnd());
    e.message(rows.join("\n"), "output");
  }

  function define(argument: string): void {
    for (const [item, name, code] of argument.matchAll(/(\S\S)\s*(\d+)|\S+/gu)) {
      if (!name || Number(code) > 0x10ffff || /\p{Cs}/u.test(String.fromCodePoint(Number(code)))) {
        throw new Failure(`Expected two characters and a character's decimal code, not ${item}`);
      }
      table().set(name, String.fromCodePoint(Number(code)));
    }
  }

  e.commands.define("digraph.read", {
    doc: "Read two keys, and return the character that they name. A special key gives its name.",
    run: read,
  });
  if (!e.has("ex")) return;
  e.ex.define("dig[raphs]", {
    doc: "List the digraphs that Ctrl-K reads, or add some by their decimal codes: dig sn 9731.",
    bang: true,
    argument: "keys",
    run: ({ argument }) => argument.trim() ? define(argument) : list(),
  });
}
