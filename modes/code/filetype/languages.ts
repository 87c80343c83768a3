// The languages that need more than catalogue.tsv can say. Run tools/languages.ts after changing
// which files they claim. Their colours are in modes/code/syntax/grammars.ts, under the same names.
import type { IndentRules, Language } from "./api.ts";

const words = (list: string): string[] => list.split(" ");

const SLASHES = "// %s", HASH = "# %s", DASHES = "-- %s", STARS = "/* %s */";
const ANGLES = "<!-- %s -->";

const CASE = /^\s*(case\b.*|default):/, BARE_CASE = /^\s*(case\b.*|default):$/;
const BRACES: IndentRules = {
  opens: BARE_CASE,
  labels: CASE,
  continues: /(=>?|&&|\|\|| \?\??| [-+*|&^])$|^\s*(\} )?(else|(else )?(if|for|while) ?\(.*\))$/,
};
const TAGS: IndentRules = {
  opens:
    /<(?!(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)\b)\w[^<>]*(?<!\/)>$/,
  closes: /^\s*<\//,
  unit: 2,
};

const slashes: Language = { comment: SLASHES, blockComment: STARS };
const script: Language = { ...slashes, indent: { ...BRACES, unit: 2 } };
const braces: Language = { ...slashes, indent: { ...BRACES, unit: 4 } };

