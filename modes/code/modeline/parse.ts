// Reads a file's own settings as names and words. Nothing is evaluated.

/** An option as Vim spells it, its value, and the line that says so; below 0 counts from the end. */
export type Setting = readonly [name: string, value: string | boolean, line: number];

/** What `vim>700:` and its like are compared with. */
const VIM_VERSION = 901;
const VIM = /(?:^|\s)(vi|[vV]im(?:([<=>]?)(\d+))?|(?<=\s)ex):\s*(set? )?(.*)/;

function vimSettings(text: string, line: number): Setting[] {
  const [, name, relation, version, set, rest] = VIM.exec(text) ?? [];
  if (!name || name[0] === "V" && !set) return [];
  const sign = Math.sign(VIM_VERSION - Number(version));
  if (version && !(relation ? sign === "<=>".indexOf(relation) - 1 : sign >= 0)) return [];
  const parts = rest.split(/(?<!\\):/);
  // With `set`, a colon must end the options. Without, it comes between them.
  const items = (set ? parts.length > 1 ? parts[0] : "" : parts.join(" ")).match(/(?:\\.|\S)+/g);
  return (items ?? []).map((item) => {
    const [, option, value] = /^(\w+)=(.*)/.exec(item) ?? [];
    return option ? [option, value, line] : [item.replace(/^no/, ""), !item.startsWith("no"), line];
  });
}

const EMACS_NAMES: Record<string, string> = {
  "mode": "ft",
  "tab-width": "ts",
  "fill-column": "tw",
};
const EMACS_OFFSET = /^(?:standard-indent|[\w+-]+-(?:basic-offset|indent-offset|indent-level))$/;

function emacsSetting(text: string, line: number): Setting[] {
  const [, given = "", value] = /^([^\s:]+)\s*:\s*(\S+)$/.exec(text.trim()) ?? [],
    name = given.toLowerCase();
  if (name === "indent-tabs-mode") {
    return /^(?:t|nil)$/.test(value) ? [["et", value === "nil", line]] : [];
  }
  if (Object.hasOwn(EMACS_NAMES, name)) return [[EMACS_NAMES[name], value, line]];
  return EMACS_OFFSET.test(name) ? [["sw", value, line]] : [];
}

function emacsFirstLine(head: string[]): Setting[] {
  return head.slice(0, /^(?:#!|'\\")/.test(head[0]) ? 2 : 1).flatMap((text, line) => {
    const parts = text.split("-*-"), inside = parts.length > 2 ? parts[1] : "";
    return (inside.includes(":") ? inside.split(";") : [`mode: ${inside}`]).flatMap((each) =>
      emacsSetting(each, line)
    );
  });
}

/** Each line of the block has what surrounds its first, as a comment needs. */
function emacsBlock(tail: string[]): Setting[] {
  const start = tail.findLastIndex((text) => /local variables:/i.test(text));
  if (start < 0) return [];
  const [prefix, suffix] = tail[start].split(/local variables:/i).map((part) => part.trim());
  const found: Setting[] = [];
  for (let index = start + 1; index < tail.length; index++) {
    const text = tail[index].trim();
    if (!text.startsWith(prefix) || !text.endsWith(suffix)) break;
    const inside = text.slice(prefix.length, text.length - suffix.length);
    if (/^end:$/i.test(inside.trim())) return found;
    found.push(...emacsSetting(inside, index - tail.length));
  }
  return [];
}

/** A later one overrules an earlier. Vim's are looked for in `count` lines at either end. */
export function settingsIn(head: string[], tail: string[], count: number): Setting[] {
  const last = tail.slice(Math.max(0, tail.length - count));
  return [
    ...emacsFirstLine(head),
    ...emacsBlock(tail),
    ...head.slice(0, count).flatMap(vimSettings),
    ...last.flatMap((text, index) => vimSettings(text, index - last.length)),
  ];
}
