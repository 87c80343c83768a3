// Emacs's names for the editor's larger tools.
import type { CommandTable, EmacsCommand, Session } from "../session.ts";
import { switching } from "../switching.ts";

const checkSpelling = (doc: string, takesRegion: (s: Session) => boolean): EmacsCommand => ({
  doc,
  run(s) {
    const args = takesRegion(s) ? [s.region] : [];
    s.active = false;
    return s.e.commands.call("spell.check", { args });
  },
});

export const TOOLS: CommandTable = {
  "ispell": checkSpelling(
    "Check the spelling of the region, or else the buffer.",
    (s) => s.hasRegion,
  ),
  "ispell-buffer": checkSpelling("Check the spelling of the buffer.", () => false),
  "ispell-region": checkSpelling("Check the spelling of the region.", () => true),
  "ispell-word": {
    doc: "Check the spelling of the word at or before point, or of the region.",
    keys: ["<M-$>"],
    run: ({ e, hasRegion }) => e.commands.call(hasRegion ? "emacs.ispell" : "spell.check-word"),
  },
  "flyspell-mode": switching("spell", "Switch whether misspelt words are marked."),
};
