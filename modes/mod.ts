// The default plugins, as one plugin. They are listed in first.ts and rest.ts.
import type { Editor } from "../core/mod.ts";
import { loadFirst } from "./first.ts";
import { loadRest } from "./rest.ts";

export default function defaults(e: Editor): void {
  loadFirst(e);
  loadRest(e);
}
