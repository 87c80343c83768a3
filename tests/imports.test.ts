import { assertEquals } from "@std/assert";
import { walkSync } from "@std/fs";
import { dirname, join } from "../core/mod.ts";

const ROOT = dirname(import.meta.dirname!);

/** The core's pure helpers for keys and bytes, which `term/` shares with it. */
const SHARED_WITH_TERM = ["core/bytes.ts", "core/file/encoding.ts", "core/input/notation.ts"];

const RULES: Record<string, (from: string, to: string, typeOnly: boolean) => boolean> = {
  core: (from, to) =>
    from.startsWith("core/host/") ? /^(core|term)\//.test(to) : /^core\/(?!host\/)/.test(to),
  term: (_, to, typeOnly) =>
    to.startsWith("term/") || SHARED_WITH_TERM.includes(to) || typeOnly && to.startsWith("core/"),
  config: (_, to) =>
    to.startsWith("config/") || to === "core/mod.ts" || !to.endsWith(".ts") || to.endsWith(".d.ts"),
  modes: (from, to) =>
    to === "core/mod.ts" || /^modes\/[^/]+\/mod\.ts$/.test(to) || to.startsWith("docs/") ||
    to.startsWith(`${/^modes\/[^/]+(?=\/)/.exec(from)?.[0] ?? "modes"}/`),
};

function* sources(folder: string) {
  for (const { path } of walkSync(`${ROOT}/${folder}`, { exts: [".ts"] })) {
    yield {
      file: path.slice(ROOT.length + 1),
      code: Deno.readTextFileSync(path).replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, ""),
    };
  }
}

for (const [folder, allows] of Object.entries(RULES)) {
  Deno.test(`${folder}/ imports only what it may`, () => {
    const forbidden = [...sources(folder)].flatMap(({ file, code }) =>
      [...code.matchAll(/\b(?:(?:import|export)( type)?\b[^"`;]*?from |import ?\(?)"(\.[^"]+)"/g)]
        .map(([, typeOnly, target]) => ({ to: join(dirname(file), target), typeOnly: !!typeOnly }))
        .filter(({ to, typeOnly }) => !allows(file, to, typeOnly))
        .map(({ to }) => `${file} imports ${to}`)
    );
    assertEquals(forbidden, []);
  });
}

Deno.test("only the host touches the system", () => {
  const touching = [...sources("core"), ...sources("modes")]
    .filter(({ file, code }) =>
      !file.startsWith("core/host/") && /\bDeno\.\w|"node:|\bset(Timeout|Interval)\(/.test(code)
    );
  assertEquals(touching.map(({ file }) => file), []);
});

Deno.test("the core binds no key and defines no command", () => {
  const wired = [...sources("core")].filter(({ code }) =>
    /\b(keys\.(bind|map)|commands\.define|modes\.define)\("/.test(code)
  );
  assertEquals(wired.map(({ file }) => file), []);
});
