import { assertEquals } from "@std/assert";
import { walkSync } from "@std/fs";
import { dirname, join } from "../core/mod.ts";

const ROOT = dirname(import.meta.dirname!);

/** The groups of plugins, from the bottom up. */
const GROUPS = ["text", "common", "editing", "files", "keys", "code", "screen", "project", "self"];

const pluginOf = (file: string) => /^modes\/(text|common|[^/]+\/[^/]+)(?=\/)/.exec(file)?.[0];
const levelOf = (plugin: string) => GROUPS.indexOf(plugin.split("/")[1]);

const RULES: Record<string, (from: string, to: string) => boolean> = {
  core: (_, to) => to.startsWith("core/"),
  term: (_, to) => /^(core|term)\//.test(to),
  host: (_, to) => /^(core|term|host)\//.test(to),
  config: (_, to) => /^(config|share)\//.test(to) || to === "core/mod.ts",
  modes: (from, to) =>
    to === "core/mod.ts" || /^(docs|share)\//.test(to) || to === `${pluginOf(to)}/mod.ts` ||
    to === "modes/text/patterns/mod.ts" ||
    to.startsWith(`${pluginOf(from) ?? "modes"}/`),
};

function* sources(folder: string) {
  for (const { path } of walkSync(`${ROOT}/${folder}`, { exts: [".ts"] })) {
    const file = path.slice(ROOT.length + 1);
    const code = Deno.readTextFileSync(path).replace(/^\s*(\/\*[^]*?\*\/|\/\/.*)/gm, "");
    const imports = [
      ...code.matchAll(/\b(?:(?:import|export)\b[^"`;]*?from |import ?\(?)"(\.[^"]+)"/g),
    ].map(([, target]) => join(dirname(file), target));
    yield { file, code, imports };
  }
}

for (const [folder, allows] of Object.entries(RULES)) {
  Deno.test(`${folder}/ imports only what it may`, () => {
    const forbidden = [...sources(folder)].flatMap(({ file, imports }) =>
      imports.filter((to) => !allows(file, to)).map((to) => `${file} imports ${to}`)
    );
    assertEquals(forbidden, []);
  });
}

Deno.test("only the host touches the system", () => {
  const touching = [...sources("core"), ...sources("modes")]
    .filter(({ code }) => /\bDeno\.\w|"node:|\bset(Timeout|Interval)\(/.test(code));
  assertEquals(touching.map(({ file }) => file), []);
});

Deno.test("the core binds no key and defines no command", () => {
  const wired = [...sources("core")].filter(({ code }) =>
    /\b(keys\.(bind|map)|commands\.define|modes\.define)\("/.test(code)
  );
  assertEquals(wired.map(({ file }) => file), []);
});

/** The nodes that lie on a circle, or between two. */
function inCircles(edges: [from: string, to: string][]): string[] {
  const sources = new Set(edges.map(([from]) => from)),
    targets = new Set(edges.map(([, to]) => to));
  const kept = edges.filter(([from, to]) => targets.has(from) && sources.has(to));
  return kept.length < edges.length ? inCircles(kept) : [...sources];
}

Deno.test("the files of the core import one another in no circle, types included", () => {
  const files = [...sources("core"), ...sources("term")];
  assertEquals(
    inCircles(files.flatMap(({ file, imports }) => imports.map((to) => [file, to]))),
    [],
  );
});

/** Which plugin needs which other: by an import, or by reaching its service through `e`. */
function pluginNeeds(): [from: string, to: string][] {
  const files = [...sources("modes")].filter(({ file }) => pluginOf(file))
    .sort((a, b) => levelOf(b.file) - levelOf(a.file));
  // Where a plugin lays its own over a service, the lowest provider counts.
  const providers = new Map(
    files.flatMap(({ file, code }) =>
      [...code.matchAll(/\be\.provide\("(\w+)"/g)].map(([, service]) => [service, file])
    ),
  );
  return files.flatMap(({ file, code, imports }) => {
    const services = [...code.matchAll(/\be\.(?:has\(")?(\w+)/g)]
      .flatMap(([, name]) => providers.get(name) ?? []);
    return [...new Set([...imports, ...services].map(pluginOf))]
      .filter((to) => to && to !== pluginOf(file))
      .map((to): [string, string] => [pluginOf(file)!, to!]);
  });
}

Deno.test("no plugin needs one of a higher group", () => {
  const upward = pluginNeeds().filter(([from, to]) =>
    levelOf(to) < 0 || levelOf(to) > levelOf(from)
  );
  assertEquals(upward, []);
});

Deno.test("plugins need one another in no circle, types included", () => {
  assertEquals(inCircles(pluginNeeds()), []);
});
