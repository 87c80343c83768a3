// Reads VS Code's syntax for snippets. As there, what is not well formed is plain text.
import { Failure } from "../../../core/mod.ts";
import { type Transform, transformOf } from "./transform.ts";

/** `$1` or `$NAME`, in any of their forms. */
export interface Slot {
  /** A stop's number, or a variable's name. */
  readonly name: string;
  readonly content?: readonly Part[];
  readonly choices?: readonly string[];
  readonly transform?: Transform;
}

export type Part = string | Slot;

const LONGEST = 100_000, MOST_SLOTS = 1000;
const NAME = String.raw`(\d+|[A-Za-z_]\w*)`;
const TOKEN = new RegExp(
  [
    String.raw`\\([$}\\])`,
    String.raw`\$${NAME}`,
    String.raw`\$\{${NAME}([:}])`,
    String.raw`\$\{(\d+)\|((?:\\.|[^\\|])*)\|\}`,
    String
      .raw`\$\{${NAME}/((?:\\.|[^\\/])*)/((?:\\.|\$\{\d+:(?:\\.|[^\\}])*\}|\$(?!\{\d+:)|[^\\/$])*)/([a-z]*)\}`,
    String.raw`[^$\\}]+|.`,
  ].join("|"),
  "gs",
);

const choicesOf = (list: string) =>
  (list.match(/(?:\\.|[^\\,])+/gs) ?? [""]).map((choice) => choice.replace(/\\([,|\\])/g, "$1"));

export function parse(source: string): Part[] {
  if (source.length > LONGEST || source.split("$").length > MOST_SLOTS + 1) {
    throw new Failure(`A snippet can have at most ${LONGEST} characters and ${MOST_SLOTS} of $`);
  }
  const open: { name: string; outer: Part[] }[] = [];
  let parts: Part[] = [];
  for (const match of source.replace(/\r\n?/g, "\n").matchAll(TOKEN)) {
    const [token, escaped, bare, braced, after, chosen, choices, changed, ...rule] = match;
    const transform = changed && transformOf(rule[0], rule[1], rule[2]);
    if (after === ":") {
      open.push({ name: braced, outer: parts });
      parts = [];
    } else if (token === "}" && open.length > 0) {
      const { name, outer } = open.pop()!;
      outer.push({ name, content: parts });
      parts = outer;
    } else if (bare ?? braced) parts.push({ name: bare ?? braced });
    else if (chosen) parts.push({ name: chosen, choices: choicesOf(choices) });
    else parts.push(transform ? { name: changed, transform } : escaped ?? token);
  }
  return open.reduceRight((inner, { name, outer }) => [...outer, `\${${name}:`, ...inner], parts);
}
