// The help's window, and moving about in it.
import {
  type Buffer,
  type Editor,
  Failure,
  pos,
  type Task,
  unlessFailure,
} from "../../../core/mod.ts";
import { createReadOnly, isFile } from "../../common/mod.ts";
import type {} from "../../editing/picker/mod.ts";
import { memoised } from "../../text/mod.ts";
import type {} from "./api.ts";
import { refill } from "./fill.ts";
import { livePages } from "./lists.ts";
import { MANUAL } from "./manual.ts";
import {
  distinct,
  find,
  indexOf,
  linksIn,
  manualPage,
  matching,
  type Page,
  type Place,
  withScriptNames,
} from "./topics.ts";

export class Viewer {
  readonly #manual: Record<string, Page> = Object.fromEntries(
    Object.entries(MANUAL).map(([name, text]) => [name, manualPage(name, refill(text))]),
  );
  readonly #trail: Place[] = [];
  /** The page in each of the help's buffers. Every tab page can show one. */
  readonly #shown = new Map<Buffer, string>();

  constructor(private readonly e: Editor, private readonly prepare: (buffer: Buffer) => void) {
    this.#manual.api = withScriptNames(this.#manual.api);
  }

  complete(text: string): string[] {
    return matching(indexOf(this.#pages()), text);
  }

  /** Lets the user pick a topic, and opens it. */
  *pick(query: string): Task {
    const { e } = this, pages = this.#pages(), index = indexOf(pages), shown: Buffer[] = [];
    const bufferOf = memoised((page: string) => {
      shown.push(e.buffers.create({ text: pages[page].text, scratch: true }));
      shown.at(-1)!.options.set("filetype", "help");
      return shown.at(-1)!;
    });
    let topic: [string, Place] | undefined;
    try {
      topic = yield* e.picker.pick({
        label: "Help: ",
        items: distinct(index),
        query,
        text: ([name]) => name,
        detail: ([, { page }]) => page,
        preview: ([, { page, line }]) => ({ source: bufferOf(page), position: pos(line) }),
      });
    } finally {
      for (const buffer of shown) e.buffers.close(buffer);
    }
    if (topic) this.open(topic[0]);
  }

  open(topic: string): void {
    const pages = this.#pages(), place = find(indexOf(pages), topic || "index");
    if (!place) {
      throw new Failure(`No help for ${topic}. Tab completes a topic, and :help lists them`);
    }
    if (this.e.launch.batch) {
      return this.e.message(excerpt(pages[place.page], place.line), "output");
    }
    const page = this.#shown.get(this.e.buffer);
    if (page) this.#trail.push({ page, line: this.e.cursor.line });
    this.#show(pages, place);
  }

  follow(): void {
    const { line, col } = this.e.cursor, text = this.e.buffer.line(line);
    const link = linksIn(text).find(({ to }) => to > col);
    const word = [...text.matchAll(/[\w.:'<>-]*[\w'>]/g)].find((match) =>
      match.index + match[0].length > col
    );
    const target = link && (link.from <= col || !/[A-Z]/.test(word?.[0][0] ?? ""))
      ? link.target
      : word?.[0];
    if (!target) throw new Failure("There is no link here");
    const [, path, number = 1] = /^(~?\/.+?)(?::(\d+))?$/.exec(target) ?? [];
    if (path && isFile(this.e.files, path)) {
      return this.#visit(path, Number(number) - 1);
    }
    this.open(/^#./.test(target) ? this.#shown.get(this.e.buffer) + target : target);
  }

  nextLink(): void {
    const { buffer: { text }, cursor } = this.e;
    for (let line = cursor.line; text.hasLine(line); line++) {
      const link = linksIn(text.line(line)).find(({ from }) =>
        line > cursor.line || from > cursor.col
      );
      if (link) return void (this.e.cursor = pos(line, link.from));
    }
    throw new Failure("There are no more links");
  }

  back(): void {
    this.#show(this.#pages(), this.#trail.pop() ?? { page: "index", line: 0 });
  }

  close(): void {
    const { e } = this, { buffer } = e;
    if (!this.#shown.has(buffer)) return;
    if (e.windows.all().length > 1) e.windows.close(e.window);
    else e.buffers.close(buffer);
    this.#closeUnseen();
  }

  #closeUnseen(): void {
    for (const buffer of this.#shown.keys()) {
      if (this.e.windows.all().some((window) => window.buffer === buffer)) continue;
      this.#shown.delete(buffer);
      this.e.buffers.close(buffer);
    }
  }

  #visit(path: string, line: number): void {
    const { e } = this, buffer = e.buffers.open(path);
    e.window.show(buffer);
    e.cursor = buffer.text.clamp(pos(line));
  }

  #pages(): Record<string, Page> {
    const { e } = this, pages = { ...livePages(e), ...this.#manual }, links: string[] = [];
    for (const [given, read] of e.emit("helppages", { pages: new Map() }).pages) {
      const name = given in pages ? `${given}-plugin` : given, text = unlessFailure(read);
      if (text === undefined) continue;
      pages[name] = manualPage(name, refill(text));
      links.push(`- [${name}](${name})\n`);
    }
    if (links.length === 0) return pages;
    const text = `${pages.index.text}\n## From your packages and scripts\n\n${links.join("")}`;
    return { ...pages, index: { ...pages.index, text } };
  }

  #show(pages: Record<string, Page>, { page, line }: Place): void {
    const { e } = this;
    const buffer = createReadOnly(e, `[Help: ${page}]`, pages[page].text, "help");
    this.prepare(buffer);
    const window = [e.window, ...e.windows.list()].find((each) => this.#shown.has(each.buffer));
    if (window) e.windows.focus(window);
    else this.#makeRoom();
    e.window.show(buffer);
    e.window.top = e.cursor = pos(line);
    this.#shown.set(buffer, page);
    this.#closeUnseen();
  }

  #makeRoom(): void {
    const { e } = this, { height } = e.window.area;
    if (height < 8) return;
    e.windows.focus(e.windows.split("top"));
    if (e.window.area.width < 80) e.windows.move(e.window, "top");
    e.windows.resize(e.window, { height: Math.ceil(height * 0.75) });
    e.window.options.set("linebreak", true);
    // The pages need all of 80 columns.
    for (const name of ["number", "relativenumber"] as const) {
      if (e.options.find(name)) e.window.options.set(name, false);
    }
  }
}

/** A whole page, or a topic's part of it. */
function excerpt({ text, topics }: Page, start: number): string {
  const later = topics.map(({ line }) => line).filter((line) => start > 0 && line > start);
  const end = Math.min(...later);
  return text.split("\n").slice(start, end).join("\n").trimEnd();
}
