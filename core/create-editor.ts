// Makes the `e` that each plugin is given.
import { Commands } from "./commands.ts";
import type { Core } from "./core.ts";
import { DecorationLayer } from "./decorations.ts";
import { DeferredTable } from "./deferred.ts";
import type { DeferOptions, Editor, Services } from "./editor.ts";
import type { Events } from "./events.ts";
import { Failure } from "./failure.ts";
import { Keys } from "./input/keys.ts";
import { Modes } from "./input/modes.ts";
import { Options } from "./options.ts";
import type { Origins } from "./origins.ts";
import { pluginsFor, PluginStore } from "./plugins.ts";
import type { Dispose, Scope } from "./scope.ts";
import { Shell } from "./shell.ts";
import { Faces } from "./view/faces.ts";
import { Screen } from "./view/screen.ts";

type Current = Pick<Editor, "window" | "buffer" | "cursor" | "mode">;

/** The accessors that every plugin's `e` inherits. One copy of them keeps V8's calls to them fast. */
function currentOf(core: Core): Current {
  return {
    get window() {
      return core.window;
    },
    get buffer() {
      return core.window.buffer;
    },
    get cursor() {
      return core.window.cursor;
    },
    set cursor(at) {
      core.window.cursor = at;
    },
    get mode() {
      return core.modes.current;
    },
    set mode(mode) {
      const previous = core.modes.current;
      if (mode === previous) return;
      const spec = core.modes.table.get(mode), on = !!spec?.takesInterrupt;
      if (mode !== "none" && !spec) throw new Failure(`Unknown mode: ${mode}`);
      if (on !== core.modes.takesInterrupt) {
        core.system.terminal({ kind: "interrupt is a key", on });
      }
      core.modes.takesInterrupt = on;
      core.modes.current = mode;
      core.events.announce("mode", { mode, previous });
      core.invalidate();
    },
  };
}

/** The first `e`, through which all plugins are loaded. */
export function createEditor(core: Core, scope: Scope): Editor {
  const plugins: PluginStore = new PluginStore(
    core,
    currentOf(core),
    (own) => editorFor(core, plugins, own),
  );
  return editorFor(core, plugins, scope);
}

function originsFor({ origins }: Core, scope: Scope, options: Options): Origins {
  return {
    of: (entry) => origins.of(entry),
    lastSet(name) {
      const actor = options.setterOf(name);
      return actor && origins.originOf(actor);
    },
    credit: (place) => origins.enter(place ? { name: scope.name, place } : scope),
  };
}

function editorFor(core: Core, plugins: PluginStore, scope: Scope): Editor {
  const { events, system } = core;

  function timer(milliseconds: number, run: () => unknown, repeat: boolean): Dispose {
    if (typeof run !== "function") throw new TypeError(`A timer needs a function, not ${run}`);
    const fire = () => {
      if (repeat) cancel = system.after(milliseconds, fire);
      else dispose();
      core.turn(run);
    };
    let cancel = system.after(milliseconds, fire);
    const dispose = scope.own(() => cancel());
    return dispose;
  }

  function defer(name: string, register: () => void, when: DeferOptions = {}): void {
    const wakers: Dispose[] = [];
    let hasRun = false;
    const wake = core.deferred.declare(scope, name, () => {
      hasRun = true;
      for (const dispose of wakers) dispose();
      register();
    });
    if (hasRun) return;
    if (when.follows) core.deferred.follow(when.follows, wake);
    if (when.background) wakers.push(scope.add(core.background, wake));
    for (const [type, test] of Object.entries(when.events ?? {})) {
      wakers.push(
        events.addWaker(
          scope,
          type as keyof Events,
          (event) => (test === true || test(event as never)) && wake(),
        ),
      );
    }
  }

  const options = new Options(core, scope);
  const own: Omit<Editor, keyof Services | keyof Current> = {
    buffers: core.buffers,
    windows: core.windows,
    files: core.files,
    journal: core.journal,
    launch: core.launch,
    messages: core.messages,
    commands: new Commands(core, scope),
    keys: new Keys(core, scope),
    modes: new Modes(core.modes, scope),
    options,
    origins: originsFor(core, scope, options),
    screen: new Screen(core, scope),
    decorations: {
      layer: ({ order = 0 } = {}) => new DecorationLayer(core.decorations, scope, order),
    },
    faces: new Faces(core, scope),
    shell: new Shell(core, scope),
    plugins: pluginsFor(plugins, scope),
    addEventListener: (type, listener, options) => events.add(scope, type, listener, options),
    removeEventListener: (type, listener) => events.remove(type, listener),
    emit: (type, detail) => events.emit(type, detail),
    message: (text, kind = "info") => core.say({ text: String(text), kind }),
    mute: (kinds) => scope.add(core.muted, [...kinds]),
    report: (error) => core.report(error),
    after: (milliseconds, run) => timer(milliseconds, run, false),
    every: (milliseconds, run) => timer(milliseconds, run, true),
    checkpoint: (fraction) => core.checkpoint(fraction),
    quit: (status = 0, { force = false } = {}) => core.quit(status, force),
    onUnload: (run) => scope.own(run),
    provide: (name, make) => plugins.provide(scope, name, make),
    defer,
    table: (kind) => new DeferredTable(core.deferred, `table ${kind}`),
    has: (name) => plugins.has(name),
  };
  // Copied into an empty object, this many properties would make it a hash table, slow to read.
  return Object.setPrototypeOf(own, plugins.shared);
}
