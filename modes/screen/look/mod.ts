// What is drawn in and beside the text: the selection, numbers, guides, blanks and brackets.
import type { Editor } from "../../../core/mod.ts";
import defer * as blanks from "./blanks.ts";
import { showBrackets } from "./brackets.ts";
import defer * as guides from "./guides.ts";
import defer * as numbers from "./numbers.ts";
import { showSelection } from "./selection.ts";

export type * from "./api.ts";

export default function look(e: Editor): void {
  showSelection(e);
  // These draw nothing until one of their options is set.
  e.defer("numbers", () => numbers.showNumbers(e));
  e.defer("guides", () => guides.showGuides(e));
  e.defer("blanks", () => blanks.showBlanks(e));
  showBrackets(e);
}
