// The files that the benchmark works on. They are made once, in the temporary folder.
import { ensureDirSync, existsSync } from "@std/fs";
import { writeAll } from "../../core/bytes.ts";
import { dirname } from "../../core/path.ts";

export const FOLDER = `${Deno.env.get("TMPDIR") ?? "/tmp"}/e-bench`;
/** Words that stand in every file's first and last line, and nowhere else. */
export const FIRST = "QJQJQJ", LAST = "ZKZKZK";

export function made(name: string, pieces: () => Iterable<string>): string {
  const path = `${FOLDER}/${name}`;
  if (existsSync(path)) return path;
  ensureDirSync(FOLDER);
  using file = Deno.createSync(`${path}.part`);
  for (const piece of pieces()) writeAll(file, new TextEncoder().encode(piece));
  Deno.renameSync(`${path}.part`, path);
  return path;
}

/** A file of so many pieces, between a first line and a last one. */
export function repeated(name: string, count: number, piece: (n: number) => string): string {
  const pieces = () => Array.from({ length: count }, (_, n) => piece(n)).join("");
  return made(name, () => [`// ${FIRST}\n${pieces()}// ${LAST}\n`]);
}

/** Writes a small file anew. */
export function written(name: string, text: string): string {
  const path = `${FOLDER}/${name}`;
  ensureDirSync(dirname(path));
  Deno.writeTextFileSync(path, text);
  return path;
}

/** A home folder whose `.e.ts` runs some code. It stays in one place, so that e can cache that. */
export function homeWith(name: string, code: string): { HOME: string } {
  const script =
    `import type { Editor } from "e";\nexport default function (e: Editor) {${code}}\n`;
  return { HOME: dirname(written(`homes/${name}/.e.ts`, script)) };
}

export type Flavour = "plain" | "unicode" | "crlf";

export function log(megabytes: number, flavour: Flavour = "plain"): string {
  return made(`log-${megabytes}-${flavour}.txt`, function* () {
    let seed = 1;
    const below = (limit: number) => (seed = seed * 48271 % 2147483647) % limit;
    const end = flavour === "crlf" ? "\r\n" : "\n",
      worker = flavour === "unicode" ? "wörker 漢" : "worker";
    const block = Array.from(
      { length: 17000 },
      () =>
        `${String(below(1e9)).padStart(9, "0")} ${
          ["info", "warn", "debug", "info"][below(4)]
        } ${worker} ` +
        `${["alpha", "beta", "gamma"][below(3)]} handled request ${below(1e6)} in ${
          below(999)
        } ms${end}`,
    ).join("");
    yield `${FIRST} needle17${end}`;
    for (let size = block.length; size <= megabytes * 1e6; size += block.length) yield block;
    yield `${LAST} needle42${end}`;
  });
}

/** 10,000 lines of TypeScript. */
export function source(errors = 0): string {
  const count = 2000,
    type = (n: number) => errors && n % (count / errors) === 0 ? "number" : "string";
  const body = (n: number) =>
    `export function f${n}(a: number): ${
      type(n)
    } {\n  // note ${n}\n  return \`v\${a + ${n}}\`;\n}\n\n`;
  return repeated(`source-${errors}.ts`, count, body);
}

export function oneLine(): string {
  return made(
    "line.txt",
    () => [FIRST, '{"id":12345,"tags":["a","b"]},'.repeat(700_000), `${LAST}\n`],
  );
}
