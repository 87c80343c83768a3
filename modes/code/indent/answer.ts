// Answers the `indent` event, by whichever means suits the language.
import type { Buffer, Editor, EditorEvent } from "../../../core/mod.ts";
import { indentOf, indentStyle, indentWidth } from "../../text/mod.ts";
import { type IndentRules, type Language, LANGUAGES } from "../filetype/mod.ts";
import { type Pieces, piecesOf } from "../structure/mod.ts";
import { dialectOf } from "./braces/dialects.ts";
import { Reader } from "./braces/reader.ts";
import { widthsOf } from "./braces/widths.ts";
import { Code } from "./code.ts";
import { isDocumentation, widthInString, widthsInComment } from "./literals.ts";
import { mayMove, widthByRules } from "./rules.ts";

/** What a line can be, so far, when its last character has just told what kind of line it is. */
const TELLING =
  /^([^\w\s"'`]{1,2} ?|#\w*region|<\/?\w+\W|(else|where|extends|implements|throws|as|satisfies|case|default).?|case\b.*:|\w+:[:=]?)$/;
/** After `name:`, a loop tells that the name is its label, and not a key that awaits a value. */
const LOOP = /^(for|while|do)\W$/, LABEL = /^\s*\w+:\s*$/;

const readers = new WeakMap<Buffer, Reader>();

function readerOf(buffer: Buffer, pieces: Pieces): Reader {
  const known = readers.get(buffer);
  if (known?.pieces === pieces) return known;
  readers.set(buffer, new Reader(pieces, dialectOf(pieces.parsed.filetype), known));
  return readers.get(buffer)!;
}

/** Whether a language has the bundled rules for braces, or is HTML with its own. */
function isReadByTokens({ opens, ends }: IndentRules, filetype: string): boolean {
  const isHtml = /^(html|vue|svelte)$/.test(filetype);
  return opens === LANGUAGES[isHtml ? "html" : "c"].indent!.opens && !ends;
}

/** Most characters cannot move their line, and must cost no parsing. */
function mayMatter(event: EditorEvent<"indent">, rules: IndentRules, byTokens: boolean): boolean {
  const { buffer, line, reason, char = "" } = event;
  if (reason !== "typed") return true;
  const content = buffer.text.lineSlice(line, 0, 200), start = content.trimStart();
  if (start[0] === char && ")]}".includes(char) || start === "*") return true;
  if (!byTokens) return mayMove(rules, content, char);
  return TELLING.test(start) ||
    LOOP.test(start) && line > 0 && LABEL.test(buffer.text.lineSlice(line - 1, 0, 200));
}

export function answer(e: Editor, event: EditorEvent<"indent">, language: Language): void {
  const { buffer, line, reason } = event,
    rules = language.indent!,
    isTyping = reason !== "reindent";
  // Only the user knows where a block ends.
  if (rules.significant && !isTyping) return event.preventDefault();
  const byTokens = isReadByTokens(rules, buffer.options.get("filetype"));
  const pieces = mayMatter(event, rules, byTokens) &&
    piecesOf(buffer, language, event.original);
  if (!pieces) return;
  const literal = pieces.around(line), { text } = buffer;
  if (!isTyping && isDocumentation(pieces, line)) return event.preventDefault();
  if (literal?.kind === "string") {
    if (isTyping) event.width = widthInString(pieces, literal, event);
    return isTyping ? undefined : event.preventDefault();
  }
  const { tabstop, shiftwidth: unit, expandtab } = indentStyle(e);
  const widths = literal ? widthsInComment(pieces, literal, event) : byTokens
    ? widthsOf(
      readerOf(buffer, pieces),
      { text, tabstop, unit, usesTabs: !expandtab },
      line,
      isTyping,
    )
    : [widthByRules({ code: new Code(text, pieces, tabstop), rules, unit }, event)];
  const indent = indentOf(text, line), now = indentWidth(indent, tabstop);
  const stays = reason !== "open" && widths.includes(now);
  event.width = stays ? now : Math.max(0, Math.round(widths[0]));
  // Spaces after the tabs line something up, whatever a tab's width.
  const isAligned = !expandtab && (literal || widths.length > 1) && /^\t* +$/.test(indent);
  if (stays && isAligned && indent.length < text.lineLength(line)) event.preventDefault();
}
