import type { Editor } from "../../../core/mod.ts";
import type { Lsp } from "../../code/lsp/mod.ts";

type Server = ReturnType<Lsp["list"]>[number];

function describe(e: Editor, { name, program, install, needsRoot, roots = [] }: Server): string {
  const where = needsRoot ? ` (for projects with ${roots[0]})` : "";
  if (program) return `  found    ${name}${where}: ${e.files.shorten(program)}`;
  return `  missing  ${name}${where}${install ? `: ${install}` : ""}`;
}

/** Each language with its servers: the current one first, then those that have any installed. */
export function languageServers(e: Editor): string[] {
  if (!e.has("lsp")) return ["The plugin lsp is off"];
  const servers = e.lsp.list(), current = e.options.get("filetype");
  const serving = (filetype: string) => servers.filter((it) => it.filetypes.includes(filetype));
  const filetypes = [...new Set(servers.flatMap((it) => it.filetypes))].sort();
  const alike = Map.groupBy(filetypes, (it) => serving(it).map(({ name }) => name).join());
  const rankOf = (types: string[]) =>
    types.includes(current) ? 0 : serving(types[0]).some(({ program }) => program) ? 1 : 2;
  return [...alike.values()].sort((a, b) => rankOf(a) - rankOf(b))
    .flatMap((types) => [types.join(", "), ...serving(types[0]).map((it) => describe(e, it))]);
}
