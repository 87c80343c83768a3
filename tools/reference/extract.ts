// Reads the public API, with its doc comments, out of the source.
import { walkSync } from "@std/fs";
import ts from "typescript";
import { dirname, join } from "../../core/path.ts";
import { ROOT } from "../project.ts";

export interface Member {
  readonly name: string;
  readonly signature: string;
  readonly doc: string;
}

export interface Entry extends Member {
  readonly kind: "class" | "interface" | "other";
  /** The plugin that declares it, or "core". */
  readonly owner: string;
  readonly members: Member[];
}

const parsed = new Map<string, ts.SourceFile>();

/** A file's declarations, without bodies and without what is marked internal. */
function declarationsOf(path: string): ts.SourceFile {
  if (!parsed.has(path)) {
    const compilerOptions = { stripInternal: true, target: ts.ScriptTarget.ESNext };
    const { outputText } = ts.transpileDeclaration(Deno.readTextFileSync(path), {
      compilerOptions,
      fileName: "file.ts",
    });
    parsed.set(path, ts.createSourceFile("file.d.ts", outputText, ts.ScriptTarget.ESNext, true));
  }
  return parsed.get(path)!;
}

function docOf(node: ts.Node): string {
  const comment = /\/\*\*((?:(?!\*\/)[^])*)\*\/\s*$/.exec(
    node.getFullText().slice(0, node.getLeadingTriviaWidth()),
  );
  return comment?.[1].replace(/^\s*\* ?/gm, "").trim() ?? "";
}

function nameOf(node: ts.Node): string {
  if (ts.isVariableStatement(node)) return nameOf(node.declarationList.declarations[0]);
  if (ts.isConstructorDeclaration(node)) return "constructor";
  return (node as ts.NamedDeclaration).name?.getText() ?? "()";
}

function oneLine(code: string): string {
  return code.replace(/^\s*\*(?!\/) ?/gm, "").replace(/\s+/g, " ").replace(
    /^(export )?(declare )?/,
    "",
  ).trim();
}

function membersOf(node: ts.ClassDeclaration | ts.InterfaceDeclaration): Member[] {
  const all: readonly ts.Node[] = node.members;
  const isSettable = (name: string) =>
    all.some((each) => ts.isSetAccessor(each) && nameOf(each) === name);
  return all.filter((member) =>
    !ts.isSetAccessor(member) && !/^(#|private )/.test(member.getText())
  )
    .map((member) => {
      const name = nameOf(member);
      const signature = ts.isGetAccessor(member)
        ? `${isSettable(name) ? "" : "readonly "}${name}: ${member.type!.getText()};`
        : member.getText();
      return { name, signature: oneLine(signature), doc: docOf(member) };
    });
}

/** A class that scripts can only receive, and not construct or import, is given as an interface. */
function entryOf(node: ts.Statement, owner: string, isValue: boolean): Entry {
  const common = { name: nameOf(node), doc: docOf(node), owner };
  if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) {
    return { ...common, kind: "other", signature: oneLine(node.getText()), members: [] };
  }
  const kind = isValue && ts.isClassDeclaration(node) ? "class" : "interface";
  const head = oneLine(node.getSourceFile().text.slice(node.getStart(), node.members.pos - 1));
  return { ...common, kind, signature: head.replace(/^\w+/, kind), members: membersOf(node) };
}

function isExported(node: ts.Statement): boolean {
  return /^export (?!default|type \*|\*|(type )?\{)/.test(node.getText());
}

function coreEntries(): Entry[] {
  const path = `${ROOT}/core/mod.ts`;
  return declarationsOf(path).statements.filter(ts.isExportDeclaration).flatMap((line) => {
    const { statements } = declarationsOf(
      join(dirname(path), (line.moduleSpecifier as ts.StringLiteral).text),
    );
    return (line.exportClause as ts.NamedExports).elements.map(({ name, isTypeOnly }) => {
      const node = statements.find((each) => isExported(each) && nameOf(each) === name.text)!;
      return entryOf(node, "core", !isTypeOnly && !line.isTypeOnly);
    });
  });
}

/** Every `api.ts` is public, and so is what any plugin adds to the core's interfaces. */
export function publicApi(): Entry[] {
  const entries = coreEntries();
  const paths = [...walkSync(`${ROOT}/modes`, { exts: [".ts"] })].map((
    { path }: { path: string },
  ) => path).sort();
  for (const path of paths) {
    const isApi = path.endsWith("/api.ts"), owner = path.slice(ROOT.length).split("/")[3];
    if (!isApi && !Deno.readTextFileSync(path).includes("declare module")) continue;
    for (const node of declarationsOf(path).statements) {
      if (isApi && isExported(node)) entries.push(entryOf(node, owner, false));
      if (!ts.isModuleDeclaration(node)) continue;
      for (
        const added of (node.body as ts.ModuleBlock).statements.filter(ts.isInterfaceDeclaration)
      ) {
        entries.find(({ name }) => name === added.name.text)!.members.push(...membersOf(added));
      }
    }
  }
  return entries;
}

export function undocumented(entries: readonly Entry[]): string[] {
  return entries.flatMap(({ name, doc, members }) => [
    ...doc ? [] : [name],
    ...members.filter((member) => !member.doc).map((member) => `${name}.${member.name}`),
  ]);
}
