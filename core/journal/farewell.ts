import { shellWord } from "../shell.ts";

/** What is printed if e ends while a journal holds something. The host fills in `{journal}`. */
export function farewellFor(name: string | undefined, stranded: boolean): string {
  if (!name) return "The unsaved text of an unnamed buffer is kept. To get it back: e -r {journal}";
  return stranded
    ? `${name} has changed, so only what was typed in it is kept. To see that: e -r ${quote(name)}`
    : `The unsaved changes to ${name} are kept. To get them back: e -r ${quote(name)}`;
}

function quote(name: string): string {
  const safe = name.startsWith("-") ? `./${name}` : name;
  const [, home = "", rest] = /^(~\/)?(.*)$/s.exec(safe)!;
  return home + shellWord(rest);
}
