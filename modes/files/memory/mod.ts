// What e remembers between runs: prompt histories, positions in files, marks, registers and undo.
import type { Editor } from "../../../core/mod.ts";
import type {} from "../../editing/marks/mod.ts";
import defer * as histories from "./histories.ts";
import defer * as marks from "./marks.ts";
import { Notes } from "./notes.ts";
import { noteExit, rememberPositions } from "./positions.ts";
import defer * as registers from "./registers.ts";
import { quietly } from "./storage.ts";
import { rememberUndo } from "./undo.ts";
import defer * as viminfo from "./viminfo.ts";

export { isSecret } from "./storage.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** Keep the histories of commands and searches between runs. */
    savehistory: boolean;
    /** Open a file with the cursor where it last was. */
    saveposition: boolean;
    /** Keep the marks `A` to `Z` between runs. */
    savemarks: boolean;
    /** Keep the registers between runs. */
    saveregisters: boolean;
    /** Keep a file's undo history between runs. */
    undofile: boolean;
  }
}

/** A run that is killed loses about this many milliseconds of all but undo. */
const STORE_EVERY = 30_000;

export default function memory(e: Editor): void {
  e.options.define("savehistory", {
    doc: "Keep the histories of commands and searches between runs.",
    default: true,
  });
  e.options.define("saveposition", {
    doc:
      "Open a file with the cursor where it last was, and set the marks 0 to 9 where runs ended.",
    default: true,
    local: "buffer",
  });
  e.options.define("undofile", {
    doc: "Keep a file's undo history between runs, for as long as nothing else changes the file.",
    default: true,
    short: "udf",
    local: "buffer",
  });
  e.options.define("savemarks", { doc: "Keep the marks A to Z between runs.", default: true });
  e.options.define("saveregisters", { doc: "Keep the registers between runs.", default: true });
  e.defer("viminfo", () => viminfo.defineViminfo(e));
  if (e.launch.batch) return;

  let loaded: Notes | undefined, lastStored = performance.now();
  const notes = () => loaded ??= new Notes(e.files);
  const takeNotes = [rememberPositions(e, notes)];
  const storeUndo = rememberUndo(e);

  // The init file may turn `savehistory` off, and a plugin that is never used needs no history.
  let started = false;
  e.addEventListener("start", () => started = true);
  function onceUsed(follows: "prompt" | "search" | "registers", run: () => unknown): void {
    const atStart = () => e.has(follows) && run();
    e.defer(follows, () => started ? run() : e.addEventListener("start", atStart), { follows });
  }
  onceUsed("prompt", () => takeNotes.push(histories.restoreHistories(e, notes)));
  onceUsed("search", () => histories.restoreSearch(e, notes));
  onceUsed("registers", () => takeNotes.push(registers.restoreRegisters(e)));
  e.addEventListener("recallmarks", () => takeNotes.push(marks.restoreMarks(e, notes)));

  function storeNotes(): void {
    for (const take of takeNotes) take();
    quietly(() => loaded?.store(e.has("prompt") ? e.options.get("history") : Infinity));
    lastStored = performance.now();
  }

  e.addEventListener("idle", () => {
    storeUndo();
    if (performance.now() - lastStored > STORE_EVERY) storeNotes();
  });
  e.addEventListener("quit", () => {
    storeUndo();
    noteExit(e, notes);
    storeNotes();
  });
}
