import { join } from "./path.ts";

const XDG_DEFAULTS = { STATE: ".local/state", DATA: ".local/share", CACHE: ".cache" };

/** e's folder of one kind, by the XDG base directory rules. */
export function xdgFolder(
  env: Readonly<Record<string, string | undefined>>,
  kind: keyof typeof XDG_DEFAULTS,
): string {
  const base = env[`XDG_${kind}_HOME`];
  return base?.startsWith("/") ? join(base, "e") : join(env.HOME || "/", XDG_DEFAULTS[kind], "e");
}
