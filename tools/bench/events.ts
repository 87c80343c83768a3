// The races against other editors. An event counts only if the screen or the saved file is right.
import { LAST, log, oneLine, source } from "./data.ts";
import { median, Session } from "./session.ts";

const PEERS: Record<string, string[]> = {
  vim: ["vim", "--clean"],
  nvim: ["nvim", "--clean"],
  nvi: ["nvi"],
  vis: ["vis"],
};
const ALL = Object.keys(PEERS), VI = ["vim", "nvim", "nvi"], VIMS = ["vim", "nvim"];

interface Event {
  readonly what: string;
  readonly peers: string[];
  /** e may take `target` times as long as this peer, or as the best one. */
  readonly rival?: string;
  readonly target?: number;
  file(): string;
  /** Returns the milliseconds that count. */
  play(session: Session): number;
  /** The lines that must be saved, given those of the file. */
  expect?(lines: string[]): string[];
}

const firstScreen = (session: Session): number => session.elapsed;

const toScreen = (keys: string) => (session: Session): number => {
  session.time(keys, LAST);
  return session.elapsed;
};

const toFile = (keys: string) => (session: Session): number => {
  session.type(`${keys}:wq<CR>`);
  session.exits();
  return session.elapsed;
};

export function echo(session: Session): number {
  session.settle(500);
  session.type("50%O");
  session.settle(300);
  return median([..."WXYV".repeat(15)].map((letter) => {
    const taken = session.time(letter, letter);
    session.settle(20);
    return taken;
  }));
}

const PASTED = Array.from({ length: 30000 }, (_, n) => `  pasted line ${n} of the text`);

export const EVENTS: Record<string, Event> = {
  start: {
    what: "launch to the text on screen",
    file: source,
    play: firstScreen,
    peers: ALL,
    rival: "nvim",
    target: 1.8,
  },
  ready: {
    what: "launch until a key is handled",
    file: source,
    play(session) {
      session.time("G", "f1999");
      return session.elapsed;
    },
    peers: ALL,
    rival: "nvim",
  },
  key: {
    what: "key to echo, 10k-line source",
    file: source,
    play: echo,
    peers: [...VIMS, "vis"],
    rival: "nvim",
    target: 1,
  },
  open: {
    what: "first screen of 1 GB",
    file: () => log(1000),
    play: firstScreen,
    peers: [...VIMS, "vis"],
    rival: "nvim",
    target: 0.05,
  },
  end: {
    what: "`G` in 100 MB",
    file: () => log(100),
    play: toScreen("G"),
    peers: ALL,
    rival: "nvim",
    target: 0.7,
  },
  search: {
    what: "regex through 100 MB",
    file: () => log(100),
    play: toScreen("/need[l]e4[0-9]<CR>"),
    peers: ALL,
    target: 0.3,
  },
  subst: {
    what: "`:%s` and save, 100 MB",
    file: () => log(100),
    play: toFile(":%s/alpha/omega/g<CR>"),
    expect: (lines) => lines.map((line) => line.replaceAll("alpha", "omega")),
    peers: VI,
    target: 0.33,
  },
  global: {
    what: "`:g//d` and save, 20 MB",
    file: () => log(20),
    play: toFile(":g/debug/d<CR>"),
    expect: (lines) => lines.filter((line) => !line.includes("debug")),
    peers: VI,
    target: 0.8,
  },
  sort: {
    what: "`:sort` and save, 20 MB",
    file: () => log(20),
    play: toFile(":sort<CR>"),
    expect: (lines) => lines.toSorted(),
    peers: VIMS,
    target: 0.5,
  },
  macro: {
    what: "a macro on 50,000 lines, and save",
    file: () => log(20),
    play: toFile("jqadwA;<Esc>+q49999@a"),
    expect: (lines) => lines.map((line, i) => i >= 1 && i <= 50000 ? `${line.slice(10)};` : line),
    peers: VIMS,
    target: 0.25,
  },
  line: {
    what: "`$` on one 21 MB line",
    file: oneLine,
    play: toScreen("$"),
    peers: VI,
    target: 0.5,
  },
  paste: {
    what: "paste 1 MB, and save",
    file: () => log(0),
    play(session) {
      session.send(`i\x1b[200~${PASTED.join("\r")}\r\x1b[201~`);
      return toFile("<Esc>")(session);
    },
    expect: (lines) => [...PASTED, ...lines],
    peers: ["vim"],
    rival: "vim",
    target: 0.15,
  },
};

function isInstalled(program: string): boolean {
  return new Deno.Command("sh", { args: ["-c", 'command -v "$0"', program] }).outputSync().success;
}

async function race(
  event: Event,
  editors: Record<string, string[]>,
  runs: number,
): Promise<Record<string, number>> {
  const lines = event.expect?.(Deno.readTextFileSync(event.file()).slice(0, -1).split("\n"));
  const wanted = lines && `${lines.join("\n")}\n`, times: Record<string, number[]> = {};
  for (let run = 0; run < runs; run++) {
    for (const [name, argv] of Object.entries(editors)) {
      await using session = new Session(argv, event.file(), { copy: !!wanted });
      (times[name] ??= []).push(event.play(session));
      if (wanted && Deno.readTextFileSync(session.path) !== wanted) {
        throw new Error(`${name} saved the wrong text`);
      }
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

export async function* eventRows(
  binary: string,
  chosen: (name: string) => boolean,
  runs: number,
): AsyncGenerator<string[]> {
  yield ["event (ms)", "e", ...ALL, "ratio", "target"];
  for (const [name, event] of Object.entries(EVENTS).filter(([name]) => chosen(name))) {
    const peers = event.peers.filter(isInstalled), { rival, target } = event;
    const editors = {
      e: [binary],
      ...Object.fromEntries(peers.map((peer) => [peer, PEERS[peer]])),
    };
    const times = await race(event, editors, ["start", "ready"].includes(name) ? runs * 5 : runs);
    const ratio = times.e / Math.min(...(rival ? [rival] : peers).map((peer) => times[peer]));
    const cells = ["e", ...ALL].map((editor) =>
      times[editor]?.toFixed(name === "key" ? 2 : 0) ?? ""
    );
    const verdict = ratio > 0
      ? `${ratio.toFixed(2)}${target && ratio > target ? " (missed)" : ""}`
      : "no peer";
    yield [event.what, ...cells, verdict, target ? `${target} x ${rival ?? "best"}` : "none"];
  }
}
