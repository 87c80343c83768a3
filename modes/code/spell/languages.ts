// Finds the dictionaries that `spelllang` names: English in e itself, the others on the system.
import { type Editor, Failure, unlessFailure } from "../../../core/mod.ts";
import { Dictionary } from "./hunspell/dictionary.ts";

/** The packages for each name. */
const BUNDLED = new Map([
  ["en", ["dictionary-en", "dictionary-en-gb"]],
  ["en_us", ["dictionary-en"]],
  ["en_gb", ["dictionary-en-gb"]],
  // Vim's word for leaving East Asian text alone, which e always does.
  ["cjk", []],
]);

const SYSTEM_FOLDERS = [
  "~/.local/share/hunspell",
  "~/Library/Spelling",
  "/usr/local/share/hunspell",
  "/usr/share/hunspell",
  "/usr/share/myspell",
  "/usr/share/myspell/dicts",
  "/Library/Spelling",
];

const bundled = new Map<string, Promise<Dictionary>>();

/** The build copies these files as they are, and the import map says where to. */
async function loadBundled(name: string): Promise<Dictionary> {
  const read = async (file: string) => (await import(file, { with: { type: "text" } })).default;
  return new Dictionary(await read(`${name}/index.aff`), await read(`${name}/index.dic`));
}

/** The path of a language's files, less their ending. `de` is `de`, `de_DE` or any `de_…`. */
function locate({ files, shell }: Editor, language: string): string {
  const own = shell.env.DICPATH?.split(":").filter((folder) => folder.startsWith("/")) ?? [];
  const found = [...own, ...SYSTEM_FOLDERS].flatMap((folder) =>
    (unlessFailure(() => files.list(folder)) ?? []).filter(({ name }) => name.endsWith(".aff")).map(
      ({ name }) => ({
        name: name.slice(0, -4).toLowerCase().replace("-", "_"),
        path: `${folder}/${name.slice(0, -4)}`,
      }),
    ).sort((a, b) => a.name < b.name ? -1 : 1)
  );
  const best = found.find(({ name }) => name === language) ??
    found.find(({ name }) => name === `${language}_${language}`) ??
    found.find(({ name }) => name.startsWith(`${language}_`));
  if (best) return best.path;
  throw new Failure(
    `There is no dictionary for ${language}: install its Hunspell files, or name their folder in DICPATH`,
  );
}

function loadInstalled(e: Editor, language: string): Dictionary {
  const path = locate(e, language);
  const [aff, dic] = ["aff", "dic"].map((ending) => e.files.readBytes(`${path}.${ending}`));
  const [, encoding = "latin1"] =
    /\bSET\s+(?:microsoft-)?(\S+)/.exec(new TextDecoder().decode(aff)) ?? [];
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new Failure(`Cannot read ${path}.aff: the encoding ${encoding} is not known`);
  }
  return new Dictionary(decoder.decode(aff), decoder.decode(dic));
}

export async function loadDictionaries(e: Editor, spelllang: string): Promise<Dictionary[]> {
  const languages = spelllang.toLowerCase().replaceAll("-", "_").split(",");
  return await Promise.all(
    languages.flatMap((language): (Dictionary | Promise<Dictionary>)[] =>
      BUNDLED.get(language)?.map((name) => bundled.getOrInsertComputed(name, loadBundled)) ??
        [loadInstalled(e, language)]
    ),
  );
}
