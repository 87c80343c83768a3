// What a user might do next. Half comes from the editor's own tables, so new keys are tried too.
import type { Editor } from "../../../core/mod.ts";
import { any, type Choice, type Random } from "../../../tools/differential/random.ts";
import { NAMES } from "./world.ts";

/** Keys in one burst, or something else that can happen. */
export type Step =
  | string
  | ["slowly" | "paste" | "rewrite", string]
  | ["wait", number]
  | ["interrupt", string, number]
  | ["resize", number, number]
  | ["mouse", string, number, number];

export const SIZES: [number, number][] = [[80, 24], [80, 24], [80, 24], [30, 9], [9, 5], [2, 2]];

/** The choices that commas part. */
const list = (choices: string) => choices.trim().split(/,\s+/);

/** For each feature, its ex commands, and its keys in vi and in Emacs. A run dwells on a few. */
const FEATURES: Record<string, [commands: string, vi: string, emacs?: string]> = {
  folds: [
    "set fdm=indent, set fdm=marker, set fdm=syntax, set fdm=manual fdc=3, 2,7fold, %foldclose!",
    "zfj zf} 3zF zM zR za zc zo zd zj zk zi zx ]z",
  ],
  server: [
    "b a.py, set formatonsave, lsp format, lsp restart, set inlayhints!",
    "]d [d K KK gd grr grnx<CR> gra<CR> gO <C-w>d gqj A(",
    "<M-.> <M-,> <M-?> <M-Tab> (",
  ],
  cursors: [
    "cursors /one/, cursors /$/, 1,9cursors /^/, cursors /\\w\\+/",
    "gb gbgb 3gb gbgbc gb<Esc>",
    "<C-k> <M-d> <C-y> <CR> <M-t>",
  ],
  completion: [
    "set autopairs!, iabbrev one two",
    "ozz<C-n><C-y> Azy<C-n><C-y>q<Tab> A.t<C-n> ao<C-x><C-o> o<C-x><C-l> o<C-x><C-f> cwi<C-p>",
    "<M-n> <M-/> zz<M-n><CR> zy<M-n><CR>q<Tab> .t<M-n> <M-Tab>",
  ],
  snippets: [
    "set autopairs!, 1,3cursors /$/",
    "ozz<C-n><C-y>😀<Tab><C-n> ozy<C-n><C-y><Tab>zz<C-n><C-y> ozz<C-n><C-y><Tab><C-p><S-Tab> .",
    "<Space>zz<M-Tab><CR>😀<Tab><M-n> <Space>zy<M-Tab><CR><Tab> <Tab> <S-Tab>",
  ],
  marks: [
    "%s/\\w/😀/g, %s/o/o\u0301/g, %s/^/😀/, vs, sp, 2,9!x, e c.md",
    "ma `a v`a d`a v`. v`] g; gi gv <C-o> <C-w>w 3l fe I😀 ccé😀😀 <C-v>3jl r😀",
    "<C-@> <C-x><C-x> <C-u><C-@> <C-x>o <C-t> <C-a>😀",
  ],
  diff: [
    "set dip+=followwrap | vert diffsplit b.py, diffsplit b.py, windo diffthis, windo set wrap, " +
    "diffoff, diffupdate, diffget, %diffput, set dip+=context:1",
    "]c [c do dp <C-w>w <C-e> <C-d> <C-y> ]x",
    "<M-x>ediff-buffers<CR>a.py<CR>b.py<CR>n <M-x>ediff-resume<CR> n p a b <C-v>",
  ],
  pages: [
    "tab split, vs, tabe c.md, tabnew, tabclose, tabonly, tabmove 0, sp dir/d.ts, ball, q, bd!, " +
    "tabdo normal x, bn, e!, w, Explore, help",
    "gt gT <C-w>T <C-w>v <C-w>s <C-w>w <C-w>o <C-w>c <C-w>H <C-w>_ <C-^> <C-o>",
    "<C-x>o <C-x>2 <C-x>3 <C-x>0 <C-x>1 <C-PageDown>",
  ],
  sessions: [
    "mksession! s, session s, mksession, session, terminal, wa",
    "<C-w>w i<C-d>",
    "<M-x>shell<CR> <C-x>o",
  ],
  narrowing: [
    "3,9narrow, .narrow, $narrow, widen, w",
    "vj:narrow<CR> Vip:narrow<CR> dG u",
    "<C-@><C-n><M-f><C-x>nn <C-x>nw <C-x>h<C-w>",
  ],
  undo: [
    "earlier 3, later 2, earlier 1f, undo 1, undolist",
    "u u <C-r> g- g+ U . g<Space>u<Down><CR>",
    "<C-_> <C-_><C-_> <C-M-_>",
  ],
  cmdwin: ["set cmdwinheight=2", "q: q/ q:k<CR> :s/o<C-f> q:ibn<CR> /o<C-f>"],
  pickers: [
    "pick files, pick buffers, pick search, pick commands, pick recent, pick help",
    "g<Space>fp<CR> g<Space>/one g<Space>b<Down><CR> g<Space>/two<C-q>",
    "<C-x>pf <C-x><C-b> <C-x>d<CR>",
  ],
  quickfix: [
    "vimgrep /one/ *.py, lvimgrep /two/ %, grep two, make, copen, lopen, cclose, cn, cp, colder, " +
    "cdo s/o/0/, w",
    "]q [q ]l <CR> <C-w>w dd",
    "<M-s>oone<CR> <M-g>n <M-g>p <M-x>compile<CR><CR>",
  ],
  spelling: [
    "set spell, windo set spell, e c.md",
    "]s [s z= 1z= z=1<CR> zg zw zug",
    "<M-$> <M-x>ispell<CR> 0",
  ],
  surround: ["e c.md", `ysiw) yss" ySS{ cs"' cs(] ds( ds" dst vS] VS{ ysiwtb> <C-v>jS)`],
  look: [
    "set nu rnu, set wrap!, set list cul cuc, set lbr bri, set so=3 siso=2, set ve=all, " +
    "set hls cc=5, set ts=3, set showtabline=2",
    "gj gk zl zL zt zb <C-f> <C-b> H L",
  ],
  editing: [
    "%s/one/1\\r2/g, %s/o/0/gc, g/two/d, g/one/normal Ax, sort, 2,5m$, 1t., %d, 2,4!x, r b.py",
    "dd 3dd p P J x ciw o O A i R cc >> gcc yy yap dap v V <C-v>jj qq q @q G gg 5G 9j $ /two<CR>",
  ],
};
export const FEATURE_NAMES = Object.keys(FEATURES);

