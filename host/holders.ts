// Files that another program reads back through a descriptor, and so must stay the same file.
import { basename, dirname } from "../core/path.ts";
import { tried } from "./errors.ts";
import { realPath } from "./paths.ts";

/** As the various `crontab -e` name theirs: crontab.Ab12, or crontab.Ab12/crontab. */
const CRONTAB = /^crontab(\.\w+)?$/;
/** What programs hand to an editor is smaller. For a log, writing in place is three times the work. */
const LARGEST_HANDED_OVER = 4e6;

/** The program that started e, the one that started that, and so on. Only Linux tells. */
function* ancestors(): Generator<number> {
  for (let pid = Deno.ppid; pid > 1;) {
    yield pid;
    const status = tried(() => Deno.readTextFileSync(`/proc/${pid}/status`)) ?? "";
    pid = Number(/^PPid:\s*(\d+)/m.exec(status)?.[1]);
  }
}

function filesOpenIn(pid: number): string[] {
  const folder = `/proc/${pid}/fd`;
  return (tried(() => [...Deno.readDirSync(folder)]) ?? [])
    .flatMap(({ name }) => tried(() => Deno.readLinkSync(`${folder}/${name}`)) ?? []);
}

export class Holders {
  #temporary: string[] | undefined;
  /** Looked up once: a program that waits for its editor opened the file before it started that. */
  #held: Set<string> | undefined;

  constructor(private readonly env: Record<string, string>) {}

  /** Whether the program that had this file edited probably holds it open. The path is a real one. */
  mayHold(path: string, size: number): boolean {
    const { TMPDIR = "/tmp", HOME } = this.env;
    this.#temporary ??= ["/tmp", TMPDIR].filter((folder) => folder !== HOME)
      .flatMap((folder) => tried(() => realPath(folder)) ?? []);
    const isHandedOver = size <= LARGEST_HANDED_OVER && this.#temporary.includes(dirname(path));
    if (isHandedOver || CRONTAB.test(basename(path))) return true;
    return (this.#held ??= new Set([...ancestors()].flatMap(filesOpenIn))).has(path);
  }
}
