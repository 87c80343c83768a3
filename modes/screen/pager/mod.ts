// Shows what does not fit the message line, over the bottom of the screen and a page at a time.
//
// The pager is never the current mode. It looks at typed keys only, and only once it has been
// drawn, so that macros and keys that were typed ahead act as if it were not there.
import type { Editor, Key, Surface } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import { isPrompting } from "../../editing/prompt/mod.ts";
import defer * as keys from "./keys.ts";
import { Output } from "./output.ts";

/** What closes output that needs no paging. Other keys close it too, and then act as usual. */
const ACKNOWLEDGE = ["<CR>", " "];

function defineMessages(e: Editor): void {
  e.ex.define("mes[sages]", {
    doc: "Show the latest messages again.",
    run() {
      const said = e.messages.filter(({ kind }) => kind !== "output").map(({ text }) => text);
      e.message(said.join("\n") || "No messages", "output");
    },
  });
}

export default function pager(e: Editor): void {
  if (e.has("ex")) e.defer("messages", () => defineMessages(e));
  if (e.launch.batch) return;
  const output = new Output();
  /** How the last frame showed it. */
  let shown: "no" | "whole" | "paged" | "prompted" = "no";
  /** The first row in view. */
  let top = 0;
  /** What is shown outlasts the last key, provided that a prompt is open after it. */
  let staysForPrompt = false;
  let started = false, working = false;

  const pageSize = () => Math.max(1, e.screen.height - 1);

  /** The message line has the last message too, which must not reappear from under the output. */
  const clearLine = () => e.message("");

  function close(): void {
    output.clear();
    shown = "no";
    top = 0;
    clearLine();
  }

  /** Scrolls as far as there is output, and says whether that moved anything. */
  function scroll(by: number): boolean {
    const from = top, { length } = output.rows(e.screen.width, top + by + pageSize());
    top = Math.max(0, Math.min(top + by, length - pageSize()));
    return top !== from;
  }

  e.defer("keys", () => keys.defineKeys(e, { pageSize, scroll, close }));

  function takes(key: Key): boolean {
    const typesText = !!e.modes.find(e.mode)?.fallback && !["normal", "terminal"].includes(e.mode);
    return shown === "paged" || shown === "whole" && !typesText && ACKNOWLEDGE.includes(key);
  }

  // What was said before this plugin loaded is part of start-up.
  for (const message of e.messages) output.add(message, undefined);
  e.addEventListener("start", () => started = true);
  e.addEventListener("progress", () => working = true);
  e.addEventListener("message", (event) => {
    if (!event.defaultPrevented) output.add(event, e.keys.last.key ? e.keys.last : undefined);
  });
  e.addEventListener("keypress", (event) => {
    const { key } = event, binding = takes(key) && e.keys.lookup("pager", [key]).binding;
    if (binding && binding.mode === "pager") {
      event.preventDefault();
      const { run, args = [] } = binding;
      staysForPrompt = false;
      return typeof run === "string" ? e.commands.run(run, ...args) : run({ keys: [key], args });
    }
    // As in Vim, a listing stays in view while the next command is typed.
    staysForPrompt = isPrompting(e) || key === ":" && shown !== "no";
    if (shown === "whole" || shown === "paged") clearLine();
    output.markOld();
    shown = "no";
    top = 0;
  });
  e.addEventListener("afterkey", () => {
    if (!staysForPrompt || !isPrompting(e)) output.dropOld();
  });

  function hint(more: boolean): string {
    if (shown === "whole") return "Press Enter, or go on typing";
    return `-- ${more ? "More" : "End"} --  Space/b: page  j/k: line  g/G: ends  q: close`;
  }

  function draw(screen: Surface): void {
    // A frame in the middle of a command is for its progress. The output comes when it is done.
    if (working) return void (working = false);
    const { width } = screen, prompting = isPrompting(e);
    if (started) output.markSeen();
    shown = "no";
    if (prompting ? output.isEmpty : !output.overflows(width)) return;
    const room = screen.height - (prompting ? e.prompt.height : Math.min(1, screen.height - 1));
    const all = output.rows(width, prompting ? Infinity : top + room + 1);
    const first = Math.max(0, Math.min(prompting ? Infinity : top, all.length - room));
    const rows = all.slice(first, first + room), start = room - rows.length;
    shown = prompting ? "prompted" : all.length > room ? "paged" : "whole";

    const surface = screen.part({ top: start, left: 0, width, height: screen.height });
    surface.clear();
    screen.write(start - 1, 0, "─".repeat(width), "pager.rule");
    rows.forEach(({ text, kind }, row) => surface.write(row, 0, text, `message.${kind}`));
    if (prompting) return;
    const end = surface.write(rows.length, 0, hint(first + room < all.length), "pager.hint");
    if (shown === "paged") surface.setCursor(rows.length, end);
  }

  e.faces.define("pager.rule", { dim: true });
  e.faces.define("pager.hint", { fg: 2, bold: true });
  e.screen.addOverlay({ order: 50, draw });
}
