import { KINDS } from "./permissions.ts";
import type { Settings } from "./settings.ts";

/** What `:permissions` shows. */
export function describeScope({ scope, restricted }: Settings, codeFolder: string): string {
  const rows = KINDS.map((kind) => {
    const granted = scope.grants[kind];
    const items = granted === true ? ["everything"] : granted.filter((item) => item !== codeFolder);
    return `  ${kind.padEnd(6)}${items.join("\n        ") || "nothing"}`;
  });
  return [
    "A script's own Deno calls may:",
    ...rows,
    restricted
      ? `--restricted: the editor reaches only ${restricted} and the named files, and has no shell.`
      : "e.files and e.shell act with your authority.",
  ].join("\n");
}
