// What an editor that was started with no file shows, until the first edit.
import type { Editor, Surface } from "../../../core/mod.ts";

const HINTS = [
  ["i", "start typing; Esc to stop"],
  ["Ctrl-S or :w name", "save"],
  ["Ctrl-C or :q", "quit"],
  ["g Space f", "find a file"],
  [":help", "get help"],
  [":tutor", "learn e in ten minutes"],
];
const EMACS_HINTS = [
  ["C-x C-f", "open a file"],
  ["C-x C-s", "save"],
  ["C-x C-c", "quit"],
  ["C-h b", "get help"],
  ["C-h t", "learn e in ten minutes"],
];

function draw(surface: Surface, title: string, hints: string[][]): void {
  const [keys, notes] = [0, 1].map((side) => Math.max(...hints.map((hint) => hint[side].length)));
  const left = (surface.width - keys - notes - 3) >> 1,
    top = (surface.height - hints.length - 2) >> 1;
  if (left < 0 || top < 0) return;
  surface.write(top, (surface.width - title.length) >> 1, title, "welcome.title");
  hints.forEach(([key, note], row) => {
    surface.write(top + 2 + row, left + keys - key.length, key, "welcome.key");
    surface.write(top + 2 + row, left + keys + 3, note, "welcome.note");
  });
}

export default function welcome(e: Editor): void {
  const { buffer } = e;
  e.faces.define("welcome.title", { bold: true });
  e.faces.define("welcome.key", { fg: 6, bold: true });
  const remove = e.screen.addOverlay({
    order: -100,
    draw(screen) {
      const isBlank = e.buffer === buffer && buffer.version === 0 && !buffer.path;
      if (!isBlank || e.windows.all().length > 1) return remove();
      const isEmacs = e.options.find("keymap") && e.options.get("keymap") === "emacs";
      const title = `e ${e.launch.version}`;
      draw(screen.part(e.window.textArea), title, isEmacs ? EMACS_HINTS : HINTS);
    },
  });
}
