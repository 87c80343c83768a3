// What was released must keep working. At a release, renew the snapshots with:
// deno test -A --no-check tests/released.test.ts -- --release
import { assertEquals } from "@std/assert";
import { FLAGS } from "../config/flags.ts";
import { launch } from "./support/editor.ts";

const read = (path: string) => Deno.readTextFileSync(new URL(path, import.meta.url));

/** Without comments, and without the names of required parameters, which no caller sees. */
const plain = (line: string) =>
  line.replace(/\/\*\*.*?\*\/ /g, "").replace(/(?<=\(|, )(\{ [\w, ]+ \}|\w+):/g, "_:").trim();

/** Each declaration and member, by name. The generator writes one to a line. */
function signatures(declarations: string): Map<string, string> {
  let owner = "";
  return new Map(
    declarations.split("\n").flatMap((line) => {
      const top = /^ {2}export \w+ (\w+)/.exec(line),
        member = /^ {4}(?:static |readonly )*([\w(]\w*)/.exec(line);
      if (top) owner = top[1];
      else if (/^declare /.test(line)) owner = "global";
      return top || member ? [[top ? owner : `${owner}.${member![1]}`, plain(line)]] : [];
    }),
  );
}

/** Interfaces that scripts write out themselves, in which a new member must be optional. */
const WRITTEN_BY_SCRIPTS =
  /^(\w*Spec|\w+Options|Position|Range|Layer|Style|Span|Area|Selection|Drawer|Panel|Margin|Overlay|Highlighter|KeyInput|Segment|Question|Completions|Choices|Register|RegisterSource|Target|Extent|Language|IndentRules|TokenRule|\w+Grammar|Theme)\./;

/**
 * A changed signature passes only if it gained optional parameters at the end or optional fields,
 * if it may now be set, or if scripts write it and no longer have to.
 */
function breaks(released: string, current: string): string[] {
  const before = signatures(released), now = signatures(current);
  const shorter = (signature: string) =>
    [
      signature.replace(/(, )?\w+\?: (\([^()]*\) => )?[^,()]+(?=\): )/, ""),
      ...[...signature.matchAll(/(?<=[{;]) (readonly )?\w+\?: [^;{}]+;/g)].map(([field]) =>
        signature.replace(field, "")
      ),
    ].filter((each) => each !== signature);
  const keeps = (old: string, signature = ""): boolean =>
    [signature, `readonly ${signature}`].includes(old) ||
    shorter(signature).some((each) => keeps(old, each));
  const isEased = (name: string, old: string) =>
    WRITTEN_BY_SCRIPTS.test(name) && now.get(name) === old.replace(":", "?:");
  const changed = [...before]
    .filter(([name, old]) => !keeps(old, now.get(name)) && !isEased(name, old))
    .map(([name]) => name);
  const demanded = [...now].filter(([name, signature]) =>
    !before.has(name) && before.has(name.split(".")[0]) && WRITTEN_BY_SCRIPTS.test(name) &&
    !/^(readonly )?\w+\?/.test(signature)
  );
  return [...changed, ...demanded.map(([name]) => name)];
}

/** All that a script or a command line can refer to by name. */
function names(): string[] {
  const found = FLAGS.flatMap((
    flag,
  ) => [`flag --${flag.long}`, ..."short" in flag ? [`flag -${flag.short}`] : []]);
  for (const keymap of ["vi", "emacs", "viper"]) {
    const { e } = launch();
    e.options.set("keymap", keymap);
    const lists = {
      command: e.commands,
      option: e.options,
      mode: e.modes,
      ex: e.ex,
      plugin: e.plugins,
    };
    for (const [kind, registry] of Object.entries(lists)) {
      found.push(...registry.list().map(({ name }) => `${kind} ${name}`));
    }
  }
  return [...new Set(found)].sort();
}

if (Deno.args.includes("--release")) {
  Deno.writeTextFileSync(new URL("released/e.d.ts.txt", import.meta.url), read("../share/e.d.ts"));
  Deno.writeTextFileSync(new URL("released/names.txt", import.meta.url), `${names().join("\n")}\n`);
}

Deno.test("the released declarations still hold", () => {
  assertEquals(breaks(read("released/e.d.ts.txt"), read("../share/e.d.ts")), []);
});

Deno.test("the released flags, commands, options, modes and plugins are still there", () => {
  const now = new Set(names());
  assertEquals(
    read("released/names.txt").trimEnd().split("\n").filter((name) => !now.has(name)),
    [],
  );
});

Deno.test("a break is told from an addition", () => {
  const released = read("released/e.d.ts.txt"),
    after = (from: string, to: string) => breaks(released, released.replace(from, to));
  assertEquals(after("quote(word: string)", "quote(word: string, shell?: string)"), []);
  assertEquals(after("quote(word: string)", "quote(word: string, shell: string)"), ["Shell.quote"]);
  assertEquals(after("quote(word: string)", "quote(text: string)"), []);
  assertEquals(after("width: number; }", "width: number; tabs?: boolean; }"), []);
  assertEquals(after("readonly char?: string; ", ""), ["Events.indent"]);
  assertEquals(after("    suspend(): void;", "    pause(): void;"), ["Shell.suspend"]);
  assertEquals(
    after(
      "    readonly italic?: boolean;",
      "    readonly italic?: boolean;\n    readonly blink: boolean;",
    ),
    ["Style.blink"],
  );
});
