// The environment as ex commands see it: e's own, with what `:let $NAME` has set over it.
import type { Dispose, Editor, Launch } from "../../../core/mod.ts";

/** By `e.launch`, which all plugins of one editor share. */
const settings = new WeakMap<Launch, Map<string, string>>();

export function setVariable(e: Editor, name: string, value: string): void {
  settings.set(e.launch, (settings.get(e.launch) ?? new Map()).set(name, value));
}

export function variable(e: Editor, name: string): string | undefined {
  return settings.get(e.launch)?.get(name) ?? e.shell.env[name];
}

/** What `<sfile>`, `<afile>`, `<amatch>` and `<abuf>` stand for in what is running. */
const placeholders = new WeakMap<Launch, Readonly<Record<string, string>>>();

export const placeholder = (e: Editor, name: string): string | undefined =>
  placeholders.get(e.launch)?.[name];

/** Gives some of those a meaning, until the result is called. */
export function setPlaceholders(e: Editor, given: Record<string, string>): Dispose {
  const outer = placeholders.get(e.launch) ?? {};
  placeholders.set(e.launch, { ...outer, ...given });
  return () => void placeholders.set(e.launch, outer);
}

/** A shell command that first exports what has been set. */
export function withVariables(e: Editor, command: string): string {
  const set = [...settings.get(e.launch) ?? []].filter(([name]) => name !== "MYVIMRC");
  return set.map(([name, value]) => `export ${name}=${e.shell.quote(value)}; `).join("") + command;
}
