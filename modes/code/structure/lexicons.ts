// What strings and comments look like, for where no tree says: in a language that has no parser,
// and in text that its parser cannot read yet, such as a comment that is still open.
import type { Language } from "../filetype/mod.ts";

interface Forms {
  readonly comments: readonly string[];
  readonly strings: readonly string[];
  /** It has the word that ends the document in the group `word`. */
  readonly heredoc?: string;
}

const raw = String.raw, END = "(?![^])", NOTHING = "[]";
const escaped = (text: string) => text.replace(/[^\w\s]/g, "\\$&");

/** Up to the closing marker over any lines; one that is never closed takes the rest. */
const block = (open: string, close: string) => `${open}[^]*?(?:${close}|${END})`;
/** With backslash escapes, over any lines. */
const long = (quote: string) =>
  raw`${quote}[^${quote}\\]*(?:\\[^][^${quote}\\]*)*(?:${quote}|${END})`;
/** The same, but a line break that is not escaped ends it. */
const short = (quote: string) =>
  raw`${quote}[^${quote}\\\n]*(?:\\[^][^${quote}\\\n]*)*(?:${quote}|$)`;
const triple = (quote: string) => block(quote.repeat(3), raw`(?<![^\\]\\)${quote}{3}`);

const DOUBLE = short('"'), SINGLE = short("'"), TRIPLE = block('"""', '"""');
/** Not a lifetime, a quoted symbol or an apostrophe. */
const CHARACTER = raw`'(?:\\.[^'\n]{0,8}|[^'\\\n]|[\ud800-\udbff].)'`;
const WORDS = raw`(?<![\w&<])'(?:\\.|[^'\\\n]){0,500}'`;
const REGEXP = raw`(?<=[(,=:!~&|] ?)/(?![*/ ])(?:\\.|\[[^\]\n]{0,99}\]|[^/\\[\n]){1,500}/`;
const STARS = block(raw`/\*`, raw`\*/`), SLASHES = ["//.*", STARS], HASH = raw`(?<![^\s;])#.*`;

const C: Forms = {
  comments: SLASHES,
  strings: [block(raw`R"(?<mark>\w{0,16})\(`, raw`\)\k<mark>"`), DOUBLE, CHARACTER],
};
const SCRIPT: Forms = { comments: SLASHES, strings: [DOUBLE, SINGLE, long("`"), REGEXP] };
const SHELL: Forms = {
  comments: [HASH],
  strings: [raw`\\.`, long('"'), raw`\$${long("'")}`, block("'", "'"), raw`\$\(\(.*?\)\)`],
  heredoc: raw`(?<!<|\(\([^()\n]{0,80})<<-? *\\?["']?(?<word>[A-Za-z_][\w.-]*)["']?`,
};
const SCRIPT_HEREDOC = raw`<<[-~]?(?=["'A-Z_]|(?<=[-~])\w)["']?(?<word>\w+)["']?`;
/** Ruby's `%q(…)` and Perl's `qq{…}`, with one level of their brackets inside. */
const QUOTE_WORDS = [["[(]", "[^()]*", "[)]"], ["[{]", "[^{}]*", "[}]"]].map((
  [open, plain, close],
) => raw`(?:%[qQ]|(?<![\w$@%&>])qq?)${open}${plain}(?:${open}${plain}${close}${plain})*${close}`);
const TERRAFORM: Forms = {
  comments: [HASH, ...SLASHES],
  strings: [DOUBLE],
  heredoc: SCRIPT_HEREDOC,
};
const TRIPLES: Forms = { comments: [HASH], strings: [triple('"'), triple("'"), DOUBLE, SINGLE] };

