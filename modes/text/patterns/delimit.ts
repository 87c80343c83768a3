// Where a pattern ends in a longer line, such as `/a[/]b/e` or `s#a#b#`.

/** What follows the `[` of a collection, up to and including its `]`. */
const COLLECTION = /\^?[\]-]?(?:\[:[a-z]+:\]|\[=.=\]|\[\..\.\]|\\[\]^\-\\nrtebdoxuU]|[^\]])*/suy;

/** The index of the `]` that closes a collection whose content starts at `from`, or -1. */
export function collectionEnd(source: string, from: number): number {
  COLLECTION.lastIndex = from;
  COLLECTION.test(source);
  return source[COLLECTION.lastIndex] === "]" ? COLLECTION.lastIndex : -1;
}

/** Splits text at the delimiter that ends its pattern. Without one, `rest` is `undefined`. */
export function splitPattern(text: string, delimiter: string): { source: string; rest?: string } {
  let source = "", opener = "[";
  for (let at = 0; at < text.length;) {
    if (text[at] === delimiter) return { source, rest: text.slice(at + 1) };
    let token = text.slice(at, at + (text[at] === "\\" ? 2 : 1));
    if (token === opener) {
      const end = collectionEnd(text, at + token.length);
      token = text.slice(at, end < 0 ? undefined : end + 1);
    } else if (token === "\\v") opener = "[";
    else if (token === "\\V") opener = "\\[";
    at += token.length;
    // Any other escaped delimiter stands for itself anyway; "\?" would be a repeat.
    source += token === "\\?" && delimiter === "?" ? "?" : token;
  }
  return { source };
}
