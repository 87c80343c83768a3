// Showing a client's files, and telling when the user is done with them.
import {
  type Buffer,
  type Editor,
  Failure,
  messageOf,
  pos,
  type RemoteFile,
  type RemoteRequest,
  type Window,
} from "../../../core/mod.ts";
import { noteJump } from "../../editing/ex/mod.ts";
import { atCharColumn, firstNonBlank } from "../../text/mod.ts";

const AT_REST = ["normal", "emacs", "terminal"];

interface Stop {
  readonly buffer: Buffer;
  place: string | undefined;
  /** A buffer that was open before the client came stays open after it. */
  readonly wasOpen: boolean;
  isDone?: boolean;
}

/** A client that waits. Its files are shown one after another, in a window of their own. */
interface Visit {
  readonly request: RemoteRequest;
  stops: Stop[];
  /** Where the user was before. */
  readonly from: Window;
  window?: Window;
  /** What that window showed when it was last seen. */
  shown?: Buffer;
}

export class Visits {
  readonly #all = new Set<Visit>();

  constructor(private readonly e: Editor) {
    const reviewSoon = () => this.#all.size > 0 && e.after(0, () => this.#review());
    e.addEventListener("afterkey", () => this.#review());
    e.addEventListener("focus", reviewSoon);
    e.addEventListener("close", reviewSoon);
    // `:cq` in a client's file is meant for that client, as git's way to give up a commit.
    e.addEventListener("beforequit", (event) => {
      const visit = this.#all.values().find(({ stops }) => holds(stops, e.buffer));
      if (!visit || !event.force || event.status === 0) return;
      event.preventDefault();
      for (const stop of visit.stops) this.#leave(stop);
      this.#end(visit, event.status);
    });
    e.addEventListener("quit", ({ status }) => this.#dismissAll(status));
    e.onUnload(() => this.#dismissAll(1));
  }

  begin(request: RemoteRequest): void {
    const { e } = this;
    try {
      e.keys.cancel();
      if (!AT_REST.includes(e.mode)) e.keys.run("<Esc>");
      const stops = this.#open(request.files);
      if (stops.length === 0) return request.finish(0);
      if (request.waits) {
        const visit = { request, stops, from: e.window };
        this.#showNext(visit);
        return void this.#all.add(visit);
      }
      // What a plugin shows, such as the terminal that the client ran in, stays in view.
      if (e.buffer.scratch) {
        const window = e.windows.list().find(({ buffer }) => !buffer.scratch);
        window ? e.windows.focus(window) : this.#split();
      }
      for (const stop of stops.toReversed()) if (stop.place || stop === stops[0]) this.#show(stop);
      request.finish(0);
    } catch (error) {
      request.finish(1, messageOf(error));
      if (!(error instanceof Failure)) throw error;
    }
  }

  /** Gives a way to be done with a buffer, if a client waits for it. */
  awaiting(buffer: Buffer): (() => void) | undefined {
    const stops = [...this.#all].flatMap(({ stops }) => stops)
      .filter((stop) => stop.buffer === buffer);
    return stops[0] && (() => {
      for (const stop of stops) stop.isDone = true;
      this.e.after(0, () => this.#review());
    });
  }

  #open(files: readonly RemoteFile[]): Stop[] {
    const { buffers } = this.e;
    return files.map(({ path, place }) => {
      const wasOpen = !!buffers.find(path);
      return { buffer: buffers.open(path), place, wasOpen };
    });
  }

  /** Says whether there was room. */
  #split(): boolean {
    const { e } = this, { window } = e;
    try {
      e.ex("split");
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
    }
    return e.window !== window;
  }

  #show(stop: Stop): void {
    const { e } = this, { buffer, place } = stop, { text } = buffer;
    noteJump(e);
    e.window.show(buffer);
    stop.place = undefined;
    if (!place) return;
    const [line, column] = place.split(":").map(Number),
      at = text.clamp(pos(Math.max(0, line - 1)));
    e.cursor = column === undefined
      ? firstNonBlank(text, at.line)
      : atCharColumn(text, at.line, column);
  }

  #showNext(visit: Visit): void {
    const { e } = this, [stop] = visit.stops;
    // The first file of all takes over the empty buffer, in the window that is there.
    if (e.buffer === stop.buffer && !stop.wasOpen) e.window.show(e.buffers.create());
    visit.window = this.#split() ? e.window : undefined;
    visit.shown = stop.buffer;
    this.#show(stop);
  }

  #review(): void {
    const { e } = this;
    for (const visit of e.keys.midCommand ? [] : [...this.#all]) {
      const { window, shown, stops } = visit, isGone = window && !e.windows.all().includes(window);
      // Closing its window is being done with a file, unless that leaves changes unsaved.
      const left = stops.filter(({ buffer, isDone }) =>
        (isDone || isGone && buffer === shown) && !buffer.modified
      );
      for (const stop of left) this.#leave(stop);
      visit.stops = stops.filter((stop) => !left.includes(stop) && e.buffers.get(stop.buffer.id));
      if (visit.stops.length === 0) this.#end(visit, 0);
      else if (visit.stops.length < stops.length) {
        this.#closeWindow(visit);
        this.#showNext(visit);
      } else if (!isGone) {
        visit.window ??= holds(stops, e.buffer) ? e.window : undefined;
        visit.shown = visit.window?.buffer;
      } else {
        visit.window = undefined;
        e.message(`A client still waits for ${stops[0].buffer.name}`, "warning");
      }
    }
  }

  #leave({ buffer, wasOpen }: Stop): void {
    if (!wasOpen) this.e.buffers.close(buffer);
  }

  #closeWindow({ window, from }: Visit): void {
    const { windows } = this.e, open = windows.all();
    const isCurrent = window === this.e.window;
    if (window && window !== from && open.length > 1 && open.includes(window)) {
      windows.close(window);
    }
    if (isCurrent && open.includes(from)) windows.focus(from);
  }

  #end(visit: Visit, status: number): void {
    this.#all.delete(visit);
    this.#closeWindow(visit);
    visit.request.finish(status);
  }

  #dismissAll(status: number): void {
    for (const { request } of this.#all) request.finish(status);
    this.#all.clear();
  }
}

function holds(stops: readonly Stop[], buffer: Buffer): boolean {
  return stops.some((stop) => stop.buffer === buffer);
}
