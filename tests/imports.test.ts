import { assertEquals } from "@std/assert";
import { walkSync } from "@std/fs";
import { dirname, join } from "../core/mod.ts";

const ROOT = dirname(import.meta.dirname!);

const pluginOf = (file: string) => /^modes\/(text|[^/]+\/[^/]+)(?=\/)/.exec(file)?.[0];

const RULES: Record<string, (from: string, to: string) => boolean> = {
  core: (_, to) => to.startsWith("core/"),
  term: (_, to) => /^(core|term)\//.test(to),
  host: (_, to) => /^(core|term|host)\//.test(to),
  config: (_, to) => /^(config|share)\//.test(to) || to === "core/mod.ts",
  modes: (from, to) =>
    to === "core/mod.ts" || to.startsWith("docs/") || to === `${pluginOf(to)}/mod.ts` ||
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
