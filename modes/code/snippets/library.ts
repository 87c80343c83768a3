// The user's own snippets: files in VS Code's format.
import { type Editor, Failure, unlessFailure } from "../../../core/mod.ts";
import { isJsonObject } from "../../common/mod.ts";
import { LANGUAGE_IDS } from "../filetype/mod.ts";
import { FOLDER } from "./folder.ts";

export interface Snippet {
  readonly name: string;
  readonly prefixes: readonly string[];
  readonly body: string;
  readonly description: string;
  /** The languages that it is for; with none, all. */
  readonly scopes: readonly string[];
}

const LARGEST_FILE = 5e6;

const STRING = String.raw`("(?:\\.|[^"\\])*")`;
const COMMENTS = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?(?:\*/|$)`, "g");
const LAST_COMMAS = new RegExp(String.raw`${STRING}|,(?=\s*[\]}])`, "g");

/** Blanks out what JSON does not allow, so that an error's line and column hold. */
function withoutExtras(source: string): string {
  const blank = (found: string, string?: string) => string ?? found.replace(/./g, " ");
  return source.replace(COMMENTS, blank).replace(LAST_COMMAS, blank);
}

const strings = (value: unknown) => [value].flat().filter((each) => typeof each === "string");

function snippetsOf(source: string, language: string | undefined): Snippet[] {
  const json = withoutExtras(source), entries: unknown = json.trim() ? JSON.parse(json) : {};
  if (!isJsonObject(entries)) {
    throw new Failure("it must be an object, with a snippet for each name");
  }
  return Object.entries(entries).map(([name, entry]) => {
    if (!isJsonObject(entry) || strings(entry.body).length === 0) {
      throw new Failure(`"${name}" has no body`);
    }
    return {
      name,
      prefixes: strings(entry.prefix ?? name),
      body: strings(entry.body).join("\n"),
      description: strings(entry.description).join(" "),
      scopes: language ? [language] : strings(entry.scope).join().match(/[^\s,]+/g) ?? [],
    };
  });
}

export class Library {
  readonly #files = new Map<string, { stamp: string; snippets: Snippet[] }>();
  readonly #byFiletype = new Map<string, Snippet[]>();

  constructor(private readonly e: Editor) {}

  /** Has the files looked at again, when they are next needed. */
  outdate(): void {
    // This follows every change of mode, and clearing even an empty map allocates.
    if (this.#byFiletype.size > 0) this.#byFiletype.clear();
  }

  snippets(filetype: string): Snippet[] {
    if (!this.#byFiletype.has(filetype)) this.#byFiletype.set(filetype, this.#gather(filetype));
    return this.#byFiletype.get(filetype)!;
  }

  #gather(filetype: string): Snippet[] {
    const languages = [filetype, LANGUAGE_IDS[filetype]];
    return this.#names().flatMap((name) => {
      const language = /^(.*)\.json$/.exec(name)?.[1];
      if (language === "all" || name.endsWith(".code-snippets")) return this.#read(name);
      return language && languages.includes(language) ? this.#read(name, language) : [];
    }).filter(({ scopes }) => scopes.length === 0 || scopes.some((id) => languages.includes(id)));
  }

  #names(): string[] {
    const entries = unlessFailure(() => this.e.files.list(FOLDER)) ?? [];
    return entries.map(({ name }) => name).sort();
  }

  /** What is wrong with a file is said once for each version of it. */
  #read(name: string, language?: string): Snippet[] {
    const { e } = this, path = `${FOLDER}/${name}`, { size = 0, mtime } = e.files.stat(path) ?? {};
    const stamp = `${size} ${mtime}`, known = this.#files.get(name);
    if (known?.stamp === stamp) return known.snippets;
    let snippets: Snippet[] = [];
    try {
      if (size > LARGEST_FILE) throw new Failure(`it is over ${LARGEST_FILE / 1e6} MB`);
      snippets = snippetsOf(e.files.read(path), language);
    } catch (error) {
      if (!(error instanceof Failure || error instanceof SyntaxError)) throw error;
      e.message(`Cannot use ${path}: ${error.message.replace(/\s+/g, " ")}`, "warning");
    }
    this.#files.set(name, { stamp, snippets });
    return snippets;
  }
}
