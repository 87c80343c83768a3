// `gc`: comments lines out, and back in.
import { between, type Editor, Failure } from "../../../core/mod.ts";
import type {} from "../filetype/mod.ts";
import type {} from "../../keys/vi/mod.ts";
import defer * as structure from "../structure/mod.ts";
import defer * as toggling from "./toggle.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** A comment, with `%s` for its text. */
    commentstring: string;
  }
}

/** The markers of the language that some lines are in, if that is embedded; else the buffer's. */
function commentFor(e: Editor, first: number, last: number): string {
  const word = e.has("languages") && structure.embeddedLanguage(e.buffer, first, last);
  if (word === "jsx-children") return "{/* %s */}";
  const name = word && (e.languages.find(word) ? word : e.languages.detect(`code.${word}`));
  return name && e.languages.find(name)?.comment || e.options.get("commentstring");
}

export default function comment(e: Editor): void {
  const toggle = (first: number, last: number) =>
    toggling.toggleComments(
      e.buffer,
      first,
      last + 1,
      commentFor(e, first, last),
      () => e.checkpoint(),
    );

  e.options.define<string>("commentstring", {
    doc: "What a comment looks like, with %s for its text. The file type sets it.",
    default: "",
    short: "cms",
    local: "buffer",
    check(value) {
      if (value === "" || /^.*\S.*%s.*$/.test(value)) return value;
      throw new Failure(`commentstring must be a marker and then %s, not "${value}"`);
    },
  });
  e.addEventListener("filetype", ({ buffer, filetype }) => {
    const markers = e.has("languages") && e.languages.find(filetype)?.comment;
    if (markers) buffer.options.set("commentstring", markers);
  });

  e.commands.define("comment.toggle", {
    doc: "Comment the selected lines or the cursor's line, or uncomment them if all are comments.",
    run() {
      const { selection, cursor } = e.window;
      const { from, to } = between(selection?.anchor ?? cursor, cursor);
      const stopsShort = selection?.inclusive === false && to.col === 0 && to.line > from.line;
      toggle(from.line, stopsShort ? to.line - 1 : to.line);
      if (!selection?.inclusive) e.window.selection = undefined;
    },
  });
  if (!e.has("vi")) return;
  e.vi.defineOperator("comment.operator", {
    doc: "Comment lines, or uncomment them if all are comments. gcc takes the current line.",
    keys: "gc",
    linewise: true,
    run: ({ from, to }) => toggle(from.line, to.line),
  });
}
