// The option that chooses between vi's keys, Emacs's, and Viper's mixture of the two.
import { type Dispose, type Editor, Failure } from "../../../core/mod.ts";

export type * from "./api.ts";

/** The plugins that each keymap is made of, and the mode that it starts in. */
const KEYMAPS = {
  vi: { needs: ["vi"], mode: "normal" },
  emacs: { needs: ["emacs"], mode: "emacs" },
  viper: { needs: ["vi", "emacs", "viper"], mode: undefined },
};

type Name = keyof typeof KEYMAPS;

/** Binds keys over the bundled plugins' bindings, but never over one of the user's. */
export type Override = (mode: string, keys: string, command: string) => Dispose;

/** Keeps `keys` loaded, as the plugin `name`, for as long as one of these keymaps is chosen. */
export function whileChosen(
  e: Editor,
  keymaps: Name[],
  name: string,
  keys: (e: Editor, override: Override) => void,
): void {
  let loaded = false;

  function isScript(owner: string): boolean {
    // This plugin is the last of the bundled ones.
    const names = e.plugins.list().map(({ name }) => name);
    return names.indexOf(owner) > names.indexOf("keymap") && !/^(emacs|viper)-keys$/.test(owner);
  }

  function plugin(own: Editor): void {
    keys(own, (mode, sequence, command) => {
      const { binding } = e.keys.lookup(mode, sequence);
      const taken = binding?.mode === mode && !binding.buffer && !binding.filetype &&
        isScript(binding.owner);
      return taken ? () => {} : own.keys.bind(mode, sequence, command);
    });
  }

  function follow(): void {
    const wanted = !!e.options.find("keymap") && keymaps.includes(e.options.get("keymap"));
    if (wanted === loaded) return;
    loaded = wanted;
    if (wanted) e.plugins.load(name, plugin);
    else e.plugins.unload(name);
  }
  e.addEventListener("option", (option) => option.name === "keymap" && follow());
  follow();
}

export default function keymap(e: Editor): void {
  let chosen: Name = "vi";
  e.options.define("keymap", {
    doc: "Whose keys to use: vi, emacs, or viper, which has both. See :help emacs.",
    default: "vi" as Name,
    values: Object.keys(KEYMAPS),
    check(name) {
      const off = e.plugins.list().filter(({ loaded }) => !loaded).map(({ name }) => name);
      const missing = KEYMAPS[name].needs.find((plugin) => off.includes(plugin));
      if (missing) throw new Failure(`keymap=${name} needs the ${missing} plugin, which is off`);
      return name;
    },
  });
  e.addEventListener("option", ({ name }) => {
    if (name !== "keymap" || chosen === e.options.get("keymap")) return;
    chosen = e.options.get("keymap");
    const { mode } = KEYMAPS[chosen];
    if (mode && e.modes.find(mode)) e.mode = mode;
  });
}
