/** What language servers and VS Code's snippets call the file types that Vim calls something else. */
export const LANGUAGE_IDS: Record<string, string | undefined> = {
  "": "plaintext",
  bib: "bibtex",
  cs: "csharp",
  eruby: "erb",
  jsx: "javascriptreact",
  make: "makefile",
  objc: "objective-c",
  objcpp: "objective-cpp",
  sh: "shellscript",
  tex: "latex",
  text: "plaintext",
  tsx: "typescriptreact",
};
