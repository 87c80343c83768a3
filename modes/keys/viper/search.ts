// Switching the style of searches, and searching for text that is in the buffer.
import { type Dispose, type Editor, Failure, type Task } from "../../../core/mod.ts";
import { literal } from "../emacs/mod.ts";
import { noteJump } from "../../editing/ex/mod.ts";
import type { Search } from "../../editing/search/mod.ts";
import type { Bind } from "./switches.ts";

const BUFFER_SEARCH = "<C-c>g";
const LONGEST_QUERY = 10_000;

/** What follows `/` or `?` to find exactly this text. */
function plainQuery(text: string, backward: boolean): string {
  return literal(text).replaceAll(backward ? "?" : "/", "\\$&");
}

function toggleCase(e: Editor): void {
  e.options.set("ignorecase", !e.options.get("ignorecase"));
  e.message(`Searches now ${e.options.get("ignorecase") ? "ignore" : "mind"} case`);
}

function togglePlain(e: Editor): void {
  e.options.set("plainsearch", !e.options.get("plainsearch"));
  e.message(`Searches are now for ${e.options.get("plainsearch") ? "plain text" : "patterns"}`);
}

function* toggleStyle(e: Editor): Task {
  const agrees = function* (question: string): Task<boolean> {
    const key = yield* e.prompt.choose(`${question} (y or n)`, "yn");
    if (key === undefined) throw new Failure();
    return key === "y";
  };
  const count = e.vi.count ?? e.emacs.argument?.count;
  if (count !== undefined) return count === 1 ? toggleCase(e) : togglePlain(e);
  const [folds, plain] = [e.options.get("ignorecase"), e.options.get("plainsearch")];
  if (yield* agrees(`Make searches ${folds ? "mind" : "ignore"} case?`)) toggleCase(e);
  else if (yield* agrees(`Search for ${plain ? "patterns" : "plain text"}?`)) togglePlain(e);
}

function* searchBuffer(e: Editor): Task {
  const { cursor } = e, region = yield* e.vi.readRegion();
  if (!region) return;
  const text = e.buffer.text.slice(region.from, region.to);
  e.cursor = cursor;
  if (text.isEmpty) throw new Failure("There is no text there to search for");
  if (text.size > LONGEST_QUERY) throw new Failure("That is too much text to search for");
  const { position } = e.search.find(plainQuery(text.toString(), false), region.from);
  noteJump(e);
  e.cursor = position;
}

/** Lays a service over `e.search` that takes what is typed after `/` as plain text. */
function readPlainly(e: Editor): void {
  const base = e.search;
  const read: Search["read"] = function* (backward, count) {
    const query = yield* base.read(backward, count);
    return query && e.options.get("plainsearch") ? plainQuery(query, backward) : query;
  };
  e.provide("search", () => Object.create(base, { read: { value: read } }));
}

export function searching(e: Editor, bind: Bind): void {
  let unmap: Dispose | undefined;
  e.options.define("plainsearch", {
    doc: "With Viper, / and ? search for plain text rather than a pattern.",
    default: false,
  });
  e.options.define("buffersearch", {
    doc: "With Viper, a key such as g that does what C-c g does: search for the text of a motion.",
    default: "",
  });
  function mapKey(): void {
    const key = e.options.get("buffersearch");
    unmap?.();
    unmap = key ? e.keys.map("normal", key, BUFFER_SEARCH) : undefined;
  }
  e.addEventListener("option", ({ name }) => name === "buffersearch" && mapKey());
  mapKey();
  readPlainly(e);

  e.commands.define("viper.toggle-case", {
    doc: "Switch whether searches mind case.",
    run: () => toggleCase(e),
  });
  e.commands.define("viper.toggle-plain", {
    doc: "Switch between searching for patterns and for plain text.",
    run: () => togglePlain(e),
  });
  e.commands.define("viper.toggle-search-style", {
    doc: "Offer to switch whether searches mind case (count 1) or are for plain text (count 2).",
    run: () => toggleStyle(e),
  });
  e.commands.define("viper.buffer-search", {
    doc: "Search forward for the text that a motion moves over.",
    run: () => searchBuffer(e),
  });
  bind("normal", "<C-c>/", "viper.toggle-search-style");
  bind("normal", BUFFER_SEARCH, "viper.buffer-search");
}
