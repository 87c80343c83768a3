// The programs that reach the system's clipboard.
import { type Editor, Failure, type RunResult, type Shell, type Text } from "../../../core/mod.ts";

/** X11 and Wayland also have the primary selection, which the middle button pastes. */
export type Board = "clipboard" | "primary";

interface Tool {
  /** Whether, in this environment, it would reach the desktop that the user is at. */
  suits(env: Shell["env"]): unknown;
  copy(board: Board): string[];
  paste(board: Board): string[];
}

const wayland = (board: Board) => board === "primary" ? ["--primary"] : [];

const TOOLS: readonly Tool[] = [
  {
    suits: (env) => env.WAYLAND_DISPLAY,
    copy: (board) => ["wl-copy", "--type", "text/plain", ...wayland(board)],
    paste: (board) => ["wl-paste", "--no-newline", ...wayland(board)],
  },
  {
    suits: (env) => env.DISPLAY,
    copy: (board) => ["xclip", "-selection", board, "-i"],
    paste: (board) => ["xclip", "-selection", board, "-o"],
  },
  {
    suits: (env) => env.DISPLAY,
    copy: (board) => ["xsel", `--${board}`, "--input"],
    paste: (board) => ["xsel", `--${board}`, "--output"],
  },
  { suits: (env) => !env.SSH_CONNECTION, copy: () => ["pbcopy"], paste: () => ["pbpaste"] },
];

/** The programs that would be tried in this environment. */
export function clipboardPrograms(env: Shell["env"]): string[] {
  return TOOLS.filter(({ suits }) => suits(env)).map(({ copy }) => copy("clipboard")[0]);
}

/** A copier stays in the background to serve the text, and must not hold our pipes open there. */
const DETACHED = ["/bin/sh", "-c", 'exec "$@" >/dev/null 2>&1', "sh"];

/** The result of the first tool that succeeds. */
function attempt(e: Editor, run: (tool: Tool) => RunResult): RunResult | undefined {
  for (const tool of TOOLS.filter(({ suits }) => suits(e.shell.env))) {
    try {
      const result = run(tool);
      if (result.status === 0) return result;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
    }
  }
}

/** Says whether a tool took the text. */
export function copyWithTool(e: Editor, board: Board, input: Text): boolean {
  return !!attempt(e, (tool) => e.shell.run([...DETACHED, ...tool.copy(board)], { input }));
}

export function pasteWithTool(e: Editor, board: Board): Text | undefined {
  return attempt(e, (tool) => e.shell.run(tool.paste(board)))?.output;
}
