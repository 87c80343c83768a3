// Tells `gq` and typing what a language's comments, quotations and lists look like.
import type { Buffer, Editor } from "../../../core/mod.ts";
import type { Language } from "./api.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** What starts a line of a comment, as `flags:marker` items. */
    comments: string;
    /** The pattern for the start of a list item. */
    formatlistpat: string;
    /** The shell command that `gq` passes lines through. */
    formatprg: string;
    /** The shell command that `=` passes lines through. */
    equalprg: string;
  }
}

const ITEM = String.raw`^\s*\%([-*+]\|\d\{1,9}[.)]\)\s\+`;
const FOOTNOTE = String.raw`^\[^\ze[^]]\+]:`, TEX_ITEM = String.raw`^\s*\\item\>\s*`;
/** A tag of a doc comment, such as `@param`, starts a line but indents nothing. */
const TAG = String.raw`^\s*\ze@\a`;

/** Markers that others are made from by adding a character, beyond repeating their last. */
const VARIANTS: Record<string, string[]> = { "//": ["//!"], "#": ["#'", "#:"] };

function lineLeaders(marker: string): string[] {
  // reStructuredText's comments go on by their indent.
  if (marker === "..") return ["fb:.."];
  if (/\w/.test(marker)) return [`b:${marker}`];
  const longer = [3, 2, 1].map((extra) => marker + marker.at(-1)!.repeat(extra));
  // `#!` and `#include` are no comments.
  const flags = marker === "#" ? "b" : "";
  return [...longer, ...VARIANTS[marker] ?? []].map((each) => `b:${each}`)
    .concat(`${flags}:${marker}`);
}

function blockLeaders(start: string, end: string): string[] {
  if (start !== "/*") return [`fb:${start}${start.at(-1)}`, `fb:${start}`, `e:${end}`];
  return ["/**", "/*!", "/*"].map((each) => `s1:${each},mb:*,ex:*/`);
}

function commentsOf({ comment, blockComment, prose }: Language, filetype: string): string {
  // Git's comments are lists of files, which are not to be filled.
  const markers = filetype === "gitcommit" ? [] : [blockComment, comment];
  const leaders = markers.flatMap((marker) => {
    const [start, end] = marker?.split("%s").map((part) => part.trim().replaceAll(",", "\\,")) ??
      [];
    return !start ? [] : end ? blockLeaders(start, end) : lineLeaders(start);
  });
  return [...leaders, ...prose ? ["n:>"] : []].join(",");
}

export function setFormatting(e: Editor, { options }: Buffer, language: Language): void {
  if (!e.options.find("comments")) return;
  const flags = String(options.get("formatoptions"));
  options.set("comments", commentsOf(language, options.get("filetype")));
  options.set(
    "formatlistpat",
    [ITEM, ...language.prose ? [FOOTNOTE, TEX_ITEM] : [TAG]].join("\\|"),
  );
  options.set("formatoptions", flags.includes("n") ? flags : `${flags}n`);
}
