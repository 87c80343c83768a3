// A snippet's text, and where its stops and their copies lie in that.
import { checkLength } from "./limit.ts";
import type { Part, Slot } from "./syntax.ts";
import type { Transform } from "./transform.ts";

/** A stop, or a copy of one. */
export interface Field {
  /** Its ends, as indexes into the layout's `offsets`. */
  readonly start: number;
  readonly end: number;
  readonly name: string;
  readonly isCopy: boolean;
  readonly choices?: readonly string[];
  readonly transform?: Transform;
}

export interface Layout {
  readonly text: string;
  /** The ends of all fields, in the order of the source, which also orders those that coincide. */
  readonly offsets: readonly number[];
  /** In the order that Tab visits them. */
  readonly fields: readonly Field[];
}

export interface Setting {
  variable(name: string): string | undefined;
  /** The indent of the line that it starts on, and one more step of indent. */
  readonly indent: string;
  readonly step: string;
}

function joined(before: string, after: string): string {
  checkLength(before.length + after.length);
  return before + after;
}

const isStop = ({ name }: Slot) => /^\d/.test(name);
const hasDefault = ({ content, choices }: Slot) => !!(content ?? choices);

function slotsOf(parts: readonly Part[]): Slot[] {
  return parts.flatMap((part) =>
    typeof part === "string" ? [] : [part, ...slotsOf(part.content ?? [])]
  );
}

/** With the variables filled in. One that is unknown becomes a stop, after the numbered ones. */
function resolved(parts: readonly Part[], setting: Setting): Part[] {
  const { indent, step } = setting;
  return parts.flatMap((part): Part | Part[] => {
    if (typeof part === "string") {
      return part.replace(/\n(?!\n)(\t*)/g, (_, tabs) => `\n${indent}${step.repeat(tabs.length)}`);
    }
    const content = part.content && resolved(part.content, setting);
    if (isStop(part)) return { ...part, name: `${Number(part.name)}`, content };
    const value = setting.variable(part.name);
    if (part.transform) return part.transform(value ?? "");
    return value || (content ?? value ?? { name: part.name, content: [part.name] });
  });
}

const rankOf = ({ name }: Field) => name === "0" ? 2e15 : Number(name) || 1e15;

export function layOut(source: readonly Part[], setting: Setting): Layout {
  const parts = resolved(source, setting), originals = new Map<string, Slot>();
  for (const slot of slotsOf(parts)) {
    const known = originals.get(slot.name);
    if (!slot.transform && (!known || !hasDefault(known) && hasDefault(slot))) {
      originals.set(slot.name, slot);
    }
  }
  const values = new Map<string, string>(), offsets: number[] = [], fields: Field[] = [];
  let text = "";

  function textOf(part: Part): string {
    if (typeof part === "string") return part;
    const { name, transform } = part, { content = [], choices } = originals.get(name) ?? {};
    if (!values.has(name)) {
      // A stop that has a copy of itself inside finds this.
      values.set(name, "");
      values.set(name, choices?.[0] ?? content.map(textOf).reduce(joined, ""));
    }
    return transform?.(values.get(name)!) ?? values.get(name)!;
  }

  /** A copy inside its own stop stays empty. */
  function add(part: Part, within: readonly string[]): void {
    if (typeof part === "string") return void (text = joined(text, part));
    const start = offsets.push(text.length) - 1, isCopy = originals.get(part.name) !== part;
    if (!isCopy && part.content) {
      for (const inner of part.content) add(inner, [...within, part.name]);
    } else if (!isCopy || !within.includes(part.name)) text = joined(text, textOf(part));
    fields.push({ ...part, start, end: offsets.push(text.length) - 1, isCopy });
  }

  for (const part of parts) add(part, []);
  return { text, offsets, fields: fields.sort((a, b) => rankOf(a) - rankOf(b)) };
}
