// What Vim has and e does without. A vimrc that asks for it is not wrong, so it is only noted.
import { Failure } from "../../../core/mod.ts";

export const NO_FUNCTIONS =
  "e runs no Vim functions or plugins: write it in TypeScript in ~/.e.ts (:help scripting)";

/** A refusal of something that is right in Vim. */
export class LeftOut extends Failure {
  constructor(readonly what: string, advice?: string) {
    super(advice ? `${what}. ${advice}` : what);
  }
}

/** The letters in brackets may be left out. A command that e has is found before these are tried. */
const OF_SCRIPTS = "fu[nction] endf[unction] delf[unction] retu[rn] def enddef vim9script " +
  "ru[ntime] pa[ckadd] packl[oadall] lua luafile py[thon] py3 python3 pyx pythonx pyf[ile] " +
  "py3f[ile] pe[rl] rub[y] tcl comp[iler] imp[ort] lockv[ar] unlo[ckvar]";
const OTHERS = "me[nu] am[enu] an[oremenu] nme[nu] vme[nu] ime[nu] noreme[nu] nnoreme[nu] " +
  "unme[nu] aun[menu] em[enu] tm[enu] be[have] lan[guage] smap snor[emap] sunm[ap] lm[ap] " +
  "ln[oremap] lu[nmap] cs[cope] helpt[ags] sig[n] gui winp[os] " +
  "sim[alt] mkvie[w] lo[adview] rv[iminfo] wv[iminfo] fix[del]";
const OF_FOLDERS = "lc[d] lch[dir] tc[d] tch[dir]";

export function abbreviates(word: string, declared: string): boolean {
  const [shortest, rest = ""] = declared.split(/[[\]]/);
  return word.startsWith(shortest) && (shortest + rest).startsWith(word);
}

/** The failure for a command that is not in the table. `line` starts with its name, `word`. */
export function noSuchCommand(word: string, line: string): Failure {
  const isAmong = (names: string) => names.split(" ").some((name) => abbreviates(word, name));
  if (isAmong(OF_SCRIPTS)) return new LeftOut(`:${word} cannot work`, NO_FUNCTIONS);
  if (isAmong(OF_FOLDERS)) {
    return new LeftOut(`There is no :${word}`, "All windows share one working folder: use :cd");
  }
  const problem = `Not an editor command: ${line}`;
  // A name with a capital is one that a plugin would have defined.
  return /^[A-Z]/.test(word) || isAmong(OTHERS) ? new LeftOut(problem) : new Failure(problem);
}