const TEXT = [
  ...any(`one two zz zy it x a e o ( ) " { . 1 3 漢 é \u0301 😀 <Space> <CR> <BS> <Tab>`),
];
const COMPLETING = any("<C-n> <C-p> <C-y> <C-e> <Tab> <S-Tab> <Down> zz<C-n><C-y>");
const EMACS = any(`<C-n> <C-f> <M-f> <C-e> <C-@> <C-k> <C-y> <C-_> <C-u> <C-s>one <M-%>o<CR>0<CR>
  <M->> <C-x>( <C-x>) <C-x>e`);
const MOUSE = any(`<LeftMouse> <LeftMouse> <LeftDrag> <LeftRelease> <M-LeftMouse> <ScrollWheelUp>
  <ScrollWheelDown>`);
const DISRUPTIONS = list("bd!, q, %d, e!, undo, tabnew, only, bn, 2,3narrow, widen, tabclose");
const ARGUMENTS = ["", "", "", "!", " 2", " one", ...NAMES.map((name) => ` ${name}`)];
/** These run what the user wrote as JavaScript, whose errors are not the editor's. */
const SCRIPTING = /^(eval|source|call|plugins)$/;

/** The keys that give up whatever has been begun. */
function leaving(e: Editor): string {
  if (e.mode === "terminal") return "<C-\\><C-n>";
  if (e.mode === "normal" && !e.keys.midCommand) return "";
  return e.mode === "emacs" || e.options.get("keymap") === "emacs" ? "<C-g>" : "<Esc>";
}

/** All that is bound in a mode, but for what needs more than keys. */
function boundKeys(e: Editor): string[] {
  const modes = [e.mode, ...e.modes.find(e.mode)?.parents ?? []];
  return e.keys.bindings().filter(({ mode }) => modes.includes(mode))
    .map(({ keys }) => keys.map((key) => key === "<" ? "<lt>" : key).join(""))
    .filter((keys) => !/Paste|Mouse|Wheel|Cmd|<M-:>/.test(keys));
}

