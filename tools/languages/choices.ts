// What the packages cannot say. All else about a language comes from them.

const words = (list: string): string[] => list.trim().split(/\s+/);
const pairs = (list: string): Record<string, string> =>
  Object.fromEntries(words(list).map((pair) => pair.split("=")));

/** Vim's name for each TextMate grammar whose own name differs. */
export const VIM_NAMES = pairs(`
  actionscript-3=actionscript ahk=autohotkey apex=apexcode bat=dosbatch bibtex=bib codeql=ql
  common-lisp=lisp csharp=cs docker=dockerfile dotenv=sh emacs-lisp=lisp fortran-fixed-form=fortran77
  fortran-free-form=fortran gherkin=cucumber git-commit=gitcommit git-rebase=gitrebase
  glimmer-js=javascript.glimmer glimmer-ts=typescript.glimmer ini=dosini jsx=javascriptreact
  latex=tex nushell=nu objective-c=objc objective-cpp=objcpp powershell=ps1
  powerquery=pq reg=registry shellscript=sh system-verilog=systemverilog talonscript=talon
  tsx=typescriptreact viml=vim wasm=wat wikitext=mediawiki wolfram=mma xsl=xslt
  surrealql=surql
`);

/** Grammars that are parts or variants of others, or guess at a text that has no syntax. */
export const NO_FILETYPE = words(`
  angular-html angular-ts html-derivative log mdc nextflow-groovy regexp tex vue-html vue-vine
`);

/** Linguist's names for each file type that its grammar does not lead to, or not to all of. */
export const LINGUIST_NAMES: Record<string, string[]> = {
  ada: ["Ada"],
  apl: ["APL"],
  asm: ["Assembly", "Unix Assembly"],
  dtd: [],
  eiffel: ["Eiffel"],
  eruby: ["HTML+ERB"],
  forth: ["Forth"],
  fortran: ["Fortran Free Form"],
  fortran77: ["Fortran"],
  gitignore: ["Ignore List"],
  glsl: ["GLSL"],
  groovy: ["Groovy", "Gradle"],
  hcl: ["HCL"],
  jsonl: [],
  matlab: ["MATLAB"],
  nginx: ["Nginx"],
  nroff: ["Roff"],
  org: ["Org"],
  po: ["Gettext Catalog"],
  python: ["Python", "Starlark"],
  racket: ["Racket"],
  sml: ["Standard ML"],
  sparql: ["SPARQL"],
  spec: ["RPM Spec"],
  sshconfig: ["SSH Config"],
  tcl: ["Tcl"],
  terraform: [],
  toml: ["TOML"],
  turtle: ["Turtle"],
  vb: ["Visual Basic .NET", "VBScript", "VBA"],
  xquery: ["XQuery"],
  yaml: ["YAML"],
};

/**
 * Who gets a `.extension`, `/filename` or `!interpreter` that Linguist lacks, or gives to several.
 * Nobody gets those under "".
 */
export const CLAIMS: Record<string, string> = {
  "":
    ".conf .inc .fcgi .cgi .config .prefs .data .pro .app .com .x .l .n .me .mod .nr .ms /hosts " +
    ".aux .action .query .tab .tool .workflow .os .fun .sig .rd .mt .ma .cdf /.login /.cshrc /yarn.lock",
  asm: ".asm .s .S",
  beancount: ".beancount .bean",
  bib: ".bib",
  d: ".d",
  desktop: ".desktop",
  dtd: ".dtd",
  erlang: ".escript",
  fortran: ".f90",
  fortran77: ".f .for",
  fsharp: ".fs",
  gdscript: ".gd",
  glsl: ".frag .vert",
  hack: ".hack",
  jsonl: ".jsonl .ndjson",
  lisp: ".lisp .lsp .cl",
  matlab: ".matlab",
  mma: ".wl .nb",
  nroff: ".man",
  nu: ".nu !nu",
  objc: ".m",
  objcpp: ".mm",
  ocaml: ".ml !ocaml",
  perl: ".t",
  php: ".php",
  prolog: ".prolog",
  puppet: ".pp",
  qmldir: "/qmldir",
  qss: ".qss",
  r: ".r",
  riscv: ".riscv",
  scala: ".sc",
  scheme: ".scm",
  rosmsg: ".msg",
  smalltalk: ".st",
  solidity: ".sol",
  spec: ".spec",
  splunk: ".spl",
  systemd: ".service .socket .timer .mount .target .slice .automount",
  terraform: ".tf .tfvars .tofu",
  tex: ".tex .cls .sty",
  typst: ".typ",
  v: ".vsh .vv",
  vb: ".vba .bas",
  verilog: ".v",
  vim: ".vim",
  wenyan: ".wy",
  xslt: ".xsl .xslt",
};

/** How lines are indented and filled. The others are `code`, which `=` leaves alone. */
export const KINDS = {
  braces: words(`
    actionscript apexcode awk ballerina bicep c3 cadence chapel d dart gdshader gleam glsl gn graphql
    groovy hack haxe hcl hlsl json5 jsonl less move nginx objc objcpp odin openscad php postcss prisma
    proto qml qss ron smithy solidity terraform typespec v vala wgsl wit zig
  `),
  tags: words("svelte vue xslt"),
  blocks: words(`
    crystal elixir elm erlang fennel fish fsharp gdscript julia just luau mojo nim ocaml pascal
    purescript vim vyper
  `),
  prose: words("asciidoc mdx mediawiki nroff org rst tex typst"),
  data: words("csv shellsession tsv"),
};

/** The comments of languages in which trying markers on the grammar finds an unusual one, or none. */
export const COMMENTS: Record<string, [comment: string, block?: string]> = {
  apl: ["⍝ %s"],
  asm: ["; %s"],
  bib: ["% %s"],
  cobol: ["*> %s"],
  eruby: ["<%# %s %>"],
  haml: ["-# %s"],
  hcl: ["# %s", "/* %s */"],
  http: ["# %s"],
  lean: ["-- %s", "/- %s -/"],
  liquid: ["{% comment %} %s {% endcomment %}"],
  matlab: ["% %s"],
  mdx: ["{/* %s */}"],
  mermaid: ["%% %s"],
  nginx: ["# %s"],
  nsis: ["; %s", "/* %s */"],
  php: ["// %s", "/* %s */"],
  postcss: ["/* %s */"],
  pug: ["//- %s"],
  riscv: ["# %s", "/* %s */"],
  smalltalk: ['"%s"'],
  sml: ["(* %s *)"],
  splunk: ["``` %s ```"],
  tcl: ["# %s"],
  terraform: ["# %s", "/* %s */"],
  wenyan: ["注曰。「「%s」」"],
  xquery: ["(: %s :)"],
};

/** Licences that ask for no more than credit. */
export const PERMISSIVE = words("MIT ISC Apache-2.0 BSD-3-Clause");

/** Grammars whose licence the package could not name. Its NOTICE gives each as MIT, BSD or Apache. */
export const PERMISSIVE_BY_NOTICE = words(`
  apache apex asciidoc cue elixir llvm luau nim nsis purescript sass wolfram
`);
