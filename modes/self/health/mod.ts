// `:health`: what e has found of its surroundings, and what to do about the rest.
import { type Editor, Failure, join, unlessFailure } from "../../../core/mod.ts";
import { clipboardPrograms } from "../../editing/clipboard/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import { findProgram } from "../../files/trust/mod.ts";
import { languageServers } from "./servers.ts";

function terminal({ launch, screen, shell: { env } }: Editor): string[] {
  const { width, height, colors } = screen, locale = env.LC_ALL || env.LC_CTYPE || env.LANG;
  const size = launch.batch ? "no screen in --batch" : `${width}x${height}`;
  const remedy = env.NO_COLOR ? "NO_COLOR is set" : "if it has more, set COLORTERM=truecolor";
  return [
    `TERM=${env.TERM ?? ""}, ${size}`,
    colors > 256 ? "24-bit colour" : `${colors || "No"} colours: ${remedy}`,
    .../utf-?8/i.test(locale ?? "")
      ? []
      : [`The locale is ${locale || "not set"}, but e needs a terminal that shows UTF-8`],
  ];
}

function clipboard(e: Editor): string[] {
  const { env } = e.shell,
    found = clipboardPrograms(env).map((it) => findProgram(e, it)).find(Boolean);
  if (found && !e.launch.restricted) return [`"+ and "* use ${found}`];
  const missing = env.WAYLAND_DISPLAY ? "wl-clipboard" : env.DISPLAY && "xclip or xsel";
  return [
    `"+ and "* copy through the terminal (OSC 52), and cannot paste from other programs`,
    ...env.TMUX ? ["In tmux, that needs: set -g set-clipboard on"] : [],
    ...missing && !found ? [`To paste too, install ${missing}`] : [],
  ];
}

/** Only writing tells: the folder may be missing, read-only or on a full disk. */
function stateFolder({ files }: Editor): string[] {
  const probe = join(files.stateFolder, `health-${crypto.randomUUID()}`);
  const name = files.shorten(files.stateFolder);
  try {
    files.write(probe, "\n", { private: true, sync: false });
    unlessFailure(() => files.remove(probe));
    return [`${name} can be written`];
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return [
      `${name} cannot be written: ${
        error.message.replace(`Cannot write ${files.shorten(probe)}: `, "")
      }`,
      "History, undo and trust are not remembered. XDG_STATE_HOME chooses another folder",
    ];
  }
}

function trust(e: Editor): string[] {
  if (!e.has("trust")) return ["The plugin trust is off, so no project is trusted"];
  if (e.launch.restricted) return ["--restricted trusts no project"];
  const project = e.trust.project();
  if (e.trust.allows()) return [`${project} is trusted; :untrust takes that back`];
  return [`${project} is not trusted; :trust lets its language servers start`];
}

const SECTIONS: Record<string, (e: Editor) => string[]> = {
  "Terminal": terminal,
  "Clipboard": clipboard,
  "State folder": stateFolder,
  "Trust": trust,
  "Language servers": languageServers,
};

export default function health(e: Editor): void {
  if (!e.has("ex")) return;
  e.ex.define("health", {
    doc: "Report on the terminal, the clipboard, the state folder, trust and language servers.",
    run() {
      const sections = Object.entries(SECTIONS)
        .map(([title, linesOf]) => [title, ...linesOf(e)].join("\n  "));
      e.message(sections.join("\n\n"), "output");
    },
  });
  e.ex.define("checkh[ealth]", { doc: "Neovim's name for :health.", run: () => e.ex("health") });
}
