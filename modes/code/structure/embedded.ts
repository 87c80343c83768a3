// The language that some lines are in, where one is embedded in another.
import type { SyntaxNode } from "@lezer/common";
import type { Buffer } from "../../../core/mod.ts";
import { parsedOf } from "../syntax/mod.ts";
import { trimmed } from "./spans.ts";

const HOSTS = /^(html|vue|svelte|markdown|javascript|(java|type)scriptreact)$/;
/** A tree is sure this far before the place where its parse stopped. */
const UNSURE = 200;

/** A language's name or extension; or `"jsx-children"` between the tags of a JSX element. */
export function embeddedLanguage(buffer: Buffer, first: number, last: number): string | undefined {
  const parsed = HOSTS.test(buffer.options.get("filetype")) ? parsedOf(buffer) : undefined;
  if (!parsed) return undefined;
  const { source } = parsed,
    lines = { from: parsed.lineStart(first), to: parsed.lineStart(last + 1) };
  const { from, to } = trimmed(source, lines);
  const tree = parsed.tree(Math.min(source.length, to + UNSURE));
  const innermost = tree?.resolveInner(from, 0);
  if (/^JSX(Element|Text)$/.test(innermost?.name ?? "")) return "jsx-children";
  for (let node: SyntaxNode | null | undefined = innermost; node; node = node.parent) {
    const head = node.firstChild, tail = node.lastChild;
    if (!head || !tail || head.to > from) continue;
    const isClosed = tail.from > head.from && /^(CloseTag|CodeMark)$/.test(tail.name);
    if (isClosed && tail.from < to || node.to < to) continue;
    if (node.name === "FencedCode") {
      const info = node.getChild("CodeInfo");
      return info && info.to < from
        ? /^[\w+#-]*/.exec(source.slice(info.from, info.to))![0]
        : undefined;
    }
    const tag = head.name === "OpenTag" ? source.slice(head.from, head.to) : "";
    if (/^<script\b/i.test(tag)) return "javascript";
    if (/^<style\b/i.test(tag)) return "css";
  }
}
