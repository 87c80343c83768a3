// How the languages with braces differ, as their usual formatters lay them out.

export interface Dialect {
  /** `if` and the loops have their condition in parentheses, and need no braces. */
  readonly bareBodies?: boolean;
  /** `name:` is a label for `goto`, which stands at the margin or a level back. */
  readonly labels?: "margin" | "back";
  /** `case` is as deep as its `switch`, unless the file shows otherwise. */
  readonly flushCases?: boolean;
  /** A line that starts with `#` is for the preprocessor. */
  readonly directives?: boolean;
  /** No formatter rules: arguments line up, and `=` leaves any of the common styles alone. */
  readonly freeForm?: boolean;
  /** A comma does not end a statement. In other dialects it does, unless that starts with a keyword. */
  readonly commas?: boolean;
  /** `<` opens a list of types. */
  readonly generics?: boolean;
  /** The levels that a continued line goes deeper, if not one. */
  readonly hang?: number;
  /** The formatter whose own habits are followed too. */
  readonly formatter?: "prettier" | "gofmt" | "rustfmt";
}

const C: Dialect = {
  bareBodies: true,
  labels: "margin",
  directives: true,
  freeForm: true,
  commas: true,
};
const SCRIPT: Dialect = { bareBodies: true, generics: true, formatter: "prettier" };
const USUAL: Dialect = { bareBodies: true, generics: true };

const DIALECTS: Record<string, Dialect> = {
  c: C,
  cpp: { ...C, generics: true },
  cs: { ...USUAL, directives: true },
  cuda: { ...C, generics: true },
  go: { labels: "back", flushCases: true, commas: true, formatter: "gofmt" },
  html: SCRIPT,
  java: { ...USUAL, commas: true, hang: 2 },
  javascript: SCRIPT,
  javascriptreact: SCRIPT,
  objc: C,
  rust: { generics: true, formatter: "rustfmt" },
  svelte: SCRIPT,
  swift: { generics: true, flushCases: true, directives: true },
  typescript: SCRIPT,
  typescriptreact: SCRIPT,
  vue: SCRIPT,
};

export function dialectOf(filetype: string): Dialect {
  return Object.hasOwn(DIALECTS, filetype) ? DIALECTS[filetype] : USUAL;
}
