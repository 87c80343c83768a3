import { type Buffer, type Editor, Failure, type OptionValue } from "../../core/mod.ts";

/** Gives a buffer its own values, leaving out the options that no plugin has defined. */
export function setLocal(
  e: Editor,
  buffer: Buffer,
  values: Record<string, OptionValue | undefined>,
): void {
  for (const [name, value] of Object.entries(values)) {
    const isKnown = e.options.find(name)?.local === "buffer";
    if (isKnown && value !== undefined) buffer.options.set(name, value);
  }
}

/** For a command that has effects before its first edit, such as running a program. */
export function requireModifiable({ name, options }: Buffer): void {
  if (!options.get("modifiable")) throw new Failure(`${name} is not modifiable`);
}
