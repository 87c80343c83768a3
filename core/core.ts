// The state that all plugins share, and the rhythm of the editor: turns, then a frame.
import { baseOptions } from "./base-options.ts";
import type { Buffer } from "./buffer.ts";
import { Buffers } from "./buffers.ts";
import { CommandStore } from "./commands.ts";
import { DecorationStore } from "./decorations.ts";
import { type BlockIndex, Deferred } from "./deferred.ts";
import { Emitter, type Events, type Message } from "./events.ts";
import { Failure, Interrupted, messageOf, unlessFailure } from "./failure.ts";
import { Files } from "./files.ts";
import { Input } from "./input/input.ts";
import { ModeStore } from "./input/modes.ts";
import type { KeyInput } from "./input/notation.ts";
import { Journal } from "./journal/journal.ts";
import type { Launch } from "./launch.ts";
import { OptionStore } from "./option-store.ts";
import { Options } from "./options.ts";
import { OriginStore } from "./origins.ts";
import { Pace } from "./pace.ts";
import type { Position } from "./position.ts";
import { Scope } from "./scope.ts";
import type { System } from "./system.ts";
import { Composer } from "./view/compose.ts";
import { signMargin } from "./view/decorate.ts";
import { type Caret, echoOf } from "./view/echo.ts";
import { BASE_FACES, FaceStore } from "./view/faces.ts";
import type { Window } from "./view/window.ts";
import { Windows } from "./view/windows.ts";

const KEPT_MESSAGES = 500;
/** Milliseconds for keys that were typed during the launch to be handled first. */
const BACKGROUND_AFTER = 15;

export class Core {
  readonly deferred: Deferred;
  readonly origins: OriginStore;
  readonly events: Emitter;
  readonly options: OptionStore;
  readonly commands: CommandStore;
  readonly modes: ModeStore;
  readonly faces: FaceStore;
  readonly decorations = new DecorationStore(() => this.invalidate());
  readonly input: Input;
  readonly screen: Composer = new Composer(this);
  readonly files: Files = new Files(this);
  readonly buffers: Buffers = new Buffers(this);

  readonly pace: Pace;
  readonly journal: Journal;
  readonly windows: Windows;
  /** The buffers that have an open undo step. */
  readonly editing = new Set<Buffer>();
  /** The blocks that are to run, one at a time, once the screen is up and no key is waiting. */
  readonly background: (() => void)[] = [];
  /** The async commands and handlers that have not ended. */
  readonly pending = new Set<Promise<void>>();
  readonly messages: Message[] = [];
  readonly muted: Message["kind"][][] = [];
  messageCount = 0;
  errorCount = 0;
  /** How many keys and quits listeners have cancelled. */
  vetoes = 0;
  ended = false;
  /** Turns an unexpected error into a message. The launcher knows which frames are the user's. */
  describe: (error: unknown) => string = messageOf;

  /** No frame is drawn until the first is asked for. */
  #started = false;
  #depth = 0;
  #drawing = false;
  #watched: { shown: string; needed: readonly string[] } | undefined;
  #saying = false;
  #cancelFrame: (() => void) | undefined;
  #cancelIdle: (() => void) | undefined;
  #cancelBackground: (() => void) | undefined;
  #lastCursor: Position | undefined;
  readonly #changes: Events["change"][] = [];

  constructor(readonly system: System, readonly launch: Launch, index?: BlockIndex) {
    this.deferred = new Deferred(index, (run) => this.guard(() => this.uninterrupted(run)));
    this.origins = new OriginStore(this.deferred);
    this.events = new Emitter(
      (listener, event) => this.guard(listener, event),
      this.deferred,
      this.origins,
    );
    this.options = new OptionStore(this.deferred, this.origins);
    this.commands = new CommandStore(this.deferred);
    this.modes = new ModeStore(this.deferred);
    this.faces = new FaceStore(this.deferred);
    this.input = new Input(this);

    const options = new Options(this, new Scope("core"));
    for (const [name, spec] of Object.entries(baseOptions(system.env.SHELL || "/bin/sh"))) {
      options.define(name, spec);
    }
    for (const [face, style] of Object.entries(BASE_FACES)) this.faces.define(face, style, "core");
    this.screen.margins.push(signMargin(this.decorations));
    this.pace = new Pace(system);
    this.journal = new Journal(this);
    this.windows = new Windows(this, this.buffers.create());
  }

  get window(): Window {
    return this.windows.current;
  }

  cursorIn(buffer: Buffer): Position | undefined {
    return this.window.buffer === buffer ? this.window.cursor : undefined;
  }

  isShownElsewhere(buffer: Buffer): boolean {
    return this.windows.all().some((window) => window !== this.window && window.buffer === buffer);
  }

