// The licences of the packages that end up in the bundle.
import { FOR_SCRIPTS } from "../build/bundle.ts";
import { DICTIONARIES, packaged } from "../build/dictionaries.ts";
import { SHIPPED, TEXTMATE_THREAD } from "../build/grammars.ts";
import { inPackage } from "../languages/textmate.ts";
import { ROOT } from "../project.ts";

interface Graph {
  modules: { npmPackage?: string }[];
  npmPackages: Record<
    string,
    { name: string; version: string; dependencies: string[]; localPath: string }
  >;
}

/** The notice of each package that an entry imports. */
async function packageNotices(entry: string): Promise<string[]> {
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["info", "--json", entry],
    cwd: ROOT,
  }).output();
  const graph: Graph = JSON.parse(new TextDecoder().decode(stdout));
  const used = new Set([...graph.modules.flatMap(({ npmPackage }) => npmPackage ?? [])]);
  for (const id of used) graph.npmPackages[id].dependencies.forEach((each) => used.add(each));
  return [...used].sort().map((id) => {
    const { name, version, localPath } = graph.npmPackages[id];
    const file = [...Deno.readDirSync(localPath)].find((entry) => /^licen[cs]e/i.test(entry.name));
    const { license } = JSON.parse(Deno.readTextFileSync(`${localPath}/package.json`));
    const text = file ? Deno.readTextFileSync(`${localPath}/${file.name}`) : `Licence: ${license}`;
    return `${name} ${version}\n\n${text.trim()}`;
  });
}

/** The notices of the TextMate grammars. Those that have the same text share it. */
function grammarNotices(): string[] {
  const sections = Deno.readTextFileSync(inPackage("NOTICE")).split(/^=+\n(?=Files:)/m).slice(1);
  const credits = sections.flatMap((section) => {
    const [, files, address, text] = /^Files: +(.*)\nLicense: (.*)\n.*\n-+\n([^]*)/.exec(section)!;
    const names = files.split(", ").map((file) => file.replace(/\.json$/, ""));
    const shipped = names.filter((name) => SHIPPED.has(name)).join(", ");
    return shipped ? { title: `TextMate grammar ${shipped}: ${address}`, text: text.trim() } : [];
  });
  return [...Map.groupBy(credits, ({ text }) => text.replace(/\s/g, "")).values()]
    .map((same) => `${same.map(({ title }) => title).join("\n")}\n\n${same[0].text}`);
}

const DIGRAPHS = `Digraphs

The two-character names are those of RFC 1345, "Character Mnemonics and Character Sets", by Keld
Simonsen (1992). Which name stands for which character was read from the list in GNU recode. e holds
only those pairs, and no text or code of either work.`;

async function dictionaryNotice(name: string): Promise<string> {
  return `${name}, from SCOWL\n\n${(await packaged(`${name}/license`)).trim()}`;
}

/** The notices of the packages whose data is in the bundle, though their code is not. */
async function dataNotices(): Promise<string[]> {
  const linguist = new URL("LICENSE", import.meta.resolve("linguist-languages"));
  return [
    `linguist-languages, from GitHub Linguist\n\n${Deno.readTextFileSync(linguist).trim()}`,
    `tm-grammars\n\n${Deno.readTextFileSync(inPackage("LICENSE")).trim()}`,
    ...grammarNotices(),
    ...await Promise.all(DICTIONARIES.map(dictionaryNotice)),
    DIGRAPHS,
  ];
}

export async function notices(): Promise<string> {
  const packages = await Promise.all(
    ["worker.ts", TEXTMATE_THREAD, FOR_SCRIPTS].map(packageNotices),
  );
  const sections = [...new Set(packages.flat()), ...await dataNotices()];
  const own = Deno.readTextFileSync(`${ROOT}/LICENSE`).trim();
  const runtime = "Deno, and its standard library\n\nMIT licence. Copyright the Deno authors. " +
    "The runtime includes V8 (BSD licence)\nand other components, whose notices are in Deno's source.";
  return `${[`e\n\n${own}`, runtime, ...sections].join(`\n\n${"-".repeat(78)}\n`)}\n`;
}
