// Finding a topic among the pages.
import { formatKeys, parseKeys } from "../../../core/mod.ts";

export interface Page {
  readonly text: string;
  readonly topics: { readonly name: string; readonly line: number }[];
}

export interface Place {
  readonly page: string;
  readonly line: number;
}

const slug = (heading: string): string =>
  heading.toLowerCase().replace(/[^\w\s-]/g, "").trim().replace(/\s+/g, "-");

/** A page of the manual, whose headings are its topics. */
export function manualPage(name: string, text: string): Page {
  let isCode = false;
  const topics = text.split("\n").flatMap((content, line) => {
    if (content.startsWith("```")) isCode = !isCode;
    const heading = !isCode && /^#{2,} (.*)/.exec(content)?.[1];
    if (!heading) return [];
    const names = [name === "api" ? heading : slug(heading), `${name}#${slug(heading)}`];
    return names.map((each) => ({ name: each, line }));
  });
  return { text, topics };
}

/** The API's members as a script spells them: `Keys.bind` is also `e.keys.bind`. */
export function withScriptNames({ text, topics }: Page): Page {
  const lines = text.split("\n"), paths = new Map([["Editor", "e"], ["Services", "e"]]);
  const members = topics.map(({ name, line }) => ({ parts: name.split("."), line }));
  for (const { parts: [owner, member], line } of members) {
    const type = /^ {4}(?:readonly )?\w+: (\w+);/.exec(lines[line + 2] ?? "")?.[1];
    if (type && paths.get(owner) === "e") paths.set(type, `e.${member}`);
  }
  const spelled = members.flatMap(({ parts: [owner, member], line }) => {
    if (!member) return [];
    const names = owner === "Events" ? [member] : [`${owner.toLowerCase()}.${member}`];
    if (paths.has(owner)) names.unshift(`${paths.get(owner)}.${member}`);
    return names.map((name) => ({ name, line }));
  });
  return { text, topics: [...topics, ...spelled] };
}

/** Every topic's place. Where two have one name, a page's own wins, then the earlier page's. */
export function indexOf(pages: Record<string, Page>): Map<string, Place> {
  const index = new Map(
    Object.keys(pages).map((page): [string, Place] => [page, { page, line: 0 }]),
  );
  for (const [page, { topics }] of Object.entries(pages)) {
    for (const { name, line } of topics) if (!index.has(name)) index.set(name, { page, line });
  }
  return index;
}

/** The place for what a user typed: exactly that, another way to write it, or the nearest name. */
export function find(index: Map<string, Place>, typed: string): Place | undefined {
  const asKeys = typed.replace(/(?:ctrl|c)-(.)(?!>)_?|\^([A-Z])/gi, "<C-$1$2>");
  const [, prefix = "", notation] = /^([a-z]+_(?=.))?(.*)$/s.exec(asKeys)!,
    keys = parseKeys(notation);
  const bare = typed.replace(/\(.*|[!=].*|\.md(?=#|$)/s, (cut) => cut === typed ? cut : "");
  const word = bare.split(" ")[0];
  const guesses = [
    typed,
    prefix + formatKeys(keys),
    bare,
    `'${bare}'`,
    `'${bare.replace(/^no/, "")}'`,
    `:${bare}`,
    word,
  ];
  // Two keys such as dd or cw are a command and what it works on.
  if (keys.length === 2) guesses.push(prefix + formatKeys(keys.slice(0, 1)));
  const exact = guesses.find((guess) => index.has(guess));
  return index.get(exact ?? matching(index, bare)[0]);
}

/** The topics that hold a text: first those that start with it, and the shortest first. */
export function matching(index: Map<string, Place>, text: string): string[] {
  const lower = text.toLowerCase(), rank = (name: string) => name.startsWith(text) ? 0 : 1;
  return [...index.keys()].filter((name) =>
    name.toLowerCase().includes(lower) && !name.includes("#")
  )
    .sort((a, b) => rank(a) - rank(b) || a.length - b.length);
}

/** The topics to pick from. A member of the API comes once, as a script spells it if it can. */
export function distinct(index: Map<string, Place>): [string, Place][] {
  const named = [...index].filter(([name]) => !/\w#\w/.test(name));
  const groups = Map.groupBy(named, ([name, { page, line }]) => page === "api" ? line : name);
  return [...groups.values()].map((all) => all.find(([name]) => name.startsWith("e.")) ?? all[0]);
}

/** The links in a line: Markdown's, and anything in backquotes. */
export function linksIn(line: string): { from: number; to: number; target: string }[] {
  return [...line.matchAll(/\[[^\]]+\]\(([^)]+)\)|`([^`]+)`/g)]
    .map((match) => ({
      from: match.index,
      to: match.index + match[0].length,
      target: match[1] ?? match[2],
    }));
}