const commandNames = (e: Editor) =>
  e.ex.list().map(({ name }) => name.replace(/[[\]]/g, "")).filter((name) => !SCRIPTING.test(name));

const emacsCommands = (e: Editor) =>
  e.commands.list().flatMap(({ name }) => /^emacs\.(?!eval)(.*)/.exec(name)?.[1] ?? []);

/** Some value for any switch or number. */
function setting(random: Random, e: Editor): string {
  const options = e.options.list().filter((option) => typeof option.default !== "string");
  const { name, default: value } = options[random.below(options.length)];
  return typeof value === "boolean" ? `${name}!` : random.draw(name, "=", any("0 1 2 7 99"));
}

/** The steps that put features to use, so that a run has them together from its start. */
export function firstSteps(random: Random, keymap: string, features: string[]): Step[] {
  const colon = keymap === "emacs" ? "<C-g><M-x>:" : "<Esc>:";
  return features.map((name) => random.draw(colon, list(FEATURES[name][0]).slice(0, 3), "<CR>"));
}

export function nextStep(random: Random, e: Editor, features: string[]): Step {
  const one = <T>(all: readonly T[]) => all[random.below(all.length)];
  const isEmacs = e.mode === "emacs" || e.options.get("keymap") === "emacs";
  const isTyping = !["normal", "visual"].includes(e.mode);
  const [commands, vi, emacs] = FEATURES[one(features)];
  const leave = leaving(e), colon = isEmacs ? "<M-x>:" : ":";
  const ex = (...line: Choice[]) => random.draw(leave, colon, ...line, "<CR>");
  const own = () => isEmacs ? one(emacs ? any(emacs) : EMACS) : leave + one(any(vi));
  const typed = () => random.several(1, 3, [TEXT, TEXT, isEmacs ? EMACS : COMPLETING]).join("");

  const weighted: [number, () => Step][] = [
    [14, () => ex(list(commands))],
    [1, () => random.draw(leave, colon, list(commands))],
    [3, () => ex(["", "", "%", "2,4"], () => one(commandNames(e)), ARGUMENTS)],
    [3, () => ex(["set ", "setlocal "], () => setting(random, e))],
    // The second comes before a server or a program has answered the first.
    [6, () => own() + random.draw(isEmacs ? "<C-g>" : ["", "<Esc>"], [own, () => ex(DISRUPTIONS)])],
    [e.mode === "insert" ? 6 : 0, () => `<C-o>${one(any(vi))}`],
    [e.mode === "insert" ? 3 : 0, () => random.draw("<C-o>:", list(commands), "<CR>")],
    [e.mode === "visual" ? 10 : 0, () => one(any(vi))],
    [isEmacs ? 4 : 0, () => `<C-g><M-x>${one(emacsCommands(e))}<CR>`],
    // Or a run would spend the rest of its steps in the help.
    [e.buffer.options.get("modifiable") ? 0 : 12, () => ex("b ", NAMES)],
    [18, own],
    [
      e.mode === "visual" ? 60 : 20,
      () => random.draw(isTyping ? "" : ["", "", "", "2", "9"], one(boundKeys(e)) ?? "q"),
    ],
    [e.mode === "insert" ? 70 : isTyping ? 25 : 2, () => ["slowly", typed()]],
    [3, typed],
    [e.mode === "normal" ? 6 : 0, () => one(any("A. oo azz ciw v V <C-v>j"))],
    [3, () => leave || "u"],
    [e.mode === "insert" ? 25 : 6, () => ["wait", one([20, 300, 5000])]],
    [1, () => ["paste", random.draw(["one", "a\n\tb 漢\n", "\x1b[2J"])]],
    [1, () => ["resize", ...one(SIZES)]],
    [3, () => ["mouse", one(MOUSE), random.below(24), random.below(80)]],
    [1, () => ["interrupt", ex(list(commands)), 2 + random.below(40)]],
    [1, () => ["rewrite", one(NAMES)]],
  ];
  return one(weighted.flatMap(([weight, step]) => Array(weight).fill(step)))();
}
