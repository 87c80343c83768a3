// The licences of the packages that end up in the bundle.
import { ROOT } from "../project.ts";

interface Graph {
  modules: { npmPackage?: string }[];
  npmPackages: Record<
    string,
    { name: string; version: string; dependencies: string[]; localPath: string }
  >;
}

export async function notices(): Promise<string> {
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["info", "--json", "worker.ts"],
    cwd: ROOT,
  }).output();
  const graph: Graph = JSON.parse(new TextDecoder().decode(stdout));
  const used = new Set([...graph.modules.flatMap(({ npmPackage }) => npmPackage ?? [])]);
  for (const id of used) graph.npmPackages[id].dependencies.forEach((each) => used.add(each));
  const sections = [...used].sort().map((id) => {
    const { name, version, localPath } = graph.npmPackages[id];
    const file = [...Deno.readDirSync(localPath)].find((entry) => /^licen[cs]e/i.test(entry.name));
    const { license } = JSON.parse(Deno.readTextFileSync(`${localPath}/package.json`));
    const text = file ? Deno.readTextFileSync(`${localPath}/${file.name}`) : `Licence: ${license}`;
    return `${name} ${version}\n\n${text.trim()}`;
  });
  const own = Deno.readTextFileSync(`${ROOT}/LICENSE`).trim();
  const runtime = "Deno, and its standard library\n\nMIT licence. Copyright the Deno authors. " +
    "The runtime includes V8 (BSD licence)\nand other components, whose notices are in Deno's source.";
  return `${[`e\n\n${own}`, runtime, ...sections].join(`\n\n${"-".repeat(78)}\n`)}\n`;
}
