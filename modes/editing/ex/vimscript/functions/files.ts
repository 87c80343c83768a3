// The functions of files and programs. They go through `e.files` and `e.shell`, so `--restricted` holds.
import { dirname, Failure, join, unlessFailure } from "../../../../../core/mod.ts";
import { variable, withVariables } from "../../environment.ts";
import type { Functions } from "../../expression/evaluator.ts";
import { flag, insertable, isTrue, toInt, toText, type Value } from "../../expression/values.ts";
import { escapeName, modifyName, specialName } from "../../file-names.ts";
import { matchingFiles } from "../../wildcards.ts";
import type { Session } from "../session.ts";

const SPECIAL = /^(%|##|#\d*|<\w+>)(<|:.*|)$/s;
/** `:s?from?to?` or `:gs?from?to?`, `:S`, or a run of the others. */
const MODIFIERS = /:(g?)s(.)(.*?)\2(.*?)\2|:S|(?:<|:[phtre~.])+/gs;

const shellEscaped = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

export function fileFunctions(session: Session): Functions {
  const { e, variables } = session;
  const stat = (path: Value) =>
    toText(path) ? unlessFailure(() => e.files.stat(toText(path))) : undefined;
  const linesOr = (asList: Value, names: string[]) => isTrue(asList) ? names : names.join("\n");

  const resolved = (name: string) =>
    name.replace(
      /\$(\w+)|\$\{(\w+)\}/g,
      (all, plain, braced) => variable(e, plain ?? braced) ?? all,
    )
      .replace(/^~(?=\/|$)/, () => e.files.home);

  function modified(name: string, modifiers: string): string {
    for (const [item, all, , from, to] of modifiers.matchAll(MODIFIERS)) {
      name = item === ":S"
        ? shellEscaped(name)
        : from === undefined
        ? modifyName(e, name, item)
        : toText(session.evaluator.call("substitute", [name, from, to, all]));
    }
    return name;
  }

  function expand([given, , asList = 0n]: Value[]): Value {
    const [, special, modifiers] = SPECIAL.exec(toText(given)) ?? [];
    if (!special) {
      const name = resolved(toText(given));
      return linesOr(asList, /[*?[]/.test(name) ? matchingFiles(e, name) : [name]);
    }
    const name = unlessFailure(() => specialName(e, special.replace("<script>", "<sfile>")));
    const hasName = name || modifiers.startsWith(":p:h");
    const result = hasName ? modified(name ?? "", modifiers) : "";
    return linesOr(asList, result ? [result] : []);
  }

  function program(given: Value): string {
    const name = toText(given);
    const paths = name.includes("/")
      ? [name]
      : (variable(e, "PATH") ?? "").split(":").map((folder) => `${folder}/${name}`);
    return paths.find((path) => stat(path)?.kind === "file") ?? "";
  }

  function system([command, input]: Value[]): string {
    const { stdout, stderr, status } = e.shell.run(withVariables(e, toText(command)), {
      input: input === undefined ? undefined : insertable(input),
    });
    variables.vim.set("shell_error", BigInt(status));
    return stdout + stderr;
  }

  const linesOf = (text: string) => text === "" ? [] : text.replace(/\n$/, "").split("\n");

  /** Looks in each folder of a list, and above one that ends in ";". */
  const finding = (kind: string) => ([name, path = ".,"]: Value[]): string => {
    const here = e.buffer.path ? dirname(e.buffer.path) : ".";
    for (const item of toText(path).split(",")) {
      let folder = e.files.resolve(
        resolved(item.replace(/;.*/, "")).replace(/^\.(?=\/|$)/, () => here),
      );
      for (
        let last;
        folder !== last;
        [last, folder] = [folder, item.includes(";") ? dirname(folder) : folder]
      ) {
        const found = join(folder, toText(name));
        if (stat(found)?.kind === kind) return modifyName(e, found, ":.");
      }
    }
    return "";
  };

  return {
    executable: [1, 1, ([name]) => flag(program(name))],
    exepath: [1, 1, ([name]) => program(name)],
    expand: [1, 3, expand],
    filereadable: [1, 1, ([path]) => flag(stat(path)?.kind === "file")],
    filewritable: [1, 1, ([path]) => {
      const found = stat(path);
      return found?.writable ? found.kind === "directory" ? 2n : 1n : 0n;
    }],
    finddir: [1, 2, finding("directory")],
    findfile: [1, 2, finding("file")],
    fnameescape: [1, 1, ([name]) => escapeName(toText(name))],
    fnamemodify: [2, 2, ([name, modifiers]) => modified(toText(name), toText(modifiers))],
    getcwd: [0, 2, () => e.files.cwd],
    getenv: [1, 1, ([name]) => variable(e, toText(name)) ?? null],
    getfsize: [
      1,
      1,
      ([path]) => BigInt(stat(path)?.kind === "directory" ? 0 : stat(path)?.size ?? -1),
    ],
    glob: [
      1,
      4,
      ([name, , asList = 0n]) => linesOr(asList, matchingFiles(e, resolved(toText(name)))),
    ],
    globpath: [2, 5, ([folders, name, , asList = 0n]) => {
      const inFolder = (folder: string) => matchingFiles(e, resolved(`${folder}/${toText(name)}`));
      return linesOr(asList, toText(folders).split(",").filter(Boolean).flatMap(inFolder));
    }],
    hostname: [0, 0, () => system(["uname -n"]).trim()],
    isdirectory: [1, 1, ([path]) => flag(stat(path)?.kind === "directory")],
    mkdir: [1, 3, ([path, flags = ""]) => {
      if (stat(path) && !toText(flags).includes("p")) throw new Failure(`${toText(path)} exists`);
      e.files.makeFolder(toText(path));
      return 1n;
    }],
    readfile: [1, 3, ([path, , most]) => {
      const lines = linesOf(e.files.read(toText(path)));
      return most === undefined
        ? lines
        : toInt(most) < 0
        ? lines.slice(toInt(most))
        : lines.slice(0, toInt(most));
    }],
    resolve: [1, 1, ([path]) => {
      const real = e.files.realPath(toText(path));
      return real === e.files.resolve(toText(path)) ? toText(path) : real;
    }],
    shellescape: [1, 2, ([word, isForBang = 0n]) => {
      const quoted = shellEscaped(toText(word));
      return isTrue(isForBang) ? quoted.replace(/[!%#\n]/g, "\\$&") : quoted;
    }],
    system: [1, 2, system],
    systemlist: [1, 2, (args) => linesOf(system(args))],
  };
}
