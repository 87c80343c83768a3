// Snippets in VS Code's syntax: those of language servers, and the user's own in the completion menu.
import { type Editor, Failure, pos } from "../../../core/mod.ts";
import {
  type CompletionItem,
  type CompletionRequest,
  plainTypist,
  type Typist,
} from "../../editing/completion/mod.ts";
import { indentOf, indentStyle } from "../../text/mod.ts";
import { Filling } from "./filling.ts";
import { layOut, type Setting } from "./layout.ts";
import { Library, type Snippet } from "./library.ts";
import { parse } from "./syntax.ts";
import { variable } from "./variables.ts";

function settingAtCursor(e: Editor): Setting {
  const { buffer: { text }, cursor } = e, { tabstop, shiftwidth, expandtab } = indentStyle(e);
  return {
    variable: (name) => variable(e, name),
    indent: indentOf(text, cursor.line).slice(0, cursor.col),
    step: expandtab || shiftwidth !== tabstop ? " ".repeat(shiftwidth) : "\t",
  };
}

function itemOf(snippet: Snippet, label: string, request: CompletionRequest): CompletionItem {
  const { buffer, start: { line, col }, cursor } = request;
  // A prefix such as #include starts before the word does.
  const lead = /^.*[^\p{L}\d_]/u.exec(label)?.[0] ?? "", from = pos(line, col - lead.length);
  const hasLead = from.col >= 0 && buffer.text.lineSlice(line, from.col, col) === lead;
  const preview: Setting = { variable: () => undefined, indent: "", step: "  " };
  return {
    label,
    kind: "snippet",
    detail: snippet.description || snippet.name,
    snippet: snippet.body,
    range: hasLead ? { from, to: cursor } : undefined,
    resolve: () =>
      Promise.try(() => ({ documentation: layOut(parse(snippet.body), preview).text.split("\n") })),
  };
}

export default function snippets(e: Editor): void {
  const filling = new Filling(e), library = new Library(e);
  e.commands.define("snippets.insert", {
    doc: "Insert the argument, a snippet in VS Code's syntax, and go to its first stop.",
    run({ args: [source, by] }) {
      if (typeof source !== "string") throw new Failure("snippets.insert needs a snippet");
      const parts = parse(source), typist = by as Typist | undefined ?? plainTypist(e);
      typist.atEach(() => filling.insert(layOut(parts, settingAtCursor(e)), typist));
    },
  });
  if (!e.has("completion")) return;
  for (const type of ["mode", "save"] as const) e.addEventListener(type, () => library.outdate());
  e.completion.define("snippets", {
    automatic: true,
    serves: ({ options }) => library.snippets(options.get("filetype")).length > 0,
    complete: (request) => ({
      items: library.snippets(request.buffer.options.get("filetype")).flatMap((snippet) =>
        snippet.prefixes.map((prefix) => itemOf(snippet, prefix, request))
      ),
    }),
  });
}
