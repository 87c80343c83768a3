// What M-x calls the commands. Emacs's own and ex's go by their short names, and all others by their
// full ones. Listing them loads every plugin, so that waits until a name has to be completed.
import type { Editor } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import type { Completions } from "../../editing/prompt/mod.ts";
import { fitting } from "./ask.ts";

/** These only serve keys, or are listed under a short name. */
const UNLISTED = /^(ex|vi|prompt|mouse|picker\.list)\.|^emacs\.prompt-/;
/** Their ex commands are vi's way to edit and know no region, so they need a colon. */
const VI_PLUGINS = ["ex", "vi"];

export const shortName = (name: string): string => name.replace(/^(emacs|ex)\./, "");

const isTool = (name: string, owner: string) =>
  name.startsWith("ex.") && !VI_PLUGINS.includes(owner);

function named(e: Editor, short: string): string | undefined {
  const tool = () => {
    const command = e.commands.find(`ex.${short}`);
    return command && isTool(command.name, command.owner) ? command : undefined;
  };
  return (e.commands.find(`emacs.${short}`) ?? e.commands.find(short) ?? tool())?.name;
}

/** The full names of the commands that M-x offers, one for each short name. */
export function offered(e: Editor): string[] {
  return e.commands.list().filter(({ name, owner }) => !UNLISTED.test(name) || isTool(name, owner))
    .map(({ name }) => name).filter((name) => named(e, shortName(name)) === name);
}

/** The full name of the command that has this name, or that alone fits it. Emacs's come first. */
export function commandCalled(e: Editor, typed: string): string | undefined {
  const exact = named(e, typed);
  if (exact || typed === "") return exact;
  const all = offered(e), own = all.filter((name) => name.startsWith("emacs."));
  const found = [own, all].map((names) => fitting(names.map(shortName), typed))
    .find((names) => names.length > 0);
  return found?.length === 1 ? named(e, found[0]) : undefined;
}

export const commandNames = (e: Editor): string[] => offered(e).map(shortName).sort();

/** What an ex command offers for the argument that follows its full name in a line. */
export function completeArgument(e: Editor, line: string): Completions | undefined {
  const [head, name] = /^:?(\S+)\s+/.exec(line) ?? [];
  const spec = e.has("ex") && e.ex.list().find((each) => each.name.replace(/[[\]]/g, "") === name);
  const found = head && spec && spec.complete?.(line.slice(head.length));
  return found ? { ...found, from: found.from + head!.length } : undefined;
}
