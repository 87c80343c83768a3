// Where the user's snippets are. Only with that folder does the plugin load before it is asked for.
import { type DeferOptions, type Editor, Failure } from "../../../core/mod.ts";

export const FOLDER = "~/.e/snippets";

function exists(e: Editor): boolean {
  try {
    return !!e.files.stat(FOLDER);
  } catch (error) {
    if (error instanceof Failure) return false;
    throw error;
  }
}

export function whenSnippetsExist(e: Editor): DeferOptions {
  let isThere: boolean | undefined;
  return {
    events: {
      mode: ({ mode }) => (mode === "insert" || mode === "emacs") && (isThere ??= exists(e)),
      save: ({ buffer }) => !!buffer.path?.includes(FOLDER.slice(1)),
    },
  };
}
