// The values of `$TM_FILENAME` and its kin.
import { basename, dirname, type Editor } from "../../../core/mod.ts";

const padded = (number: number) => String(number).padStart(2, "0");
const named = (options: Intl.DateTimeFormatOptions) => new Date().toLocaleString("en", options);
const random = (radix: number) =>
  Math.floor(Math.random() * radix ** 6).toString(radix).padStart(6, "0");

/** What stands before and after a comment in this buffer. */
const commentEnds = ({ options }: Editor) =>
  options.get("commentstring").split("%s").map((end) => end.trim());

function wordAtCursor({ buffer: { text }, cursor: { line, col } }: Editor): string {
  const behind = text.lineSlice(line, Math.max(0, col - 100), col);
  return /\w*$/.exec(behind)![0] + /^\w*/.exec(text.lineSlice(line, col, col + 100))![0];
}

const VARIABLES: Record<string, (e: Editor) => string | number | undefined> = {
  TM_SELECTED_TEXT: () => "",
  TM_CURRENT_LINE: ({ buffer, cursor }) => buffer.line(cursor.line),
  TM_CURRENT_WORD: wordAtCursor,
  TM_LINE_INDEX: ({ cursor }) => cursor.line,
  TM_LINE_NUMBER: ({ cursor }) => cursor.line + 1,
  TM_FILENAME: ({ buffer: { path } }) => path && basename(path),
  TM_FILENAME_BASE: ({ buffer: { path } }) => path && basename(path).replace(/(?<=.)\.[^.]*$/, ""),
  TM_DIRECTORY: ({ buffer: { path } }) => path && dirname(path),
  TM_FILEPATH: ({ buffer }) => buffer.path,
  RELATIVE_FILEPATH: ({ buffer }) => buffer.path && buffer.name,
  WORKSPACE_FOLDER: ({ files }) => files.cwd,
  WORKSPACE_NAME: ({ files }) => basename(files.cwd),
  CLIPBOARD: (e) => e.registers.get(e.registers.has("+") ? "+" : '"')?.text.toString(),
  CURRENT_YEAR: () => new Date().getFullYear(),
  CURRENT_YEAR_SHORT: () => padded(new Date().getFullYear() % 100),
  CURRENT_MONTH: () => padded(new Date().getMonth() + 1),
  CURRENT_MONTH_NAME: () => named({ month: "long" }),
  CURRENT_MONTH_NAME_SHORT: () => named({ month: "short" }),
  CURRENT_DATE: () => padded(new Date().getDate()),
  CURRENT_DAY_NAME: () => named({ weekday: "long" }),
  CURRENT_DAY_NAME_SHORT: () => named({ weekday: "short" }),
  CURRENT_HOUR: () => padded(new Date().getHours()),
  CURRENT_MINUTE: () => padded(new Date().getMinutes()),
  CURRENT_SECOND: () => padded(new Date().getSeconds()),
  CURRENT_SECONDS_UNIX: () => Math.floor(Date.now() / 1000),
  RANDOM: () => random(10),
  RANDOM_HEX: () => random(16),
  UUID: () => crypto.randomUUID(),
  LINE_COMMENT: (e) => commentEnds(e)[0],
  BLOCK_COMMENT_START: (e) => commentEnds(e)[0],
  BLOCK_COMMENT_END: (e) => commentEnds(e)[1],
};

/** `""` if it is not set, and `undefined` if there is no such variable. */
export function variable(e: Editor, name: string): string | undefined {
  return Object.hasOwn(VARIABLES, name) ? `${VARIABLES[name](e) ?? ""}` : undefined;
}
