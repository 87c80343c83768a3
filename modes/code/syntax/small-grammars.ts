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
