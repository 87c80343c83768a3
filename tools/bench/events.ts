// The races against other editors. An event counts only if the screen or the saved file is right.
import { FIRST, homeWith, LAST, log, oneLine, source, written } from "./data.ts";
import { BINARY, Session, warmUp } from "./session.ts";
import { insertEcho, median, missed } from "./timing.ts";

/** The least that e's launch can cost: Deno starts a Worker, which answers one key. */
function floor(): string[] {
  written(
    "floor/worker.js",
    `const encoder = new TextEncoder();
    Deno.stdin.setRaw(true);
    Deno.stdout.writeSync(encoder.encode("${FIRST}"));
    Deno.stdin.readSync(new Uint8Array(8));
    Deno.stdout.writeSync(encoder.encode("${LAST}"));
    close();`,
  );
  const main = `new Worker(import.meta.resolve("./worker.js"), { type: "module" });`;
  return [Deno.execPath(), "run", "-A", "--no-config", "--no-lock", written("floor/main.js", main)];
}

/** Most users have a `~/.e.ts`, so e races with one. */
const SCRIPT = `
  e.ex("set shiftwidth=2");
  e.keys.bind("normal", "<F12>", () => e.message(e.buffer.name));
`;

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
  readonly target: number;
  /** It is so short that it is run five times as often. */
  readonly isShort?: boolean;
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

/** The echo of a key in the middle of a file. */
export function middleEcho(session: Session) {
  session.settle(500);
  return insertEcho(session, "50%O", { count: 60 });
}

const PASTED = Array.from({ length: 30000 }, (_, n) => `  pasted line ${n} of the text`);

export const EVENTS: Record<string, Event> = {
  start: {
    what: "launch until a key is handled",
    file: source,
    play: toScreen("G"),
    peers: [...ALL, "floor"],
    rival: "floor",
    target: 1.5,
    isShort: true,
  },
  key: {
    what: "key to echo, 10k-line source",
    file: source,
    play: (session) => middleEcho(session).time,
    peers: [...VIMS, "vis"],
    rival: "nvim",
    target: 1.2,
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
    target: 0.33,
  },
  search: {
    what: "regex through 100 MB",
    file: () => log(100),
    play: toScreen("/need[l]e4[0-9]<CR>"),
    peers: ALL,
    target: 0.2,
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
    target: 0.6,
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
  normal: {
    what: "`:g//normal` and save, 20 MB",
    file: () => log(20),
    play: toFile(":g/debug/normal Ax<CR>"),
    expect: (lines) => lines.map((line) => line.includes("debug") ? `${line}x` : line),
    peers: VIMS,
    target: 0.33,
  },
  line: {
    what: "`$` on one 21 MB line",
    file: oneLine,
    play: toScreen("$"),
    peers: VI,
    target: 0.25,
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
    target: 0.09,
  },
};

function isInstalled(program: string): boolean {
  return new Deno.Command("sh", { args: ["-c", 'command -v "$0"', program] }).outputSync().success;
}

async function race(
  event: Event,
  editors: Record<string, string[]>,
  runs: number,
  env: Record<string, string>,
): Promise<Record<string, number>> {
  const lines = event.expect?.(Deno.readTextFileSync(event.file()).slice(0, -1).split("\n"));
  const wanted = lines && `${lines.join("\n")}\n`, times: Record<string, number[]> = {};
  for (let run = 0; run < runs; run++) {
    for (const [name, argv] of Object.entries(editors)) {
      await using session = new Session(argv, event.file(), { copy: !!wanted, env });
      (times[name] ??= []).push(event.play(session));
      if (wanted && Deno.readTextFileSync(session.path) !== wanted) {
        throw new Error(`${name} saved the wrong text`);
      }
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

export async function* eventRows(names: string[], runs: number): AsyncGenerator<string[]> {
  const programs: Record<string, string[]> = { e: [BINARY], ...PEERS, floor: floor() };
  const columns = Object.keys(programs), env = homeWith("usual", SCRIPT);
  for (const argv of [programs.e, programs.floor]) await warmUp(argv, { env });
  yield ["event (ms)", ...columns, "ratio", "target"];
  for (const event of names.map((name) => EVENTS[name])) {
    const { rival, target, isShort } = event;
    const peers = event.peers.filter((peer) => isInstalled(programs[peer][0]));
    const editors = Object.fromEntries(["e", ...peers].map((name) => [name, programs[name]]));
    const times = await race(event, editors, isShort ? runs * 5 : runs, env);
    const ratio = times.e / Math.min(...(rival ? [rival] : peers).map((peer) => times[peer]));
    yield [
      event.what,
      ...columns.map((name) => times[name]?.toFixed(times.e < 10 ? 2 : 0) ?? ""),
      ratio > 0 ? ratio.toFixed(2) + missed(ratio, target) : "no peer",
      `${target} x ${rival ?? "best"}`,
    ];
  }
}
