// `:highlight`: Vim's groups and attributes, as e's faces and styles.
import {
  type Color,
  type Dispose,
  type Editor,
  Failure,
  type Style,
} from "../../../../core/mod.ts";
import { findOption, optionValue } from "../option-access.ts";

/** The faces for each group, in lower case. Any other group is a face of its own name. */
const FACES: Record<string, string> = {
  boolean: "syntax.constant",
  comment: "syntax.comment",
  constant: "syntax.constant",
  cursearch: "search.current",
  cursorlinenr: "linenumber.current",
  diffadd: "diff.added",
  diffchange: "diff.changed",
  diffdelete: "diff.filler",
  difftext: "diff.word",
  directory: "browser.folder",
  endofbuffer: "filler",
  error: "error syntax.invalid",
  errormsg: "message.error",
  function: "syntax.function",
  identifier: "syntax.key",
  incsearch: "search.current",
  keyword: "syntax.keyword",
  linenr: "linenumber",
  matchparen: "bracket",
  modemsg: "status.mode",
  nontext: "filler",
  number: "syntax.constant",
  pmenu: "menu",
  pmenusel: "menu.selected",
  preproc: "syntax.meta",
  quickfixline: "quickfix.current",
  special: "syntax.escape",
  specialkey: "special whitespace",
  spellbad: "spell.bad",
  statement: "syntax.keyword",
  statusline: "status",
  statuslinenc: "status.inactive",
  string: "syntax.string",
  tabline: "tabbar",
  tablinesel: "tabbar.current",
  title: "syntax.heading",
  type: "syntax.type",
  underlined: "syntax.link",
  vertsplit: "separator",
  visual: "selection",
  warningmsg: "message.warning",
  wildmenu: "menu.selected",
  winseparator: "separator",
};

/** The terminal's sixteen colours in order, each with its other names. */
const COLORS = ("black darkred darkgreen darkyellow/brown darkblue darkmagenta/purple darkcyan " +
  "gray/grey/lightgray/lightgrey darkgray/darkgrey red/lightred green/lightgreen yellow/lightyellow " +
  "blue/lightblue magenta/lightmagenta cyan/lightcyan white").split(" ").map((names) =>
    names.split("/")
  );

const ATTRIBUTES: Record<string, keyof Style> = {
  bold: "bold",
  italic: "italic",
  underline: "underline",
  undercurl: "undercurl",
  reverse: "reverse",
  inverse: "reverse",
  standout: "reverse",
  strikethrough: "strike",
};
const KEY = /^(?:term|(?:cterm|gui)(?:fg|bg)?|guisp|ctermul|font|start|stop)$/;

export function facesOf(group: string): string[] {
  const name = group.toLowerCase();
  return Object.hasOwn(FACES, name) ? FACES[name].split(" ") : [name];
}

/** A colour, or nothing for `NONE` and for the names that only a GUI knows. */
function colorOf(given: string, isForTerminal: boolean): Color | undefined {
  if (/^#[\da-f]{6}$/.test(given)) return given as Color;
  const number = /^\d+$/.test(given)
    ? Number(given)
    : COLORS.findIndex((names) => names.includes(given));
  if (number >= 0 && number < 256) return number;
  if (isForTerminal && !/^(?:none|[fb]g)$/.test(given)) throw new Failure(`Not a colour: ${given}`);
}

/** A style with the settings of one `:highlight`. Those for `first` win over the others. */
function restyled(old: Style, settings: Map<string, string>, first: "gui" | "cterm"): Style {
  const style: Record<string, unknown> = { ...old };
  const keyFor = (part: string) =>
    [first, "cterm", "gui"].map((kind) => kind + part).find((key) => settings.has(key));
  for (const part of ["fg", "bg"]) {
    const key = keyFor(part);
    if (!key) continue;
    style[part] = colorOf(settings.get(key)!, key.startsWith("cterm"));
    // Where e's own style is in reverse video, Vim's has a background.
    if (part === "bg") delete style.reverse;
  }
  const attributes = settings.get(keyFor("") ?? "")?.split(",");
  if (attributes) { for (const name of [...Object.values(ATTRIBUTES), "dim"]) delete style[name]; }
  for (const name of attributes ?? []) {
    if (Object.hasOwn(ATTRIBUTES, name)) style[ATTRIBUTES[name]] = true;
  }
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
}

export class Highlights {
  readonly #set = new Map<string, Dispose>();

  constructor(private readonly e: Editor) {}

  run(argument: string): void {
    const { e } = this, words: string[] = argument.match(/(?:'[^']*'|\S)+/g) ?? [];
    const isDefault = /^def(?:ault)?$/.test(words[0]) && !!words.shift();
    if (words[0] === "clear") return words[1] ? this.#restyle(words[1], () => ({})) : this.#reset();
    const isLink = words[0] === "link", [group, ...rest] = words.slice(Number(isLink));
    if (isLink && rest.length !== 1) throw new Failure(":highlight link takes two groups");
    if (rest.length === 0) return this.#show(group ? facesOf(group) : [...this.#set.keys()]);
    if (isDefault && e.faces.get(facesOf(group)[0])) return;
    if (isLink || /^none$/i.test(rest[0])) {
      return this.#restyle(group, () => e.faces.get(facesOf(rest[0])[0]) ?? {});
    }
    const settings = new Map(rest.map((item) => {
      const [key, value] = item.toLowerCase().split("=");
      if (!KEY.test(key) || !value) throw new Failure(`Not a setting of :highlight: ${item}`);
      return [key, value];
    }));
    const first = optionValue(e, findOption(e, "termguicolors")!) ? "gui" : "cterm";
    this.#restyle(group, (old) => restyled(old, settings, first));
  }

  #restyle(group: string, change: (old: Style) => Style): void {
    for (const face of facesOf(group)) {
      const style = change(this.e.faces.get(face) ?? {});
      this.#set.get(face)?.();
      this.#set.set(face, this.e.faces.set(face, style));
    }
  }

  #reset(): void {
    for (const dispose of this.#set.values()) dispose();
    this.#set.clear();
  }

  #show(faces: string[]): void {
    const lines = faces.map((face) =>
      `${face.padEnd(20)} ${JSON.stringify(this.e.faces.get(face) ?? {})}`
    );
    this.e.message(lines.join("\n") || ":highlight has changed no face", "output");
  }
}