const FORMS: Record<string, Forms> = {
  "c cpp objc objcpp cuda": C,
  "cs": { comments: SLASHES, strings: [TRIPLE, block(raw`@\$?"`, '"'), DOUBLE, CHARACTER] },
  "css": { comments: [STARS], strings: [DOUBLE, SINGLE] },
  "scss less": { comments: ["(?<![:(])//.*", STARS], strings: [DOUBLE, SINGLE] },
  "dart groovy": { ...TRIPLES, comments: SLASHES },
  "go": { comments: SLASHES, strings: [DOUBLE, CHARACTER, block("`", "`")] },
  "haskell elm": { comments: [block(raw`\{-`, raw`-\}`), "--.*"], strings: [DOUBLE, CHARACTER] },
  "javascript javascriptreact typescript typescriptreact html vue svelte": SCRIPT,
  "julia": {
    comments: [block("#=", "=#"), "#.*"],
    strings: [triple('"'), long('"'), CHARACTER],
  },
  "lua luau": {
    comments: [block(raw`--\[(?<level>=*)\[`, raw`\]\k<level>\]`), "--.*"],
    strings: [block(raw`\[(?<mark>=*)\[`, raw`\]\k<mark>\]`), DOUBLE, SINGLE],
  },
  "nix": { comments: [HASH, STARS], strings: [block("''", "(?<!')''(?![$'\\\\])"), long('"')] },
  "perl ruby crystal": {
    comments: [HASH, block("^=[a-z]", raw`^=(?:cut|end)\b`), block("^__(?:END|DATA)__$", END)],
    strings: [raw`\$["']`, long('"'), raw`(?<!\w)${long("'")}`, REGEXP, ...QUOTE_WORDS],
    heredoc: SCRIPT_HEREDOC,
  },
  "php": {
    comments: [...SLASHES, raw`#(?!\[).*`],
    strings: [long('"'), raw`(?<!\w)${long("'")}`],
    heredoc: raw`<<< *["']?(?<word>\w+)["']?`,
  },
  "ps1": {
    comments: [block("<#", "#>"), HASH],
    strings: [block(`@["']$`, `^["']@`), '"(?:`.|[^"`\\n])*"', "'[^'\\n]*'"],
  },
  "python": { ...TRIPLES, comments: ["#.*"] },
  "elixir gdscript toml": TRIPLES,
  "r": { comments: ["#.*"], strings: [long('"'), long("'")] },
  "rust": {
    comments: SLASHES,
    strings: [block(raw`\bb?r(?<mark>#*)"`, raw`"\k<mark>`), long('"'), CHARACTER],
  },
  "sh bash zsh": SHELL,
  "sql": { comments: ["--.*", STARS], strings: [block("'", "'"), DOUBLE] },
  "terraform hcl": TERRAFORM,
  "xml": { comments: [block("<!--", "-->")], strings: [block(raw`<!\[CDATA\[`, raw`\]\]>`)] },
  "zig": { comments: ["//.*"], strings: [raw`\\\\.*`, DOUBLE, CHARACTER] },
};

/** The pattern for a comment such as `"// %s"`. */
function commentLike(comment: string): string {
  const [open, close] = comment.split("%s").map((marker) => marker.trim());
  return close ? block(escaped(open), escaped(close)) : open === "#" ? HASH : `${escaped(open)}.*`;
}

/** The usual forms in a language that has these comments. */
function usualForms({ comment = "", blockComment = "" }: Language): Forms {
  const comments = [blockComment, comment].filter((each) => /^\s*[^\s%]|^%[^s]/.test(each));
  const hasSymbols = /^(;|\(\*)/.test(comment);
  return {
    comments: [...comments.map(commentLike), comment.startsWith("//") ? STARS : NOTHING],
    strings: [TRIPLE, DOUBLE, hasSymbols ? CHARACTER : WORDS],
  };
}

const made = new Map<string, RegExp>();

/** Finds the next string; or comment, with the group `comment`; or here-document, with `word`. */
export function lexiconOf(filetype: string, language: Language): RegExp {
  const key = `${filetype} ${language.comment} ${language.blockComment}`;
  if (!made.has(key)) {
    const entry = Object.entries(FORMS).find(([names]) => names.split(" ").includes(filetype));
    const { comments, strings, heredoc } = entry?.[1] ?? usualForms(language);
    const groups = [`(?<comment>${comments.join("|")})`, strings.join("|"), heredoc];
    made.set(key, new RegExp(groups.filter(Boolean).join("|"), "gm"));
  }
  return made.get(key)!;
}
