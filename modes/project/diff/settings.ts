// What the option diffopt says.
import { Failure } from "../../../core/mod.ts";

export interface Settings {
  readonly context: number;
  readonly horizontal: boolean;
  readonly followwrap: boolean;
  /** What is left of a line to compare, if not all of it. */
  readonly simplify: ((line: string) => string) | undefined;
}

const SIMPLIFIERS: Record<string, (line: string) => string> = {
  icase: (line) => line.toLowerCase(),
  iwhite: (line) => line.replace(/\s+/g, " ").trimEnd(),
  iwhiteall: (line) => line.replace(/\s+/g, ""),
  iwhiteeol: (line) => line.trimEnd(),
};
/** Vim's names for what e always does. */
const ALWAYS = ["internal", "filler", "closeoff"];
const KNOWN = [...Object.keys(SIMPLIFIERS), "vertical", "horizontal", "followwrap", ...ALWAYS];

export function parseSettings(value: string): Settings {
  const items = value.split(",").filter(Boolean);
  const unknown = items.find((item) => !KNOWN.includes(item) && !/^context:\d+$/.test(item));
  if (unknown) throw new Failure(`diffopt takes context:N ${KNOWN.join(" ")}, not ${unknown}`);
  const steps = items.flatMap((item) => SIMPLIFIERS[item] ?? []);
  const context = items.findLast((item) => item.startsWith("context:"))?.split(":")[1];
  return {
    // Filler rows hang on the line below them, which a fold must not hide.
    context: Math.max(1, Number(context ?? 6)),
    horizontal: items.lastIndexOf("horizontal") > items.lastIndexOf("vertical"),
    followwrap: items.includes("followwrap"),
    simplify: steps[0] && ((line) => steps.reduce((rest, step) => step(rest), line)),
  };
}
