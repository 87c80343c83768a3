// What the bundled faces are for. `%` is the rest of the name.
const DOCS: Record<string, string> = {
  "bracket": "The bracket that matches the one at the cursor.",
  "browser": "A % in a folder's listing.",
  "colorcolumn": "The columns that colorcolumn names.",
  "completion": "The % of an item in the completion menu.",
  "conflict": "The % part of a merge conflict.",
  "cursor": "The cursors other than the main one.",
  "cursorline": "The cursor's line, with cursorline.",
  "diagnostic": "What a language server finds: %.",
  "diff": "Where compared files differ: %.",
  "error": "Errors.",
  "filler": "The rows below the end of the text.",
  "float": "Boxes that float over the text: %.",
  "foldcolumn": "The margin that shows folds.",
  "folded": "A closed fold.",
  "git": "Git's marks beside the text: %.",
  "hints": "The keys in the list of what can follow.",
  "linenumber": "Line numbers: %.",
  "lsp": "What a language server adds to the text: %.",
  "menu": "Menus of completions: %.",
  "message": "Messages: %.",
  "normal": "All text, under every other face.",
  "pager": "The % of long output.",
  "picker": "Pickers: %.",
  "quickfix": "The quickfix list: %.",
  "search": "Matches of the search: %.",
  "selection": "Selected text.",
  "separator": "The lines between windows.",
  "special": "Characters that cannot be shown as they are.",
  "spell": "Words that the dictionary lacks.",
  "status": "The status line: %.",
  "syntax": "Syntax colours: %.",
  "tabbar": "The bar of tabs: %.",
  "welcome": "The % on the welcome screen.",
  "whitespace": "Tabs and spaces, with list.",
};

export function faceDoc(name: string, owner: string): string {
  const [family, ...rest] = name.split(".");
  if (!Object.hasOwn(DOCS, family)) return `A face that ${owner} draws with.`;
  return rest.length > 0
    ? DOCS[family].replace("%", rest.join(" "))
    : DOCS[family].replace(": %", "");
}