  closed(buffer: Buffer, next: () => Buffer): void {
    this.decorations.closed(buffer);
    for (const window of this.windows.all()) {
      if (window.buffer === buffer) {
        window.show(window.alternate?.listed ? window.alternate : next());
      }
    }
    for (const keymap of [this.input.bindings, this.input.maps]) {
      keymap.removeWhere((entry) => entry.buffer === buffer);
    }
  }

  /** Handles a burst of typing, and draws one frame. */
  receive(keys: readonly KeyInput[]): void {
    this.#batched(() => {
      this.input.type(keys);
      this.input.pump();
    });
    this.#cancelIdle?.();
    this.#cancelIdle = this.launch.batch ? undefined : this.system.after(
      this.window.options.get("updatetime"),
      () => this.turn(() => this.events.emit("idle", {})),
    );
  }

  resize(width: number, height: number): void {
    if (width === this.screen.width && height === this.screen.height) return;
    this.screen.width = width;
    this.screen.height = height;
    this.turn(() => this.events.announce("resize", { width, height }));
  }

  #batched(run: () => void): void {
    this.#cancelFrame?.();
    this.#cancelFrame = () => {};
    try {
      run();
    } finally {
      this.frame();
    }
  }

  /** Runs something that the user or a timer set off. Errors end here, and so do undo steps. */
  turn(run: () => unknown): void {
    if (this.#depth > 0) return void this.watch(run());
    this.#depth++;
    this.pace.begin();
    try {
      this.#closeSteps();
      this.watch(run());
    } catch (error) {
      if (error instanceof Interrupted) this.input.interrupt();
      this.report(error);
    }
    this.guard(() => this.#settle());
    // A command that waits for a key must not get the credit for what happens meanwhile.
    this.origins.current = undefined;
    this.pace.end();
    this.#depth--;
    this.invalidate();
  }

  /**
   * Runs a step of start-up as a turn, waits for its result and for the keys that it typed, and
   * says whether nothing failed. If `patient`, it also waits for all async commands and handlers.
   */
  async perform(run: () => unknown, patient = false): Promise<boolean> {
    const errors = this.errorCount;
    let result: unknown, failed = true;
    this.turn(() => {
      result = run();
      failed = false;
      return result;
    });
    if (result instanceof Promise) {
      // A script that asks the user something cannot end until keys are let in.
      await Promise.race([result.catch(() => failed = true), this.input.nextQuestion()]);
    }
    do {
      this.input.pump();
      await this.input.settled();
      if (!patient) break;
      this.input.timeOut();
      // What waits for keys that will never come must not keep a batch run from ending.
      if (this.input.midCommand && !this.input.isWaiting) break;
      await Promise.all(this.pending);
    } while (this.pending.size > 0 || this.input.isWaiting);
    return !failed && errors === this.errorCount;
  }

  #closeSteps(): void {
    if (this.editing.size === 0 || this.modes.spec?.holdsUndo || this.input.midCommand) return;
    for (const buffer of this.editing) buffer.history.commit();
    this.editing.clear();
  }

  #settle(): void {
    this.#closeSteps();
    // The next key might hang. After the last one, the frame comes first.
    if (this.input.typedAhead) this.journal.flush("light");
    const { window } = this, { cursor } = window, last = this.#lastCursor;
    if (last?.line === cursor.line && last.col === cursor.col) return;
    this.#lastCursor = cursor;
    // What is in view depends on the path that the cursor took, however the keys were batched.
    if (last?.line !== cursor.line) window.reveal();
    this.events.announce("cursormove", { window, cursor });
  }

  /** Asks for a frame soon. */
  invalidate(): void {
    if (this.#cancelFrame || !this.#started || this.#drawing || this.ended) return;
    this.#cancelFrame = this.system.after(0, this.#catchUp);
  }

  readonly #catchUp = () => this.#batched(() => this.input.pump());

  /** Draws a frame now. */
  frame(): void {
    this.#started = true;
    this.#cancelFrame?.();
    this.#cancelFrame = () => {};
    this.turn(() => {});
    this.#cancelFrame = undefined;
    const errors = this.errorCount;
    this.#draw();
    if (errors !== this.errorCount) this.#draw();
    this.guard(() => this.journal.flush("slice"));
    this.#watchShownFiles();
    if (this.background.length > 0 && !this.launch.batch) this.#wakeSoon(BACKGROUND_AFTER);
  }

  #wakeSoon(milliseconds: number): void {
    this.#cancelBackground ??= this.system.after(milliseconds, () => {
      this.#cancelBackground = undefined;
      this.turn(() => this.background.shift()?.());
      if (this.background.length > 0) this.#wakeSoon(0);
    });
  }

  #watchShownFiles(): void {
    const shown = this.windows.list().flatMap(({ buffer }) => buffer.path ?? []);
    const last = this.#watched, now = { shown: shown.join("\0"), needed: this.journal.neededFiles };
    if (this.launch.batch || now.shown === last?.shown && now.needed === last.needed) return;
    this.#watched = now;
    this.system.watch([...new Set([...shown, ...now.needed])]);
  }

  #draw(): void {
    if (this.launch.batch || this.ended || this.#drawing) return;
    this.#drawing = true;
    this.guard(() => this.system.draw(this.screen.compose()));
    this.#drawing = false;
  }

  /** Lets the user interrupt long work, and shows that it is going on. */
  checkpoint(fraction?: number): void {
    if (!this.#drawing && this.pace.check()) this.#showProgress(fraction);
  }

  #showProgress(fraction: number | undefined): void {
    this.uninterrupted(() => this.events.emit("progress", { fraction }));
    this.#draw();
    this.journal.flush("light");
  }

  /** Runs something that must not be left half done. */
  uninterrupted<T>(run: () => T): T {
    this.pace.shielded++;
    try {
      return run();
    } finally {
      this.pace.shielded--;
    }
  }

  /** Runs a plugin's code, and reports what it throws or rejects with. */
  guard<T>(run: (argument: T) => unknown, argument?: T): void {
    try {
      this.watch(run(argument!));
    } catch (error) {
      // The command around it is what the user meant to stop.
      if (error instanceof Interrupted && this.#depth > 0) this.pace.postponed = error;
      else this.report(error);
    }
  }

  /** If `result` is a promise, reports its rejection and draws a frame when it settles. */
  watch<T>(result: T): T {
    if (result instanceof Promise) this.#await(result);
    return result;
  }

  /** Apart from `watch`, since V8 allocates at every call of a function that holds a closure. */
  #await(promise: Promise<unknown>): void {
    const done = promise.then(() => this.invalidate(), (error) => this.report(error))
      .then(() => void this.pending.delete(done));
    this.pending.add(done);
  }

  report(error: unknown): void {
    const isPlain = error instanceof Failure || error instanceof Interrupted;
    const text = isPlain ? error.message : this.describe(error);
    if (text) this.say({ text, kind: "error" });
  }

  say(message: Message): void {
    if (this.muted.some((kinds) => kinds.includes(message.kind))) return;
    this.messageCount++;
    if (message.kind === "error") this.errorCount++;
    if (message.text && this.messages.push(message) > KEPT_MESSAGES) this.messages.shift();
    this.invalidate();
    // A listener that speaks, or throws, must not set itself off again.
    if (this.#saying) return;
    this.#saying = true;
    const { defaultPrevented } = this.events.emit("message", message);
    this.#saying = false;
    if (!this.launch.batch || defaultPrevented) return;
    const stream = message.kind === "output" ? "stdout" : "stderr";
    if (message.text || stream === "stdout") this.system.print(stream, `${message.text}\n`);
  }

  /** Tells of a change. One that a listener makes is told once all have heard of this one. */
  changed(event: Events["change"]): void {
    if (this.screen.caret) this.#echo(this.screen.caret, event);
    this.journal.record(event);
    this.invalidate();
    if (this.#changes.push(event) > 1) return;
    for (let i = 0; i < this.#changes.length; i++) {
      if (this.#changes.length > 10_000) {
        this.report(new Failure("A change listener keeps making changes"));
        break;
      }
      this.events.announce("change", this.#changes[i]);
    }
    while (this.#changes.pop());
  }

  #echo(caret: Caret, { buffer, change }: Events["change"]): void {
    this.screen.caret = undefined;
    const echo = this.#drawing ? undefined : unlessFailure(() => echoOf(caret, buffer, change));
    if (echo) this.system.echo(echo);
  }

  optionChanged(event: Events["option"]): void {
    const { name, value, buffer } = event;
    this.events.announce("option", event);
    if (name === "filetype" && buffer) {
      this.input.bindings.forget();
      this.input.maps.forget();
      this.events.announce("filetype", { buffer, filetype: value as string });
    }
    if (buffer) this.journal.optionChanged(buffer, name);
    this.invalidate();
  }

  focused(previous: Buffer): void {
    const { window } = this;
    this.#lastCursor = undefined;
    this.events.announce("focus", { window, buffer: window.buffer, previous });
    this.invalidate();
  }

  diskChanged(paths?: readonly string[]): void {
    this.journal.secure(paths);
    this.events.emit("diskchange", {});
  }

  resumed(): void {
    this.journal.secure();
    this.pace.begin();
    this.events.announce("resume", {});
    this.invalidate();
  }

  quit(status: number, force = true): void {
    if (this.ended) return;
    if (this.events.emit("beforequit", { status, force }).defaultPrevented) {
      return void this.vetoes++;
    }
    this.ended = true;
    this.events.emit("quit", { status });
    this.guard(() => this.journal.quit());
    this.system.exit(status);
  }
}
