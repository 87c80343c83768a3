// The host's code that few launches need, each part bundled by itself (tools/build/bundle.ts). The
// bundler must not see these imports: it would split main.js, and each piece slows every launch.

export function loadApart<T>(path: string): Promise<T> {
  const url = import.meta.url.endsWith(".ts") ? `../${path}.ts` : `./${path}.js`;
  return import(new URL(url, import.meta.url).href);
}

/** The server and the client. */
export const loadRemote = () => loadApart<typeof import("./remote/mod.ts")>("host/remote/mod");
