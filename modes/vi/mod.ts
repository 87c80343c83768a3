import type { Editor } from "../../core/mod.ts";

export type * from "./api.ts";
export { findUnmatched, matchBracket } from "./text/brackets.ts";
export { fillLines } from "./text/fill.ts";
export {
  indentOf,
  indentStyle,
  indentWidth,
  makeIndent,
  setIndent,
  shiftLines,
} from "./text/indent.ts";
export { joinLines } from "./text/join.ts";
export { findParagraph } from "./text/paragraphs.ts";
export { findSentence } from "./text/sentences.ts";

export default function vi(_e: Editor): void {}
