// Options and faces as one kind of thing.
import { type Editor, Failure, type Option } from "../../../core/mod.ts";
import { faceDoc } from "./face-docs.ts";
import type { ChosenFaces } from "./faces.ts";
import type { Kind } from "./saved.ts";
import { parseStyle, STYLE_WORDS, styleText } from "./styles.ts";

export interface Item {
  readonly kind: Kind;
  readonly name: string;
  readonly owner: string;
  readonly doc: string;
  /** Its default, as text. */
  readonly usual: string;
  /** The words that Tab offers. */
  readonly words: readonly string[];
  readonly isSwitch?: boolean;
  /** As it is saved. */
  value(): unknown;
  textOf(value: unknown): string;
  /** The script that gave it its value, if one did. */
  script(): string | undefined;
  change(text: string): void;
  reset(): void;
}

function optionItem(e: Editor, { name, owner, doc, values, default: usual }: Option): Item {
  const isSwitch = typeof usual === "boolean";
  const textOf = (value: unknown) => isSwitch ? value ? "on" : "off" : `${value}`;
  return {
    ...{
      kind: "options",
      name,
      owner,
      isSwitch,
      textOf,
      usual: textOf(usual),
      words: values ?? [],
    },
    doc: values ? `${doc} One of: ${values.join(", ")}.` : doc,
    value: () => e.options.get(name),
    script() {
      const { path, line } = e.origins.lastSet(name) ?? {};
      return path && line ? `${e.files.shorten(path)}:${line}` : undefined;
    },
    change(text) {
      if (typeof usual !== "number") return e.options.set(name, isSwitch ? text === "on" : text);
      if (!/^\s*-?\d+\s*$/.test(text)) throw new Failure(`${name} must be a number, not "${text}"`);
      e.options.set(name, Number(text));
    },
    reset: () => e.options.set(name, usual),
  };
}

/** Options that describe one buffer, such as its file type, are left out. */
export function allItems(e: Editor, chosen: ChosenFaces): Item[] {
  const faces = e.faces.list().map(({ name, owner, default: usual }): Item => ({
    ...{
      kind: "faces",
      name,
      owner,
      doc: faceDoc(name, owner),
      usual: styleText(usual),
      words: STYLE_WORDS,
    },
    value: () => e.faces.get(name) ?? {},
    textOf: (style) => styleText(Object(style)),
    script: () => /^~?\/.*/.exec(e.faces.setBy(name) ?? "")?.[0],
    change: (text) => chosen.set(name, parseStyle(text)),
    reset: () => chosen.set(name, undefined),
  }));
  return [
    ...e.options.list().filter(({ localOnly }) => !localOnly).map((option) =>
      optionItem(e, option)
    ),
    ...faces,
  ];
}
