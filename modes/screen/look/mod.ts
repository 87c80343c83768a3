// What is drawn in and beside the text: the selection, numbers, guides, blanks and brackets.
import type { Editor } from "../../../core/mod.ts";
import { showBlanks } from "./blanks.ts";
import { showBrackets } from "./brackets.ts";
import { showGuides } from "./guides.ts";
import { showNumbers } from "./numbers.ts";
import { showSelection } from "./selection.ts";

export type * from "./api.ts";

export default function look(e: Editor): void {
  showSelection(e);
  showNumbers(e);
  showGuides(e);
  showBlanks(e);
  showBrackets(e);
}
