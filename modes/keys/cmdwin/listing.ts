// `:history`: the prompts' histories as numbered lists.
import { type Editor, Failure } from "../../../core/mod.ts";
import { oneRow } from "../../text/mod.ts";
import type {} from "../../editing/prompt/mod.ts";

/** Vim's histories: what each is called, the prompt's name for it, and the signs that stand for it. */
const KINDS = [
  { title: "cmd", name: ":", signs: ":" },
  { title: "search", name: "/", signs: "/?" },
  { title: "expr", name: "=", signs: "=" },
];
const ARGUMENT = /^([a-z]+|[:/?=])?\s*(-?\d+)?\s*(?:(,)\s*(-?\d+)?)?$/i;

/** The rows for `[name] [first][, [last]]`, where a negative number counts from the newest. */
export function listHistories(e: Editor, argument: string): string[] {
  const parts = ARGUMENT.exec(argument);
  const [, word = ":", first, comma, second] = parts ?? [];
  const wanted = word.toLowerCase(), last = comma ? second : first;
  const kinds = KINDS.filter(({ title, signs }) =>
    signs.includes(wanted) || title.startsWith(wanted) || "all".startsWith(wanted)
  );
  if (!parts || kinds.length === 0) {
    throw new Failure(":history takes cmd, search, expr or all, then numbers such as 3,7");
  }
  return kinds.flatMap(({ title, name }) => {
    const lines = e.prompt.history(name);
    const numberOf = (given: string) => +given < 0 ? lines.length + 1 + +given : +given;
    const from = numberOf(first ?? "1"), to = numberOf(last ?? "-1");
    const rows = lines.map((line, i) =>
      `${i === lines.length - 1 ? ">" : " "}${String(i + 1).padStart(6)}  ${oneRow(line)}`
    );
    return [`      #  ${title} history`, ...rows.slice(Math.max(0, from - 1), Math.max(0, to))];
  });
}
