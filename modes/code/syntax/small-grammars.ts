// Formats that are too simple to need a package.
import type { StreamGrammar, TokenRule } from "../filetype/mod.ts";
import { fromRules } from "./rules.ts";

export const COMMENTS: TokenRule[] = [{ match: /^\s*#.*/, token: "comment" }];

export const DIFF: TokenRule[] = [
  { match: /^(diff|commit|Index:) .*/, token: "heading" },
  { match: /^(index|---|\+\+\+|\*\*\*|(new|deleted) file|rename|similarity) .*/, token: "strong" },
  { match: /^@@.*?@@|^\d+(,\d+)?[acd]\d+(,\d+)?$/, token: "type" },
  { match: /^[+>].*/, token: "inserted" },
  { match: /^[-<].*/, token: "deleted" },
  { match: /^[\\#].*/, token: "comment" },
];

export const GIT_REBASE: TokenRule[] = [
  ...COMMENTS,
  { match: /^[a-z-]+/, token: "keyword" },
  { match: /[\da-f]{7,}\b/, token: "constant" },
];

export const MAKE: TokenRule[] = [
  { match: /#.*/, token: "comment" },
  { match: /\$(\([\w.-]*\)?|\{[\w.-]*\}?|.)/, token: "type" },
  {
    match: /^ *(-?include|ifn?(eq|def)|else|endif|define|endef|export|override)\b/,
    token: "keyword",
  },
  { match: /^[\w.-]+(?=\s*[:+?!]*=)/, token: "key" },
  { match: /^[^\s:=#][^:=#]*(?=:)/, token: "function" },
  { match: /"[^"]*"|'[^']*'/, token: "string" },
];

/** Git's own tools cut a subject that is longer. */
const LONGEST_SUBJECT = 72;
const diff = fromRules(DIFF);

export const GIT_COMMIT: StreamGrammar<{ part: "subject" | "body" | "diff" }> = {
  startState: () => ({ part: "subject" }),
  token(stream, state) {
    if (stream.string.startsWith("diff --git ")) state.part = "diff";
    if (state.part === "diff") return diff.token(stream, {});
    const isFirstToken = stream.sol(), { string } = stream;
    stream.skipToEnd();
    if (!isFirstToken) return "invalid";
    if (string.startsWith("#")) return "comment";
    if (state.part === "body") return /^[A-Z]\w*(-\w+)+: /.test(string) ? "meta" : null;
    state.part = "body";
    stream.pos = Math.min(stream.pos, LONGEST_SUBJECT);
    return "heading";
  },
  blankLine: (state) => state.part = state.part === "subject" ? "body" : state.part,
};

const NUMBER: TokenRule = { match: /\d[\w.]*/, token: "constant" };
const STRING: TokenRule = { match: /"(\\.|[^"\\])*"?/, token: "string" };

// The TextMate grammars of the following are under copyleft licences, or state none.

export const ADA: TokenRule[] = [
  { match: /--.*/, token: "comment" },
  { match: /"[^"]*"|'.'/, token: "string" },
  { match: /(true|false|null)\b/i, token: "constant" },
  {
    match:
      /(abort|abs|abstract|accept|access|aliased|all|and|array|at|begin|body|case|constant|declare|delay|delta|digits|do|else|elsif|end|entry|exception|exit|for|function|generic|goto|if|in|interface|is|limited|loop|mod|new|not|of|or|others|out|overriding|package|pragma|private|procedure|protected|raise|range|record|rem|renames|requeue|return|reverse|select|separate|some|subtype|synchronized|tagged|task|terminate|then|type|until|use|when|while|with|xor)\b/i,
    token: "keyword",
  },
  NUMBER,
];

export const HCL: TokenRule[] = [
  { match: /(#|\/\/).*/, token: "comment" },
  { match: /\/\*/, end: /\*\//, token: "comment" },
  { match: /"(\\.|[$%]\{[^{}]*\}|[^"\\$%]|[$%](?!\{[^{}]*\}))*"?/, token: "string" },
  { match: /<<-?[A-Z_]+$/, end: /^\s*[A-Z_]+$/, token: "string" },
  { match: /[\w-]+(?=\s*=(?![=>]))/, token: "key" },
  { match: /^\s*[\w-]+(?=\s+["{])|(for|in|if|var|local|each)\b/, token: "keyword" },
  { match: /(true|false|null)\b/, token: "constant" },
  { match: /(string|number|bool|any)\b/, token: "type" },
  { match: /\w+(?=\()/, token: "function" },
  NUMBER,
];

export const ORG: TokenRule[] = [
  { match: /^\*+ .*/, token: "heading" },
  { match: /^\s*#( .*|$)/, token: "comment" },
  { match: /^\s*#\+begin_(src|example)\b/i, end: /#\+end_\w+/i, token: "string" },
  { match: /^\s*(#\+\w+:?|:\w+:)/, token: "meta" },
  { match: /\[\[[^[\]]*\](\[[^[\]]*\])?\]/, token: "link" },
  { match: /\B\*\w[^*]*\*/, token: "strong" },
  { match: /\B([=~])\S[^=~]*\1/, token: "string" },
];

export const PO: TokenRule[] = [...COMMENTS, { match: /^msg\w+/, token: "keyword" }, STRING];

export const SSH_CONFIG: TokenRule[] = [
  ...COMMENTS,
  { match: /^\s*(Host|Match|Include)\b/i, token: "keyword" },
  { match: /^\s*\w+/, token: "key" },
  { match: /(yes|no|\d+)\b/, token: "constant" },
  STRING,
];
