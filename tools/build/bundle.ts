import { walkSync } from "@std/fs";
import * as api from "../../core/mod.ts";
import { deno, ROOT } from "../project.ts";
import { copyDictionaries } from "./dictionaries.ts";
import { copyGrammars, TEXTMATE_THREAD } from "./grammars.ts";
import { link } from "./link.ts";
import { stage } from "./stage.ts";

const OPTIONS = ["bundle", "--quiet", "--minify", "--platform=browser", "--code-splitting"];

async function bundleInto(folder: string, entries: string[], cwd = ROOT): Promise<void> {
  const { ok, said } = await deno([...OPTIONS, `--outdir=${folder}`, ...entries], cwd);
  if (!ok) throw new Error(said);
}

/** Packages look at `process` to see where they run. Looking starts Deno's Node layer: 20 ms. */
function hideProcess(folder: string): void {
  for (const { path } of walkSync(folder, { exts: [".js"] })) {
    const code = Deno.readTextFileSync(path),
      hidden = code
        // Told that this is not Node, the terminal emulator would look for a browser's `window`.
        .replaceAll('typeof process<"u"&&"title"in process', "true")
        .replaceAll('typeof process<"u"', "false");
    if (hidden !== code) Deno.writeTextFileSync(path, hidden);
  }
}

/** An entry for the packages that are bundled for scripts alone. */
export const FOR_SCRIPTS = "tools/build/for-scripts.ts";

/** The packages that the editor's own source imports, by the names that it uses, and those for scripts. */
function runtimePackages(): string[] {
  const { imports } = JSON.parse(Deno.readTextFileSync(`${ROOT}/deno.json`));
  const names = ["core", "host", "modes", "term", "config"]
    .flatMap((folder) =>
      [...walkSync(`${ROOT}/${folder}`, { exts: [".ts"] })] as { path: string }[]
    )
    .concat({ path: `${ROOT}/${FOR_SCRIPTS}` })
    .flatMap((
      { path },
    ) => [
      ...Deno.readTextFileSync(path).replace(/^(?:im|ex)port type .*/gm, "").matchAll(
        /(?:from |import\()"([^."][^"]*)"/g,
      ),
    ])
    .map(([, name]) => name);
  const isPackage = (name: string) =>
    Object.keys(imports).some((key) =>
      key !== "e" && (name === key || name.startsWith(key.replace(/\/?$/, "/")))
    );
  return [...new Set(names)].filter(isPackage).sort();
}

/** `--debug` runs a checkout's source, which needs each package as a module of its own. */
async function bundlePackages(folder: string): Promise<Record<string, string>> {
  const stubs = Deno.makeTempDirSync(), names = runtimePackages();
  const fileOf = (name: string) => `${name.replace(/\W/g, "_")}.js`;
  for (const name of names) {
    const source =
      `export * from "${name}"; import * as all from "${name}"; export default Reflect.get(all, "default");`;
    Deno.writeTextFileSync(`${stubs}/${fileOf(name)}`, source);
  }
  await bundleInto(`${folder}/packages`, [
    `--config=${ROOT}/deno.json`,
    ...names.map((name) => `${stubs}/${fileOf(name)}`),
  ]);
  Deno.removeSync(stubs, { recursive: true });
  return Object.fromEntries(names.map((name) => [name, `./packages/${fileOf(name)}`]));
}

async function bundleThreads(folder: string): Promise<void> {
  const source = await stage();
  try {
    // The host is bundled apart, so that neither thread loads a chunk for the other's sake. From the
    // copy, it reaches only the files of the core that it uses, which have no `import defer`.
    await bundleInto(Deno.realPathSync(folder), ["main.ts"], source);
    await bundleInto(`${Deno.realPathSync(folder)}/config`, ["config/exiting-flags.ts"], source);
    await bundleInto(`${source}/modules`, ["worker.ts"], source);
    hideProcess(`${source}/modules`);
    link(`${source}/modules`, folder);
  } finally {
    Deno.removeSync(source, { recursive: true });
  }
  // Scripts must get the very classes that the editor runs on, which it leaves in a global.
  Deno.writeTextFileSync(
    `${folder}/api.js`,
    `export const { ${Object.keys(api)} } = globalThis[Symbol.for("e")];\n`,
  );
}

/** Writes main.js, worker.js, the chunks that they load later, and the import map for scripts. */
export async function bundle(folder: string): Promise<void> {
  // This goes first: the first `deno bundle` on a machine installs esbuild, and two at once collide.
  await bundleThreads(folder);
  const [packages] = await Promise.all([
    bundlePackages(folder),
    bundleInto(`${folder}/host/remote`, ["host/remote/mod.ts"]),
    bundleInto(`${folder}/search`, ["host/search/thread.ts"]),
    bundleInto(`${folder}/textmate`, [TEXTMATE_THREAD]),
  ]);
  hideProcess(folder);
  const data = { ...copyGrammars(folder), ...await copyDictionaries(folder) };
  const imports = { e: "./api.js", ...packages, ...data };
  Deno.writeTextFileSync(`${folder}/imports.json`, JSON.stringify({ imports }));
}
