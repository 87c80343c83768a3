// The English dictionaries go into the bundle as data files.

export const DICTIONARIES = ["dictionary-en", "dictionary-en-gb"];

/** The text of a file in a package. */
export async function packaged(file: string): Promise<string> {
  return (await import(file, { with: { type: "text" } })).default;
}

/** Returns the import map's entries for them. */
export async function copyDictionaries(folder: string): Promise<Record<string, string>> {
  for (const name of DICTIONARIES) {
    Deno.mkdirSync(`${folder}/${name}`);
    for (const file of [`${name}/index.aff`, `${name}/index.dic`]) {
      Deno.writeTextFileSync(`${folder}/${file}`, await packaged(file));
    }
  }
  return Object.fromEntries(DICTIONARIES.map((name) => [`${name}/`, `./${name}/`]));
}
