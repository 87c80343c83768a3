import { type Deferred, DeferredTable } from "../deferred.ts";
import type { Dispose, Scope } from "../scope.ts";
import { Table } from "../table.ts";
import type { Style } from "./grid.ts";

interface Context {
  readonly faces: FaceStore;
  invalidate(): void;
}

/** A declared face. */
export interface Face {
  /** Its name. */
  readonly name: string;
  /** The plugin that declared it. */
  readonly owner: string;
  /** Its style unless someone sets another. */
  readonly default: Style;
}

/** A style, and the plugin that gave it to a face. */
interface Entry {
  readonly name: string;
  readonly owner: string;
  readonly style: Style;
}

const NOTHING: Style = {};

/** The faces that the core itself draws with. */
export const BASE_FACES: Record<string, Style> = {
  normal: {},
  special: { fg: 6 },
  separator: { dim: true },
  error: { fg: 1, bold: true },
  folded: { fg: 6 },
  float: {},
  "float.border": { dim: true },
  "float.selected": { reverse: true, dim: false },
};

export class FaceStore {
  readonly defaults: DeferredTable<Entry>;
  readonly overrides = new Table<Entry>();
  readonly #layered = new Map<Style, Map<string, Style>>();
  #base: Style | undefined;
  readonly #interned = new Map<string, Style>();

  constructor(deferred: Deferred) {
    this.defaults = new DeferredTable(deferred, "face");
  }

  define(name: string, style: Style, owner: string): void {
    this.defaults.define(name, { name, owner, style });
  }

  /** The style of plain text. */
  get base(): Style {
    return this.#base ??= this.over(NOTHING, "normal");
  }

  find(face: string): Style | undefined {
    const parent = face.includes(".") && face.slice(0, face.lastIndexOf("."));
    return (this.overrides.get(face) ?? this.defaults.get(face))?.style ??
      (parent ? this.find(parent) : undefined);
  }

  /** A face laid over a style. */
  over(below: Style, face: string): Style {
    let known = this.#layered.get(below);
    if (!known) this.#layered.set(below, known = new Map());
    let style = known.get(face);
    if (!style) {
      const merged = { ...below, ...this.find(face) }, key = JSON.stringify(merged);
      this.#interned.set(key, style = this.#interned.get(key) ?? merged);
      known.set(face, style);
    }
    return style;
  }

  forget(): void {
    this.#layered.clear();
    this.#base = undefined;
  }
}

/**
 * `e.faces`: named styles. Plugins draw with names, and themes say what they look like. A name such
 * as `"syntax.string.escape"` without a style looks like `"syntax.string"`. `"normal"` lies under
 * all others.
 */
export class Faces {
  readonly #context: Context;
  readonly #scope: Scope;

  /** @internal */
  constructor(context: Context, scope: Scope) {
    this.#context = context;
    this.#scope = scope;
  }

  /** Gives a face the style that it has unless someone sets another. */
  define(face: string, style: Style): Dispose {
    return this.#add(this.#context.faces.defaults, face, style);
  }

  /** Sets a face's style, as a theme or a user does. */
  set(face: string, style: Style): Dispose {
    return this.#add(this.#context.faces.overrides, face, style);
  }

  /** A face's style now. */
  get(face: string): Style | undefined {
    return this.#context.faces.find(face);
  }

  /** The plugin that has set a face's style, if one has. */
  setBy(face: string): string | undefined {
    return this.#context.faces.overrides.get(face)?.owner;
  }

  /** Every declared face. */
  list(): Face[] {
    return this.#context.faces.defaults.values().map(({ name, owner, style }) => ({
      name,
      owner,
      default: style,
    }));
  }

  #add(table: Table<Entry>, face: string, style: Style): Dispose {
    for (const color of [style.fg, style.bg, style.underlineColor]) {
      if (color === undefined || (Number(color) & 0xff) === color) continue;
      if (/^#[\da-f]{6}$/i.test(`${color}`)) continue;
      throw new RangeError(`A colour is 0 to 255 or "#rrggbb", not ${color}`);
    }
    const changed = () => {
      this.#context.faces.forget();
      this.#context.invalidate();
    };
    const undo = table.define(face, { name: face, owner: this.#scope.name, style });
    changed();
    return this.#scope.own(() => {
      undo();
      changed();
    });
  }
}
