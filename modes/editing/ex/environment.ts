// The environment as ex commands see it: e's own, with what `:let $NAME` has set over it.
import type { Editor, Launch } from "../../../core/mod.ts";

/** By `e.launch`, which all plugins of one editor share. */
const settings = new WeakMap<Launch, Map<string, string>>();

export function setVariable(e: Editor, name: string, value: string): void {
  settings.set(e.launch, (settings.get(e.launch) ?? new Map()).set(name, value));
}

export function variable(e: Editor, name: string): string | undefined {
  return settings.get(e.launch)?.get(name) ?? e.shell.env[name];
}

/** A shell command that first exports what has been set. */
export function withVariables(e: Editor, command: string): string {
  const set = [...settings.get(e.launch) ?? []].filter(([name]) => name !== "MYVIMRC");
  return set.map(([name, value]) => `export ${name}=${e.shell.quote(value)}; `).join("") + command;
}
