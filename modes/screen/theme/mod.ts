// Colour schemes.
import { type Dispose, type Editor, Failure, Table } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import type { Theme } from "./api.ts";
import { THEMES, withoutColor } from "./themes.ts";

export type * from "./api.ts";

export default function theme(e: Editor): void {
  const themes = new Table<Theme & { name: string }>();
  let current = "default";
  let applied: Dispose[] = [];
  /** Whether `background` came from a theme, rather than from the user. */
  let isBackgroundImplied = false;

  const names = () => themes.values().map(({ name }) => name).sort();

  /** A theme with a bad colour throws, and leaves the one before it as it was. */
  function apply(name: string, background = e.options.get("background")): void {
    const { faces } = themes.get(name)!, added: Dispose[] = [];
    const context = { background, colors: e.screen.colors };
    try {
      const given = typeof faces === "function" ? faces(context) : faces;
      const styles = context.colors === 0 ? withoutColor(given) : given;
      for (const [face, style] of Object.entries(styles)) added.push(e.faces.set(face, style));
    } catch (error) {
      added.forEach((dispose) => dispose());
      throw error;
    }
    applied.forEach((dispose) => dispose());
    applied = added;
    current = name;
  }

  function use(name: string): void {
    const theme = themes.get(name);
    if (!theme) throw new Failure(`Unknown theme: ${name} (there are ${names().join(", ")})`);
    const before = e.options.get("background");
    const background = theme.background ?? (isBackgroundImplied ? "auto" : before);
    apply(name, background);
    if (background === before) return;
    e.options.set("background", background);
    isBackgroundImplied = !!theme.background;
  }

  e.options.define("background", {
    doc: "The terminal's background: dark, light, or auto for colours that read on both.",
    default: "auto",
    short: "bg",
    values: ["auto", "dark", "light"],
  });
  e.addEventListener("option", ({ name, value }) => {
    if (name !== "background") return;
    isBackgroundImplied = false;
    const { background = value } = themes.get(current)!;
    apply(background === value ? current : value === "auto" ? "default" : `${value}`);
  });

  for (const [name, theme] of Object.entries(THEMES)) themes.define(name, { ...theme, name });
  apply(current);

  e.provide("themes", (user) => ({
    define(name, theme) {
      if (!theme?.faces) throw new TypeError(`The theme ${name} needs faces`);
      const remove = themes.define(name, { ...theme, name });
      const dispose = user.onUnload(() => {
        remove();
        if (name === current && e.has("themes")) use(themes.get(name) ? name : "default");
      });
      if (name === current) use(name);
      return dispose;
    },
    list: names,
    get current() {
      return current;
    },
    set current(name) {
      use(name);
    },
  }));

  if (!e.has("ex")) return;
  e.ex.define("colo[rscheme]", {
    doc: "Use a theme, such as default, dark or light. Alone, say which one is in use.",
    argument: "text",
    complete: (start) => ({ from: 0, items: names().filter((name) => name.startsWith(start)) }),
    run: ({ argument }) => argument ? use(argument) : e.message(current),
  });
}
