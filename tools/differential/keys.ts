// Draws key sequences, as lists of whole commands so that they can be shrunk.
import { any, type Choice, type Random } from "./random.ts";

const COUNT = ["", "", "", "", "", "2", "2", "3", "9"];
const SMALL_COUNT = ["", "", "", "2", "3"];
const REGISTER = ["", "", "", "", ...any('"a "A "b "1 "2 "0 "- "_')];
const PATTERN = [
  ...any(
    String.raw`e the on t.e \<lt>t e\> ^t e$ o*n [0-9]\+ \d\+ \. \(t\)\(h\) the\|one t\zsh t\zee`,
  ),
  ...any(
    String.raw`e.\{-}e \u\l \s\+ \w\+ \v(o|e)n \V. \cTHE ^$ e\n [[:upper:]] \a\{3} t\@<lt>=h zzz`,
  ),
];
const TYPED = [...any("x ab new # (y) . 0 é 漢"), "a b", "c d ", " "];
const RANGE = ["", "", ...any("% % 1,3 2,$ .,+1 2 $ -1 .,$ /e/ 1;+1 'a,. $-1,$")];
const ADDRESS = any("0 . $ 1 2 +1 -2");

/** Every group of cases, by name. */
export function groups(random: Random): Record<string, () => string[]> {
  const draw = (...choices: Choice[]) => () => random.draw(...choices);
  const some = (least: number, most: number, choice: Choice) => () =>
    random.several(least, most, choice).join("");
  const steps = (...choices: Choice[]) => () => choices.map((choice) => random.draw(choice));
  const many = (least: number, most: number, choice: Choice) => () =>
    random.several(least, most, choice);

  const find = draw(any("f F t T"), any("e n t o <Space> ( , ."));
  const motion = [
    draw(COUNT, any("h j k l w b e W B E ge gE $ ^ g_ | + - _ <CR> <Space> <BS> G gg")),
    draw(COUNT, any("h j k l w b e w e ( ) { } [[ ]] ][ [] ; ,")),
    draw(COUNT, find),
    any("0 % % [( ]) [{ ]} H M L gj gk <Left> <Right> <Up> <Down> <Home> <End> 50%"),
  ];
  const search = [
    draw(SMALL_COUNT, "/", PATTERN, ["", "", "", ...any("/e /+1 /b+1 /e-1")], "<CR>"),
    draw(SMALL_COUNT, "?", PATTERN, ["", "", "?e", "?-1"], "<CR>"),
    draw(SMALL_COUNT, any("n N * # g* g#")),
  ];
  const object = draw(
    ["", "", "", "2", "3"],
    any("i a"),
    any(`w w w W s s p p ( b { B [ <lt> " ' t`),
  );
  const target = [motion, motion, motion, object, draw(any("v V <C-v>"), any("j k e w $ }"))];
  const control = any("<CR> <CR> <Tab> <BS> <BS> <C-w> <C-u> <C-t> <C-d> <C-h> <C-v><Tab> <Del>");
  const extra = [
    any(
      `<C-y> <C-e> <C-r>" <C-r>0 <C-n> <C-p> <C-n><C-n> <C-p><C-p> 0<C-d> ^<C-d> <C-v>065 <C-g>u`,
    ),
    any("<Left> <Right> <Up> <Down> <Home> <End>"),
    draw("<C-o>", any("0 $ w b x dw D j k p dd")),
  ];
  const plain = draw(some(0, 2, [TYPED, TYPED, TYPED, "<CR>", "<Tab>"]), "<Esc>");
  const typing = draw(some(1, 5, [TYPED, control]), "<Esc>");
  const entering = draw(SMALL_COUNT, any("i a I A o O R gI s S C cc"));
  const simple = any("d d d d y y > <lt> gU gu g~ g?");
  // Esc parts the operator from its text, which would otherwise run as commands if it failed.
  const changing = (over: Choice) => draw("c", over, ["", "#", "# #"], "<Esc>");
  const edit = [
    draw(SMALL_COUNT, simple, target),
    draw(SMALL_COUNT, simple, target),
    changing(target),
    draw(COUNT, any("x X D dd yy Y J gJ ~ >> <lt><lt> rx r<CR> gUU guu g~~ <C-a> <C-x> p P")),
    draw(entering, plain),
  ];
  const put = draw(REGISTER, SMALL_COUNT, any("p p P P gp gP ]p [p"));
  const take = draw(REGISTER, [any("yy dd x D Y dw yw y$ d} 2dd yj"), draw(any("d y"), target)]);
  const onSelection = [
    any("d d y y x X D Y > <lt> 2> J gJ ~ u U rx p P <C-a> g<C-a> <Esc> gq :d<CR>"),
    draw(any("c s C S I A"), ["#", "# #"], "<Esc>"),
  ];
  const selecting = (kind: Choice, reach: Choice) =>
    draw(kind, some(0, 3, [reach, reach, reach, reach, any("o O $")]), onSelection);
  const visual = selecting(any("v v V"), [motion, motion, object]);
  const block = selecting("<C-v>", [draw(SMALL_COUNT, any("j j k l l h w e")), motion]);
  const again = draw(SMALL_COUNT, ".");
  const undo = any("u u u 2u <C-r> U");
  const toMark = [
    draw(any("' `"), any("a a ' ` . [ ] ^ <lt> >")),
    any("<C-o> <C-o> <Tab> g; g, gv<Esc>"),
  ];
  const scroll = [
    draw(SMALL_COUNT, any("<C-e> <C-y> <C-f> <C-b> H L")),
    any("<C-d> <C-u> 5<C-d> zt zz zb z<CR> z. z- M 20G 40G G 15j 15k"),
  ];
  const set = (options: Choice) => draw(":set ", options, "<CR>");
  const indenting = set(draw(any("ai ai noai"), any(" sw=2 sw=4 sw=8").map((each) => ` ${each}`), [
    "",
    "",
    " et",
    " et",
    " sts=4",
    " sta",
    " sr",
    " ts=4",
  ]));
  const replacement = ["", ...any(String.raw`X [&] \u& \U&\E! && \r ~ \1 a\&b \t`)];
  const substitute = draw("s/", PATTERN, "/", replacement, any("/ / /g /g /i"));
  const lineCommand = [
    any("d d y j j! > <lt> >> pu pu! p le2 ce20 ri20 retab4 d<Space>2 y<Space>a ka"),
    draw(any("m t"), ADDRESS),
    draw("normal ", any("x dw Ax $p J ddp")),
    substitute,
  ];
  const ex = draw(":", RANGE, [
    lineCommand,
    lineCommand,
    any("sort sort! sort<Space>u sort<Space>n"),
  ], "<CR>");
  const global = draw(":", ["", "", "2,$"], any("g/ g/ v/"), PATTERN, "/", lineCommand, "<CR>");
  const digraph = draw(
    "<C-k>",
    any(`e' 'e a* U: -M ka Eu o/ 12 zq a^ << a=`.replaceAll("<", "<lt>")),
  );
  const cells = [draw(COUNT, any("h l l l j k")), draw(any("4 12 30"), "|")];
  const arrow = any("<Right> <Right> <Left> <Down> <Up>");
  const onBlock = [any("d y y rx U > <Esc>"), draw(any("c I A C"), "#<Esc>")];
  const start = draw(["", "", ...any("j 2j 3G 4G G")], ["", "", ...any("w 2w e $ 3l fe ^")]);
  const anything = [motion, motion, search, edit, edit, visual, put, again, undo, ex, toMark, "ma"];

  const folding = [
    draw("zf", any("j j 2j 3j k } ap G")),
    draw(any("2 3"), "zF"),
    any("Vjzf Vjjzf :2,4fold<CR>"),
  ];
  const byFolds = [
    draw(any("z z z 2z"), any("o c a j k m r")),
    any("zO zC zA zv zM zM zR zx zX zi [z ]z Vjzo Vjzc :%foldopen<CR> :%foldclose!<CR>"),
  ];
  const overFolds = [motion, motion, search, edit, edit, visual, ex, byFolds, byFolds, "yyp", "u"];
  const inFolds = draw(overFolds, "<Esc>");
  const change = any("x dd Ax<Esc> ox<Esc> J rx yyp");
  const inTime = any(
    "u u <C-r> g- g- g+ 2g- 2g+ :earlier<Space>2<CR> :later<CR> :undo<Space>1<CR>",
  );

  const drawn: Record<string, () => string[]> = {
    motion: many(1, 4, motion),
    operator: steps(edit, ["", "p", "P"]),
    object: steps([draw(simple, object), changing(object), draw("v", some(1, 3, object), "d")], [
      "",
      "P",
      "j.",
    ]),
    insert: steps(draw(entering, typing), ["", "", "u", "j."]),
    control: steps("yw", draw(entering, some(1, 4, [TYPED, control, extra, extra]), "<Esc>"), [
      "",
      "u",
      "j.",
    ]),
    indent: steps(indenting, [draw(entering, typing), draw(SMALL_COUNT, any("> <lt>"), target)], [
      "",
      "j.",
    ]),
    fill: steps(set(draw("tw=", any("12 20 30"), ["", " ai", " js"])), [
      draw(any("gq gq gw"), any("q j ip ap G }")),
      draw(any("A o i"), some(3, 8, any("one<Space> three<Space> a<Space> seventeen")), "<Esc>"),
    ]),
    option: steps(
      set(any("nosol js ww=h,l,b,s,~ bs= bs=eol nf=octal,alpha top isk+=- so=3")),
      motion,
      edit,
      motion,
    ),
    register: steps(take, motion, take, put, ["", "", ".", "u."]),
    repeat: steps([edit, edit, visual], motion, again, ["", "j."]),
    undo: steps(edit, motion, [edit, visual, ""], undo, undo),
    visual: steps(["", "yw", "yy"], visual, ["", "", "p", "u", "gvd", "j."]),
    block: steps(["", "", "yw"], block, ["", "", "$p", "P", "u", "gvd", "j."]),
    mark: steps("ma", [motion, search], [edit, edit, visual], ["", "gg", "G"], toMark, [
      "",
      toMark,
    ]),
    search: steps(["", "", set(any("ic nows ic<Space>scs"))], search, [
      search,
      draw(any("d y gU"), search),
      any("dgn cgn#<Esc>. gnd gNd"),
    ]),
    scroll: many(2, 5, scroll),
    macro: steps([
      draw("qa", edit, motion, "q", SMALL_COUNT, "@a", ["", "@@"]),
      draw(":map K ", any("x dwj ddp xjK A;<lt>Esc>j"), "<CR>", SMALL_COUNT, "K"),
      draw(
        ":ab tt the thing<CR>",
        any("i A o"),
        ["", " ", "a"],
        "tt",
        [" ", ".", "<CR>", ""],
        "<Esc>",
      ),
    ], ["", "u", "."]),
    ex: steps("ma", motion, ex, ["", "", "u", "p", "j@:", "j&"]),
    global: steps(global, ["", "u"]),
    overtype: steps(["", "", set(any("ai et ts=4 sts=4"))], [
      draw(
        SMALL_COUNT,
        "gR",
        some(1, 6, [TYPED, TYPED, any("<Tab> <BS> <BS> <CR> <C-w> <Right>")]),
        "<Esc>",
      ),
      draw(SMALL_COUNT, "gr", any("x 漢 <Tab>")),
    ], ["", "", "u", "j."]),
    ragged: steps(
      draw("<C-v>", some(1, 3, any("j j l e w $")), any("y zy zy")),
      motion,
      draw(SMALL_COUNT, any("zp zP")),
    ),
    place: steps("ma", motion, "mb", [motion, search], "mc", motion, [
      draw(["", "", "d", "y"], SMALL_COUNT, any("]' [' ]` [`")),
      // In Vim, `go` is as inclusive and linewise as the motion before it was.
      draw(["", "", "0d"], any("1 2 7 20 45 300"), "go"),
      draw("i#<Esc>", motion, "v", any("gi m<lt> m>"), "<Esc>gvd"),
    ], ["", "``"]),
    digraph: steps([
      draw(any("i a R"), some(1, 3, [digraph, TYPED]), "<Esc>"),
      draw(any("r vlr f dt F"), digraph),
      draw(":s/e/", digraph, "/<CR>"),
    ], ["", "j.", ";"]),
    history: steps(
      ["", ":ca tt the<CR>", ":ab tt one<CR>"],
      [draw(":", lineCommand, "<CR>"), ":s/tt/tt x/<CR>"],
      draw("/", [PATTERN, "tt"], "<CR>"),
      draw(
        any("q: q: q/ q?"),
        some(0, 2, any("k k gg yyp ddu")),
        any("<CR> <CR> A<CR> :q<CR>"),
      ),
      ["", "n", "u"],
    ),
    oneMore: steps(set("ve=onemore"), ["", "$l", "9l"], motion, [edit, edit, put, visual], [
      "",
      motion,
      "j.",
    ]),
    // Vim's operators are erratic where their edge cuts a tab, so these two play without tabs.
    virtualBlock: steps(
      set("ve=block et"),
      ":retab<CR>",
      ["", "yw"],
      draw("<C-v>", some(1, 3, [cells, cells, any("o O $ e")]), onBlock),
      ["", "", "$p", "u", "gvd", "j."],
    ),
    virtualOperator: steps(set("ve=all et"), ":retab<CR>^yw", some(1, 3, [cells, cells, motion]), [
      draw(SMALL_COUNT, any("x X")),
      draw(any("d y"), cells, ["", "P"]),
      draw(any("s C"), "#<Esc>"),
      draw(any("v <C-v>"), some(1, 2, cells), any("d y c#<Esc> <Esc>")),
    ], ["", "", "j."]),
    virtualTyping: steps(
      "yw",
      set(any("ve=all ve=all ve=insert")),
      any("0 ^ w"),
      some(1, 3, [cells, cells, motion]),
      [
        draw(SMALL_COUNT, any("rx p P")),
        draw(any("i a A R"), some(0, 3, [TYPED, arrow, any("<BS> <CR>")]), "#<Esc>"),
      ],
      ["", "", "j."],
    ),
    folds: steps(folding, ["", motion], ["", folding, any("zd zD")], inFolds, inFolds, [
      "",
      any("j k dd"),
    ]),
    foundFolds: steps(
      [set("sw=2 fdm=indent"), set("sw=4 fdm=indent fdl=1"), set("fmr={,} fdm=marker")],
      ["", motion],
      inFolds,
      inFolds,
      ["", any("j k dd")],
    ),
    undoTree: many(4, 9, [change, change, inTime, inTime, "j"]),
    session: many(4, 8, draw(anything, "<Esc>")),
  };
  const started = Object.entries(drawn).map((
    [name, rest],
  ) => [name, () => [start(), ...rest()].filter(Boolean)]);
  return Object.fromEntries(started);
}
