// Where the user's snippets are. Only with that folder does the plugin load before it is asked for.
import type { DeferOptions, Editor } from "../../../core/mod.ts";
import { infoAt } from "../../common/mod.ts";

export const FOLDER = "~/.e/snippets";

export function whenSnippetsExist(e: Editor): DeferOptions {
  let isThere: boolean | undefined;
  return {
    events: {
      mode: ({ mode }) =>
        (mode === "insert" || mode === "emacs") && (isThere ??= !!infoAt(e.files, FOLDER)),
      save: ({ buffer }) => !!buffer.path?.includes(FOLDER.slice(1)),
    },
  };
}
