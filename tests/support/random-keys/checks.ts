// What must hold whatever was typed. Each check gives what is wrong, if anything is.
import { type Buffer, charStart, type Window } from "../../../core/mod.ts";
import { uriOf } from "../../../modes/code/lsp/protocol/uri.ts";
import { launch } from "../editor.ts";
import type { World } from "./world.ts";

function isInsideCharacter({ buffer, cursor: { line, col } }: Window): boolean {
  const text = buffer.text.line(line);
  return col < text.length && charStart(text, col) !== col;
}

/** Typing may join an accent to the letter before the cursor, but nothing may part two surrogates. */
function partsCodePoint(window: Window): boolean {
  return [window, ...window.otherCursors()]
    .flatMap((it) => ["cursor" in it ? it.cursor : it.position, it.selection?.anchor ?? []].flat())
    .some(({ line, col }) => window.buffer.text.line(line).codePointAt(col - 1)! > 0xffff);
}

export function checkText({ e }: World): string | undefined {
  if (!e.buffer.text.toString().isWellFormed()) return "text: it has half a character";
  if (e.mode === "normal" && isInsideCharacter(e.window)) return "cursor: it is inside a character";
  if (e.windows.all().some(partsCodePoint)) return "cursors: one is inside a code point";
}

/** Once the editor has been left alone, the language server has each text as it is. */
export function checkServer({ e, runs }: World): string | undefined {
  const run = runs.findLast(({ hasEnded }) => !hasEnded);
  for (const { path, name, text } of e.buffers.list()) {
    const mirror = path && run?.mirror[uriOf(path)];
    if (mirror && mirror !== text.toString().replaceAll("\r", " ")) {
      return `server: it has another text of ${name}`;
    }
  }
}

/** After a crash, the next run would get every unsaved file back. */
export function checkJournals({ e, system }: World): string | undefined {
  const { journal } = launch({ system: system.restarted(), plugins: [], batch: true }).e;
  for (const { path, name, text, modified, history } of e.buffers.list()) {
    if (!path || !modified || history.current === 0) continue;
    const found = journal.list(path).map((entry) => journal.recover(entry).text.toString());
    if (!found.includes(text.toString())) return `journal: none has the text of ${name}`;
  }
}

export function checkUndo({ e }: World, firstTexts: Map<Buffer, string>): string | undefined {
  for (const [buffer, first] of firstTexts) {
    if (!e.buffers.get(buffer.id)) continue;
    const { history, name } = buffer, { current } = history, last = buffer.text.toString();
    buffer.options.set("modifiable", true);
    history.goTo(0);
    if (buffer.text.toString() !== first) return `undo: ${name} lacks its first text`;
    history.goTo(current);
    if (buffer.text.toString() !== last) return `redo: ${name} lacks its last text`;
  }
}
