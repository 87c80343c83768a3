// Vim's options that e does not have. One that a plugin declares is found before these are tried.
import type { Option, OptionValue } from "../../../core/mod.ts";

/**
 * Those that mean nothing here: they tune Vim's drawing, its own files, its GUI or what e always
 * does. They keep a value, for expressions to read, and nothing else looks at it. So the journal is
 * kept whatever `swapfile`, `writebackup`, `directory` and `updatecount` say.
 */
const QUIET: readonly (readonly [usual: OptionValue, names: string])[] = [
  [
    true,
    "ttyfast/tf ruler/ru showmode/smd showcmd/sc wildmenu/wmnu more ttimeout esckeys/ek fsync/fs " +
    "swapfile/swf writebackup/wb loadplugins/lpl mousehide/mh langremap/lrm shelltemp/stmp emoji/emo " +
    "ttybuiltin/tbi restorescreen/rs xtermcodes tagbsearch/tbs buflisted/bl redraw optimize/opt " +
    "prompt mesg guipty",
  ],
  [
    false,
    "lazyredraw/lz visualbell/vb flash termguicolors/tgc secure terse warn slowopen/slow icon " +
    "langnoremap/lnr antialias/anti ballooneval/beval balloonevalterm/bevalterm mousefocus/mousef " +
    "shellslash/ssl imdisable/imd imcmdline/imc showfulltag/sft cindent/cin smoothscroll/sms " +
    "cscopetag/cst cscopeverbose/csverb modelineexpr/mle title",
  ],
  [
    1000,
    "undolevels/ul undoreload/ur redrawtime/rdt synmaxcol/smc maxmempattern/mmp maxmapdepth/mmd",
  ],
  [2, "laststatus/ls"],
  [1, "cmdheight/ch scrolljump/sj winminheight/wmh winminwidth/wmw"],
  [
    0,
    "ttimeoutlen/ttm updatecount/uc regexpengine/re sidescroll/ss linespace/lsp " +
    "maxmem/mm maxmemtot/mmt maxfuncdepth/mfd maxcombine/mco pumheight/ph pumwidth/pw iminsert/imi " +
    "imsearch/ims ttyscroll/tsl titlelen mousetime/mouset helpheight/hh previewheight/pvh " +
    "hardtabs/ht window/wi cscopetagorder/csto pyxversion/pyx balloondelay/bdlay guiheadroom/ghr " +
    "pumblend/pb winblend/winbl conceallevel/cole verbose/vbs writedelay/wd lines columns/co",
  ],
  ["unix,dos", "fileformats/ffs"],
  ["aABceFs", "cpoptions/cpo"],
  [
    "",
    "shortmess/shm display/dy belloff/bo directory/dir backupdir/bdir backupext/bex backupskip/bsk " +
    "undodir/udir viewdir/vdir viewoptions/vop viminfofile/vif swapsync/sws " +
    "sessionoptions/ssop runtimepath/rtp packpath/pp term ttytype/tty " +
    "ttymouse/ttym keyprotocol/kpc guicursor/gcr guifont/gfn guifontset/gfs guifontwide/gfw " +
    "guioptions/go guitablabel/gtl guitabtooltip/gtt toolbar/tb winaltkeys/wak renderoptions/rop " +
    "mousemodel/mousem mouseshape/mouses langmenu/lm helplang/hlg titlestring titleold iconstring " +
    "rulerformat/ruf fillchars/fcs highlight/hl wildoptions/wop completeopt/cot complete/cpt " +
    "concealcursor/cocu pastetoggle/pt cryptmethod/cm printoptions/popt printfont/pfn browsedir/bsdir " +
    "shellpipe/sp shellredir/srr shellquote/shq shellxquote/sxq cscopequickfix/csqf cscopeprg/csprg " +
    "suffixes/su cinkeys/cink indentkeys/indk balloonexpr/bexpr completeslash/csl guiligatures/gli " +
    "helpfile/hf mkspellmem/msm previewpopup/pvp printdevice/pdev printencoding/penc printexpr/pexpr " +
    "printheader/pheader showcmdloc/sloc toolbariconsize/tbis verbosefile/vfile luadll perldll " +
    "pythondll pythonhome pythonthreedll pythonthreehome rubydll",
  ],
];

