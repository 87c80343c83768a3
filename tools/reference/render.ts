// The public API as declarations, as a help page and as HTML.
import type { Entry, Member } from "./extract.ts";

const INTRODUCTION =
  "Every plugin is a function that is given an `Editor`, called `e`: start there. " +
  'The types, and the few functions and classes, are imported from "e".';

function comment(doc: string, indent: string): string {
  const lines = doc.split("\n");
  if (lines.length === 1) return `${indent}/** ${doc} */`;
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].map((line) => indent + line)
    .join("\n");
}

export function declarations(entries: readonly Entry[]): string {
  const blocks = entries.map(({ kind, doc, signature, members }) => {
    const head = `${comment(doc, "  ")}\n  export ${signature}`;
    if (kind === "other") return head;
    const body = members.map((member) =>
      `${comment(member.doc, "    ")}\n    ${member.signature}\n`
    );
    return `${head} {\n${body.join("")}  }`;
  });
  return `// The scripting API of e, generated from its source.
declare module "e" {
${blocks.join("\n\n")}
}

/** Loads a file or a Node module, relative to the script that calls it. */
// deno-lint-ignore no-explicit-any no-var
declare var require: NodeJS.Require;
declare namespace NodeJS {
  interface Require {
    (id: string): any;
  }
}
`;
}

/** `Editor` leads, and the rest is in alphabetical order. */
function ordered(entries: readonly Entry[]): Entry[] {
  const rank = ({ name }: Entry) => ["Editor", "Services", "Events"].indexOf(name) >>> 0;
  return entries.toSorted((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name, "en"));
}

const titleOf = (entry: Entry, member: Member): string =>
  member.name === "()" ? `${entry.name}()` : `${entry.name}.${member.name}`;

export function markdown(entries: readonly Entry[]): string {
  const section = (heading: string, { signature, doc }: Member) =>
    `${heading}\n\n    ${signature}\n\n${doc}\n`;
  const sections = ordered(entries).flatMap((entry) => [
    section(`## ${entry.name}`, entry),
    ...entry.members.map((member) => section(`### ${titleOf(entry, member)}`, member)),
  ]);
  return [`# The API\n\n${INTRODUCTION.replace(". ", ".\n")}\n`, ...sections].join("\n");
}

const STYLE = `:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
body { max-width: 50rem; margin: 2rem auto; padding: 0 1rem }
nav { columns: 9rem } nav a { display: block } a { text-decoration: none }
h2 { border-top: 1px solid #8886; margin-top: 2rem; padding-top: 1rem }
pre, dt { white-space: pre-wrap; background: #8882; padding: .3rem .6rem; border-radius: 4px }
dd { margin: .3rem 0 1rem 1.5rem }`;

export function html(entries: readonly Entry[]): string {
  const names = new Set(entries.map(({ name }) => name));
  const escape = (text: string) => text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
  const link = (name: string) => names.has(name) ? `<a href="#${name}">${name}</a>` : name;
  const code = (text: string) => `<code>${escape(text).replace(/\b[A-Z]\w+/g, link)}</code>`;
  const prose = (text: string) =>
    text.split("`").map((part, i) => i % 2 ? code(part) : escape(part)).join("");
  const sections = ordered(entries).map((entry) => {
    const members = entry.members.map((member) =>
      `<dt id="${titleOf(entry, member)}">${code(member.signature)}</dt><dd>${
        prose(member.doc)
      }</dd>`
    );
    return `<h2 id="${entry.name}">${entry.name}</h2><pre>${code(entry.signature)}</pre>
<p>${prose(entry.doc)}</p><dl>${members.join("\n")}</dl>`;
  });
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>The API of e</title><style>${STYLE}</style>
<h1>The API of e</h1><p>${prose(INTRODUCTION)}</p>
<nav>${ordered(entries).map(({ name }) => link(name)).join("")}</nav>
${sections.join("\n")}
</html>
`;
}
