/** The server and the client. The bundler must not see this import: it would split the host's code. */
export function loadRemote(): Promise<typeof import("./remote/mod.ts")> {
  const extension = import.meta.url.endsWith(".ts") ? "ts" : "js";
  return import(new URL(`remote/mod.${extension}`, import.meta.url).href);
}
