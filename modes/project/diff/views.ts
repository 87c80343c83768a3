// Which windows are compared: on each page, those that have the option diff.
import {
  type Buffer,
  type Editor,
  Failure,
  type OptionValue,
  type Window,
} from "../../../core/mod.ts";
import { Comparison } from "./comparison.ts";
import { parseSettings } from "./settings.ts";
import { View } from "./view.ts";

const LARGEST_TEXT = 64 * 2 ** 20, MOST_BUFFERS = 8;

/** What a window's options are while it is compared. */
const OPTIONS = { wrap: false, foldmethod: "diff", foldenable: true, foldlevel: 0 };

interface Member {
  readonly buffer: Buffer;
  /** The options that it had before. */
  readonly saved: readonly [name: string, value: OptionValue][];
}

const areSame = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item) => b.includes(item));

export function checkSize({ name, text }: Buffer): void {
  if (text.size <= LARGEST_TEXT) return;
  throw new Failure(`${name} is too large to compare: the limit is ${LARGEST_TEXT / 2 ** 20} MB`);
}

export class Views {
  readonly #members = new Map<Window, Member>();
  /** Those that have been, for the options that their copies are to get back. */
  readonly #former = new WeakMap<Buffer, Member>();
  #views: View[] = [];
  #isBusy = false;

  /** `activate` is told when there come to be compared windows, and when there are none again. */
  constructor(private readonly e: Editor, private readonly activate: (isOn: boolean) => void) {
    e.onUnload(() => this.#views.forEach(({ comparison }) => comparison.dispose()));
  }

  /** Whether windows are joining or leaving, so that the views are not right yet. */
  get isBusy(): boolean {
    return this.#isBusy;
  }

  of(window: Window): View | undefined {
    return this.#views.find(({ sides }) => sides.has(window));
  }

  /** Turns the comparing of some windows on or off. A refusal, or Ctrl-C, leaves them off. */
  set(windows: readonly Window[], isOn: boolean): void {
    if (this.#isBusy) return;
    try {
      this.#quietly(() => windows.forEach((each) => isOn ? this.#join(each) : this.#leave(each)));
      this.update();
    } catch (error) {
      if (isOn) this.set(windows, false);
      throw error;
    }
  }

  /** Catches up with windows that were split, were closed, or show another buffer. */
  update(afresh = false): void {
    if (this.#isBusy) return;
    const { e } = this, members = this.#members, had = this.#views.length > 0;
    this.#quietly(() => {
      const open = e.windows.all();
      for (const window of open) {
        if (!members.has(window) && window.options.get("diff")) this.#adopt(window);
      }
      for (const [window, { buffer }] of members) {
        if (open.includes(window)) {
          if (window.buffer !== buffer) this.#leave(window);
          continue;
        }
        members.delete(window);
        const left = this.of(window)?.sides.keys().filter((each) => members.has(each)).toArray();
        if (left?.length === 1 && open.includes(left[0])) this.#leave(left[0]);
      }
    });
    const old = this.#views;
    this.#quietly(() =>
      this.#views = e.windows.pages
        .map(({ windows }) => [...members.keys()].filter((each) => windows.includes(each)))
        .filter((windows) => windows.length > 0).map((windows) => this.#view(windows, afresh))
    );
    for (const { comparison } of old) {
      if (!this.#views.some((view) => view.comparison === comparison)) comparison.dispose();
    }
    if (had !== this.#views.length > 0) this.activate(!had);
  }

  #view(windows: Window[], afresh: boolean): View {
    const { e } = this, buffers = [...new Set(windows.map(({ buffer }) => buffer))];
    const old = afresh
      ? undefined
      : this.#views.find(({ comparison, sides }) =>
        areSame(comparison.buffers, buffers) && windows.some((each) => sides.has(each))
      );
    if (old && areSame([...old.sides.keys()], windows)) return old;
    if (buffers.length > MOST_BUFFERS) {
      throw new Failure(`At most ${MOST_BUFFERS} buffers can be compared`);
    }
    const settings = parseSettings(e.options.get("diffopt"));
    const comparison = old?.comparison ?? new Comparison(buffers, settings, e.checkpoint);
    const leader = windows.find((each) => this.of(each)?.leader === each) ?? windows[0];
    return new View(e, windows, comparison, leader);
  }

  #join(window: Window): void {
    const { e } = this, { buffer, options } = window;
    if (this.#members.get(window)?.buffer === buffer) return;
    checkSize(buffer);
    const { followwrap } = parseSettings(e.options.get("diffopt"));
    const wanted = Object.entries(OPTIONS)
      .filter(([name]) => e.options.find(name) && !(name === "wrap" && followwrap));
    const member: Member = { buffer, saved: wanted.map(([name]) => [name, options.get(name)]) };
    this.#members.set(window, member);
    this.#former.set(buffer, member);
    for (const [name, value] of wanted) options.set(name, value);
    options.set("diff", true);
  }

  /** A split copies a window's options, this one too. */
  #adopt(window: Window): void {
    const { buffer, alternate } = window;
    const model = this.#former.get(buffer) ?? (alternate && this.#former.get(alternate)) ??
      this.#members.values().next().value;
    if (model) this.#members.set(window, model);
    else this.#join(window);
  }

  #leave(window: Window): void {
    const { e } = this, { options } = window, member = this.#members.get(window);
    this.#members.delete(window);
    options.set("diff", false);
    if (member && e.has("folds") && options.get("foldmethod") === "diff") e.folds.set(window, []);
    for (const [name, value] of member?.saved ?? []) options.set(name, value);
  }

  /** Setting an option, or a frame that shows progress, would lead back here. */
  #quietly(run: () => void): void {
    this.#isBusy = true;
    try {
      run();
    } finally {
      this.#isBusy = false;
    }
  }
}
