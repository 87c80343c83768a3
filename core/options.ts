import {
  checked,
  type LocalOptions,
  type Option,
  type OptionSpec,
  type OptionStore,
  type OptionValue,
  type ValueOf,
} from "./option-store.ts";
import type { Actor } from "./origins.ts";
import type { Dispose, Scope } from "./scope.ts";
import type { Window } from "./view/window.ts";

interface Context {
  readonly options: OptionStore;
  readonly window: Window;
  optionChanged(event: { name: string; value: OptionValue }): void;
}

/** `e.options`: typed settings, global and for each buffer or window. */
export class Options {
  readonly #context: Context;
  readonly #scope: Scope;

  /** @internal */
  constructor(context: Context, scope: Scope) {
    this.#context = context;
    this.#scope = scope;
  }

  /** Declares an option, which `:set` and the help then know. */
  define<T extends OptionValue>(name: string, spec: OptionSpec<T>): Dispose {
    if (!["boolean", "number", "string"].includes(typeof spec?.default)) {
      throw new TypeError(`The option ${name} needs a boolean, number or string as its default`);
    }
    const option = { ...spec, name, owner: this.#scope.name } as Option;
    this.#context.options.origins.defined(option, this.#scope);
    const names = spec.short ? [name, spec.short] : [name];
    const undo = names.map((each) => this.#context.options.specs.define(each, option));
    return this.#scope.own(() => undo.forEach((dispose) => dispose()));
  }

  /** The value in the current buffer and window. */
  get<K extends string>(name: K): ValueOf<K> {
    const store = this.#context.options, spec = store.spec(name);
    return (this.#local(spec)?.values.get(spec.name) ?? store.global(spec)) as ValueOf<K>;
  }

  /** Sets it here, and wherever there is no value of its own, as `:set` does. */
  set<K extends string>(name: K, value: ValueOf<K>): void {
    const spec = this.#context.options.spec(name), local = this.#local(spec);
    const { globals, setters, origins } = this.#context.options, actor = origins.now(this.#scope);
    if (local && spec.localOnly) return origins.as(actor, () => local.set(name, value));
    globals.set(spec.name, checked(spec, value));
    setters.set(spec.name, actor);
    local?.values.delete(spec.name);
    this.#context.optionChanged({ name: spec.name, value: this.get(spec.name) });
  }

  /** Whether it has been given a global value, rather than left at its default. */
  isSet(name: string): boolean {
    return this.#context.options.globals.has(this.#context.options.spec(name).name);
  }

  /** @internal */
  setterOf(name: string): Actor | undefined {
    const store = this.#context.options, spec = store.spec(name), local = this.#local(spec);
    return (local?.values.has(spec.name) ? local : store).setters.get(spec.name);
  }

  /** The declaration with this full or short name. */
  find(name: string): Option | undefined {
    return this.#context.options.specs.get(name);
  }

  /** Every declaration. */
  list(): Option[] {
    return [...new Set(this.#context.options.specs.values())];
  }

  #local({ local }: Option): LocalOptions | undefined {
    const { window } = this.#context;
    return local === "buffer" ? window.buffer.options : local && window.options;
  }
}
