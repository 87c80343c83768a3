// How far a line may be indented. The first width is the one to give it; `=` leaves any alone.
import { WIDTHS } from "./by-kind.ts";
import { declaresParameter, handMadeWidths } from "./free-form.ts";
import { Layout, type Page } from "./layout.ts";
import { kindOf } from "./lines.ts";
import type { Reader } from "./reader.ts";
import { type State, top } from "./state.ts";
import type { Token } from "./tokens.ts";

/** A comment is indented like the code after it, if that comes within so many lines. */
const LONGEST_COMMENT = 100;

/** The widths that a line with some tokens would have in one place. */
type Widths = (tokens: readonly Token[]) => number[];

function commentWidths(reader: Reader, state: State, line: number, widthsFor: Widths): number[] {
  const own = widthsFor([]), { role, label, sibling } = top(state);
  for (let next = line + 1; next < line + LONGEST_COMMENT; next++) {
    const code = reader.tokens(next);
    if (reader.isDirective(code) && code[1]?.text === "define") return [...own, 0];
    if (code.length === 0 || reader.isDirective(code)) continue;
    switch (kindOf(state, code, reader.dialect)) {
      case "closer":
        return role === "switch" ? [...own, ...widthsFor([{ ...code[0], text: "case" }])] : own;
      case "label":
        return [...own, ...widthsFor(code)];
      case "continuation":
        return widthsFor(code);
      case "case": {
        const isOnlyContent = label !== undefined && sibling === undefined;
        return isOnlyContent ? [...own, ...widthsFor(code)] : [...widthsFor(code), ...own];
      }
      default:
        return [...widthsFor(code), ...own];
    }
  }
  return own;
}

/** While typing, a line follows the one before even if that is indented unusually. */
export function widthsOf(reader: Reader, page: Page, line: number, isTyping: boolean): number[] {
  const state = reader.stateAt(line), own = reader.tokens(line);
  const widthsFor: Widths = (tokens) => {
    const layout = new Layout(reader, page, state, tokens[0]?.line ?? line, tokens);
    if (declaresParameter(layout, line)) return [page.unit];
    const kind = kindOf(state, tokens, reader.dialect);
    return [...WIDTHS[kind](layout, isTyping), ...handMadeWidths(layout, kind)];
  };
  if (!state.outside && reader.isDirective(own)) {
    const [code] = widthsFor([]);
    return /region$/.test(own[1]?.text) ? [code, 0] : isTyping ? [0] : [0, code];
  }
  if (!isTyping) {
    return own.length > 0 ? widthsFor(own) : commentWidths(reader, state, line, widthsFor);
  }
  // The width that the line was given while empty is no choice of the user's, to be left alone.
  const [given] = widthsFor([]), isChoice = kindOf(state, own, reader.dialect) !== "continuation";
  return widthsFor(own).filter((width, index) => index === 0 || isChoice && width !== given);
}