/** Those that would change what e does, if it had them. */
const LACKING =
  "allowrevins/ari ambiwidth/ambw arabic/arab autochdir/acd autowriteall/awa binary/bin " +
  "breakat/brk breakindentopt/briopt bufhidden/bh buftype/bt casemap/cmp cdhome/cdh cdpath/cd cedit " +
  "cinoptions/cino cinwords/cinw completefunc/cfu completepopup/cpp copyindent/ci cursorbind/crb " +
  "cursorlineopt/culopt define/def delcombine/deco dictionary/dict diffexpr/dex " +
  "digraph/dg eadirection/ead errorfile/ef eventignore/ei " +
  "fileignorecase/fic fixendofline/fixeol foldexpr/fde " +
  "foldtext/fdt formatexpr/fex include/inc includeexpr/inex " +
  "indentexpr/inde infercase/inf insertmode/im isfname/isf isident/isi isprint/isp key keymodel/km " +
  "keywordprg/kp langmap/lmap lispwords/lw makeef/mef modified/mod omnifunc/ofu patchmode/pm path/pa " +
  "preserveindent/pi previewwindow/pvw quoteescape/qe revins/ri rightleft/rl scrollbind/scb " +
  "scrollopt/sbo selection/sel selectmode/slm shellcmdflag/shcf showbreak/sbr spellcapcheck/spc " +
  "spellfile/spf spelloptions/spo spellsuggest/sps splitkeep/spk statusline/stl suffixesadd/sua " +
  "switchbuf/swb tabline/tal tagcase/tc tagfunc/tfu tagrelative/tr tagstack/tgst termwinkey/twk " +
  "termwinscroll/twsl termwinsize/tws thesaurus/tsr varsofttabstop/vsts vartabstop/vts wildchar/wc " +
  "wildcharm/wcm wincolor/wcr winfixheight/wfh winfixwidth/wfw winheight/wh winwidth/wiw write " +
  "aleph/al altkeymap/akm arabicshape/arshape autoshelldir/asd charconvert/ccv cinscopedecls/cinsd " +
  "endoffile/eof fkmap/fk hkmap/hk hkmapp/hkp jumpoptions/jop lispoptions/lop makeencoding/menc " +
  "mousescroll patchexpr/pex quickfixtextfunc/qftf rightleftcmd/rlc statuscolumn/stc termbidi/tbidi " +
  "textauto/ta textmode/tx thesaurusfunc/tsrfu winbar/wbr";

/**
 * Values that Vim takes for an option that e has too, and e does not. They are matched against each
 * item of a list, or for `formatoptions` each letter.
 */
const VIMS_VALUES: Record<string, RegExp> = {
  backupcopy: /^break(?:sym|hard)link$/,
  clipboard: /^(?:autoselect\w*|html|exclude:.*)$/,
  diffopt: /^(?:iblank|hiddenoff|indent-heuristic|(?:algorithm|foldcolumn|linematch|inline):\w+)$/,
  foldmethod: /^(?:expr|diff)$/,
  formatoptions: /^[wavbmMB1p\]/]$/,
  keymap: /^[a-z]+[-_][\w-]+$/,
  listchars: /^(?:multispace|leadmultispace|conceal):/,
  signcolumn: /^(?:number|(?:yes|auto):[\d-]+)$/,
};

/** Parts a value into what e may take, and the items that only Vim has. */
export function partValue(name: string, value: string): { rest: string; lacking: string[] } {
  const separator = name === "formatoptions" ? "" : ",", items = value.split(separator);
  const lacking = items.filter((item) => VIMS_VALUES[name]?.test(item));
  return { rest: items.filter((item) => !lacking.includes(item)).join(separator), lacking };
}

function fullName(wanted: string, names: string): string | undefined {
  return names.split(" ").map((both) => both.split("/")).find((both) => both.includes(wanted))?.[0];
}

/** An option that means nothing here, by its long or short name. So do the terminal's codes. */
export function quietOption(wanted: string): Option | undefined {
  const option = (name: string, usual: OptionValue) => (
    { name, doc: "It means nothing in e.", default: usual, owner: "ex" }
  );
  for (const [usual, names] of QUIET) {
    const name = fullName(wanted, names);
    if (name) return option(name, usual);
  }
  return /^t_\w\w$/.test(wanted) ? option(wanted, "") : undefined;
}

/** The full name of an option that Vim has, and e has nothing like. */
export function lackingOption(wanted: string): string | undefined {
  return fullName(wanted, LACKING);
}
