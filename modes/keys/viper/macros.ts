// `:macro` and `:unmacro`.
import { type Editor, Failure, formatKeys, parseKeys } from "../../../core/mod.ts";
import type { ExCall } from "../../editing/ex/mod.ts";
import type { Macro, QuickMacros } from "./quick.ts";
import { FILE, readSaved, writeSaved } from "./saved.ts";

const FLAGS = /^(?:<(?:buffer|filetype|emacs|save)>\s*)*/;

/** Reads `[<buffer>|<filetype>] [<emacs>] [<save>] KEYS [TO]`. */
function parse({ argument, bang, buffer }: ExCall): { macro: Macro; save: boolean } {
  const [flags] = FLAGS.exec(argument)!, has = (flag: string) => flags.includes(`<${flag}>`);
  const [, keys, to] = /^(\S*)\s*(.*)$/s.exec(argument.slice(flags.length))!;
  const filetype = has("filetype") ? buffer.options.get("filetype") : undefined;
  if (parseKeys(keys).length === 0) throw new Failure("Which keys?");
  if (filetype === "") throw new Failure(`${buffer.name} has no file type`);
  if (has("buffer") && has("save") && !buffer.path) throw new Failure(`${buffer.name} has no file`);
  const place = !has("buffer") ? {} : buffer.path ? { path: buffer.path } : { buffer };
  const state = has("emacs") ? "emacs" : bang ? "insert" : "vi";
  return {
    macro: { keys: parseKeys(keys), to: parseKeys(to), state, filetype, ...place },
    save: has("save"),
  };
}

function isSame(a: Macro, b: Macro): boolean {
  return formatKeys(a.keys) === formatKeys(b.keys) && (a.state ?? "vi") === (b.state ?? "vi") &&
    a.filetype === b.filetype && a.path === b.path && a.buffer === b.buffer;
}

function describe(e: Editor, { state = "vi", keys, to, buffer, path, filetype }: Macro): string {
  const place = buffer?.name ?? (path && e.files.shorten(path)) ?? filetype;
  const body = typeof to === "string" ? to : formatKeys(to);
  return `${state.padEnd(7)}${formatKeys(keys).padEnd(11)} ${body}${place ? `  (${place})` : ""}`;
}

export function macroCommands(e: Editor, quick: QuickMacros): void {
  const without = (macros: Macro[], macro: Macro) => macros.filter((each) => !isSame(each, macro));

  function forget(macro: Macro): boolean {
    const found = quick.all.filter((each) => isSame(each, macro));
    for (const each of found) quick.remove(each);
    return found.length > 0;
  }

  function define(call: ExCall): void {
    if (call.argument === "") {
      return e.message(quick.all.map((each) => describe(e, each)).join("\n"), "output");
    }
    const { macro: given, save } = parse(call), to = given.to.length > 0 ? given.to : e.emacs.macro;
    if (!to) throw new Failure("Give the macro's keys, or record some first with C-x ( and C-x )");
    const macro = { ...given, to };
    forget(macro);
    quick.add(macro);
    if (!save) return;
    writeSaved(e, [...without(readSaved(e), macro), macro]);
    e.message(`Saved in ${FILE}`);
  }

  function remove(call: ExCall): void {
    const { macro, save } = parse(call);
    const saved = save ? readSaved(e) : [], kept = without(saved, macro);
    if (kept.length < saved.length) writeSaved(e, kept);
    if (!forget(macro) && kept.length === saved.length) {
      throw new Failure(`There is no macro ${formatKeys(macro.keys)}`);
    }
  }

  e.ex.define("mac[ro]", {
    doc: "With Viper, make KEYS typed quickly stand for TO, or for the last recorded macro: " +
      ":macro[!] [<buffer>|<filetype>] [<emacs>] [<save>] KEYS [TO]. With ! it is for insert " +
      "state. Alone, it lists them.",
    bang: true,
    argument: "rest",
    run: define,
  });
  e.ex.define("unmac[ro]", {
    doc: "Remove a quick macro that :macro made with the same flags; with <save>, for good.",
    bang: true,
    argument: "rest",
    run: remove,
  });
}
