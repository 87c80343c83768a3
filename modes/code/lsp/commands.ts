// The commands, by the word that follows `:lsp`. Each is also `lsp.WORD` in `e.commands`.

interface Entry {
  readonly doc: string;
  /** Its keys in normal mode. */
  readonly keys?: readonly string[];
  /** Those that it has only while the buffer has a server, since they are vi's otherwise. */
  readonly borrows?: readonly string[];
  /** It takes a selection or a range. */
  readonly ranged?: boolean;
  /** It takes an argument. */
  readonly takes?: boolean;
  /** It needs no answer from a server, so the next key can wait for it. */
  readonly local?: boolean;
  /** It opens a picker at once, and fills that later: keys typed ahead must not run as commands. */
  readonly picks?: boolean;
}

const COMMANDS = {
  "status": { doc: "List the language servers, and what each is doing.", local: true },
  "restart": {
    doc: "Start this buffer's servers, or the one named, again.",
    takes: true,
    local: true,
  },
  "stop": { doc: "Stop this buffer's servers, or the one named.", takes: true, local: true },
  "log": {
    doc: "Show what this buffer's servers, or the one named, logged.",
    takes: true,
    local: true,
  },
  "diagnostics": { doc: "Put all errors and warnings in the quickfix list.", local: true },
  "pick-diagnostic": { doc: "Pick an error or a warning.", keys: ["g<Space>d"], local: true },
  "next-diagnostic": { doc: "Go to the next error or warning.", keys: ["]d"], local: true },
  "previous-diagnostic": { doc: "Go to the error or warning before.", keys: ["[d"], local: true },
  "show-diagnostic": {
    doc: "Show this line's errors and warnings in full.",
    keys: ["<C-w>d", "<C-w><C-d>"],
    local: true,
  },
  "hover": { doc: "Show the type and the documentation of what is at the cursor.", keys: ["K"] },
  "signature": { doc: "Show the parameters of the call that the cursor is in." },
  "definition": {
    doc: "Go to where the name at the cursor is defined, or else to its tag. Ctrl-T goes back.",
    borrows: ["<C-]>", "gd"],
  },
  "type": { doc: "Go to where the type of what is at the cursor is defined.", borrows: ["grt"] },
  "implementation": { doc: "Go to what implements the name at the cursor.", borrows: ["gri"] },
  "references": {
    doc: "Put the uses of the name at the cursor in the quickfix list.",
    borrows: ["grr"],
  },
  "rename": { doc: "Rename what is at the cursor, in all files.", borrows: ["grn"], takes: true },
  "actions": {
    doc: "Pick a fix or a refactoring, or apply the one whose number or title is given.",
    borrows: ["gra"],
    picks: true,
    ranged: true,
    takes: true,
  },
  "format": { doc: "Format the buffer, or a range.", ranged: true },
  "outline": { doc: "Pick a symbol of this file.", keys: ["gO"], picks: true },
  "symbols": {
    doc: "Pick a symbol of the project.",
    keys: ["g<Space>s"],
    picks: true,
    takes: true,
  },
} satisfies Record<string, Entry>;

export type CommandName = keyof typeof COMMANDS;

export const ENTRIES = Object.entries(COMMANDS) as [CommandName, Entry][];
export const entryOf = (name: CommandName): Entry => COMMANDS[name];