export const LANGUAGES: Record<string, Language> = {
  c: { ...braces, extensions: words("c h") },
  cmake: { extensions: ["cmake"], filenames: ["CMakeLists.txt"], comment: HASH },
  cpp: { ...braces, extensions: words("cc cpp cxx c++ hh hpp hxx h++ ipp ino C") },
  cs: { ...braces, extensions: ["cs"] },
  css: { extensions: ["css"], comment: STARS, indent: { unit: 2 } },
  diff: {
    extensions: words("diff patch rej"),
    firstLine: /^(diff -|--- \S|Index: |(commit|From) [\da-f]{40}\b)/,
  },
  dockerfile: {
    extensions: words("dockerfile containerfile"),
    filenames: [/\/(Docker|Container)file(\.(?!md$|txt$|dockerignore$)[^/]*)?$/],
    comment: HASH,
    indent: { unit: 4 },
  },
  dosini: {
    extensions: words("ini cfg properties"),
    filenames: [...words(".editorconfig .gitconfig .gitmodules .npmrc"), /\/\.?git\/config$/],
    comment: HASH,
  },
  gitcommit: {
    filenames: words("COMMIT_EDITMSG MERGE_MSG SQUASH_MSG TAG_EDITMSG NOTES_EDITMSG"),
    comment: HASH,
    prose: true,
    textwidth: 72,
  },
  gitignore: { filenames: words(".gitignore .dockerignore .ignore"), comment: HASH },
  gitrebase: { filenames: ["git-rebase-todo"], comment: HASH },
  go: {
    extensions: ["go"],
    ...slashes,
    indent: { opens: BARE_CASE, closes: CASE, continues: /(&&|\|\||[=.]| [-+*|&^])$/, unit: "tab" },
  },
  haskell: {
    extensions: ["hs"],
    comment: DASHES,
    blockComment: "{- %s -}",
    indent: { significant: true, unit: 2 },
  },
  help: { prose: true },
  html: {
    extensions: words("html htm xhtml"),
    firstLine: /^<!doctype html/i,
    comment: ANGLES,
    indent: TAGS,
  },
  java: { ...braces, extensions: ["java"] },
  javascript: { ...script, extensions: words("js mjs cjs"), interpreters: words("node nodejs") },
  javascriptreact: { ...script, extensions: ["jsx"] },
  json: {
    ...script,
    extensions: words("json geojson webmanifest ipynb"),
    filenames: words("deno.lock composer.lock flake.lock .prettierrc"),
  },
  jsonc: {
    ...script,
    extensions: ["jsonc"],
    filenames: [".babelrc", ".eslintrc", /\/([jt]sconfig[^/]*|\.vscode\/\w+)\.json$/],
  },
  kotlin: { ...braces, extensions: words("kt kts") },
  lua: {
    extensions: words("lua rockspec"),
    interpreters: words("lua luajit"),
    comment: DASHES,
    indent: {
      opens: /\b(then|do|else|repeat|function\b[\w\s.:]*\([^()]*\))$/,
      closes: /^\s*(end|else|elseif|until)\b/,
      unit: 2,
    },
  },
  make: {
    extensions: words("mk mak"),
    filenames: words("Makefile makefile GNUmakefile"),
    interpreters: ["make"],
    comment: HASH,
    indent: { opens: /^[^\s=:][^=:]*::?(?!=)[^=]*$/, ends: /^$/, significant: true, unit: "tab" },
  },
  markdown: { extensions: words("md markdown mkd"), comment: ANGLES, prose: true },
  perl: {
    extensions: words("pl pm"),
    interpreters: ["perl"],
    comment: HASH,
    indent: braces.indent,
  },
  python: {
    extensions: words("py pyi pyw bzl"),
    filenames: words("SConstruct SConscript"),
    interpreters: words("python pypy uv"),
    comment: HASH,
    indent: {
      opens: /:$/,
      closes: /^\s*(else|finally|(elif|except)\b.*):/,
      ends: /^\s*(return|raise|pass|break|continue)\b/,
      aligns: true,
      significant: true,
      unit: 4,
    },
  },
  ruby: {
    extensions: words("rb rake gemspec ru"),
    filenames: words("Gemfile Rakefile Vagrantfile Brewfile Podfile"),
    interpreters: words("ruby jruby"),
    comment: HASH,
    indent: {
      opens:
        /^\s*(def|class|module|if|unless|while|until|for|case|begin|else|elsif|when|rescue|ensure)\b(?!.*\bend$)|\bdo( *\|[^|]*\|)?$|= (if|unless|case|begin)\b(?!.*\bend$)/,
      continues: /(&&|\|\||[.=]| [-+*])$/,
      closes: /^\s*(end|else|elsif|when|rescue|ensure)\b/,
      unit: 2,
    },
  },
  rust: { ...braces, extensions: ["rs"] },
  scss: { extensions: ["scss"], ...slashes, indent: { unit: 2 } },
  sh: {
    extensions: words("sh bash zsh ksh env"),
    filenames: [
      /\/\.((ba|z|k)shrc|z?profile|bash_(profile|aliases|logout)|zshenv|envrc|env\.\w+)$/,
    ],
    interpreters: words("sh bash dash ash ksh mksh zsh"),
    comment: HASH,
    indent: {
      opens: /(^|[\s;])(then|do|else)$|^\s*case\b.*\bin$|^\s*[^\s()|]+( *\| *[^\s()|]+)*\)$/,
      continues: /(&&|\|)$/,
      closes: /^\s*(fi|done|else|elif|esac)\b/,
      ends: /^[^)]*;;$/,
      unit: 2,
    },
  },
  sql: { extensions: ["sql"], comment: DASHES, blockComment: STARS, indent: { unit: 2 } },
  swift: { ...braces, extensions: ["swift"] },
  toml: {
    extensions: ["toml"],
    filenames: words("Cargo.lock Pipfile poetry.lock uv.lock"),
    comment: HASH,
    indent: { unit: 2 },
  },
  typescript: {
    ...script,
    extensions: words("ts mts cts"),
    interpreters: words("deno bun tsx ts-node e"),
  },
  typescriptreact: { ...script, extensions: ["tsx"] },
  xml: {
    extensions: words("xml svg xsd plist"),
    firstLine: /^<\?xml\b/,
    comment: ANGLES,
    indent: { ...TAGS, opens: /<\w[^<>]*(?<!\/)>$/ },
  },
  yaml: {
    extensions: words("yaml yml"),
    firstLine: /^%YAML\b/,
    comment: HASH,
    indent: { opens: /:( +[|>][+-]?)?$/, significant: true, unit: 2 },
  },
};
