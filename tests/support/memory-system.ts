// A System with files in memory and a clock that only moves when told. Shell commands are real.
import { concat } from "../../core/bytes.ts";
import { Failure } from "../../core/failure.ts";
import { basename, dirname, isInside, join } from "../../core/path.ts";
import { foldersOf } from "../../core/search/files.ts";
import { HEAD, search } from "../../core/search/search.ts";
import type { Job, ProcessSpec, System, TerminalRequest, WriteOptions } from "../../core/system.ts";
import type { Echo, Frame } from "../../core/view/grid.ts";
import { RunningProcess } from "../../host/processes.ts";

const encode = (content: string | Uint8Array) =>
  typeof content === "string" ? new TextEncoder().encode(content) : content;

export class MemorySystem implements System {
  env: Record<string, string> = { HOME: "/home/user", SHELL: "/bin/sh" };
  colors = 256;
  files = new Map<string, { bytes: Uint8Array; mtime: number; writable: boolean }>();
  folder = "/home/user/project";
  frame: Frame | undefined;
  stdout = "";
  stderr = "";
  requests: TerminalRequest[] = [];
  status: number | undefined;
  /** Set it to interrupt at that many checkpoints from now. */
  interruptIn = Infinity;
  patience = 1;
  logs = new Map<string, { key: string; records: string[] }>();
  now = 0;
  #writes = 0;
  #folders = new Set<string>();
  #timers = new Set<{ at: number; run: () => void }>();

  /** Writes a file as another program would. */
  put(path: string, content: string | Uint8Array, writable = true) {
    this.files.set(this.#full(path), { bytes: encode(content), mtime: ++this.#writes, writable });
  }

  bytes(path: string) {
    return this.files.get(this.#full(path))?.bytes;
  }

  text(path: string) {
    return this.bytes(path) &&
      new TextDecoder("utf-8", { ignoreBOM: true }).decode(this.bytes(path));
  }

  /** Moves the clock, and runs the timers that fall due. */
  advance(milliseconds: number) {
    const end = this.now + milliseconds;
    for (let next; (next = [...this.#timers].sort((a, b) => a.at - b.at)[0]) && next.at <= end;) {
      this.#timers.delete(next);
      this.now = next.at;
      next.run();
    }
    this.now = end;
  }

  #full = (path: string) => path.startsWith("/") ? path : join(this.folder, path);

  #below(path: string) {
    const prefix = path.replace(/\/?$/, "/");
    return [...this.files.keys(), ...this.#folders, `${this.folder}/`].filter((each) =>
      each.startsWith(prefix)
    )
      .map((each) => each.slice(prefix.length));
  }

  cwd = () => this.folder;
  realPath = (path: string) => join(path, ".");
  readStdin = () => new Uint8Array(0);
  suspend() {}
  watch() {}
  memory = () => ({ used: 0, limit: Infinity });
  echoes: Echo[] = [];
  echo = (echo: Echo) => void this.echoes.push(echo);
  draw = (frame: Frame) => void (this.frame = frame);
  terminal = (request: TerminalRequest) => void this.requests.push(request);
  print = (stream: "stdout" | "stderr", text: string) => void (this[stream] += text);
  interrupted = () => --this.interruptIn === 0;
  setPatience = (presses: number) => void (this.patience = presses);
  exit = (status: number) => void (this.status = status);

  chdir(path: string) {
    if (this.stat(path)?.kind !== "directory") throw new Failure("no such file or folder");
    this.folder = path;
  }

  stat(path: string) {
    const file = this.files.get(path);
    if (!file && this.#below(path).length === 0) return undefined;
    const { bytes = [], mtime = 0, writable = true } = file ?? {};
    return {
      kind: file ? "file" as const : "directory" as const,
      size: bytes.length,
      mtime,
      ctime: mtime,
      id: path,
      writable,
    };
  }

  list(path: string) {
    if (this.stat(path)?.kind !== "directory") throw new Failure("no such file or folder");
    return [...new Set(this.#below(path).map((rest) => rest.split("/")[0]))].filter(Boolean)
      .map((name) => ({ name, kind: this.stat(join(path, name))!.kind }));
  }

  remove(path: string) {
    if (!this.files.delete(path) && !this.#folders.delete(`${path}/`)) {
      throw new Failure("no such file or folder");
    }
  }

  rename(from: string, to: string, overwrite: boolean) {
    if (!this.stat(from)) throw new Failure("no such file or folder");
    if (this.stat(to) && !overwrite) throw new Failure(`${basename(to)} exists already`);
    for (const [path, file] of [...this.files].filter(([path]) => isInside(from, path))) {
      this.files.delete(path);
      this.files.set(to + path.slice(from.length), file);
    }
    for (const path of [...this.#folders].filter((path) => isInside(from, path))) {
      this.#folders.delete(path);
      this.#folders.add(to + path.slice(from.length));
    }
  }

  makeFolder(path: string) {
    if (this.files.has(path)) throw new Failure("file exists");
    this.#folders.add(`${path}/`);
  }

  trash(path: string) {
    const file = `/trash/${this.#writes++}/${basename(path)}`;
    this.rename(path, file, false);
    return { file };
  }

  search(spec: Parameters<System["search"]>[0]) {
    const batches = search({
      ...foldersOf(this),
      isFolder: (path) => this.stat(path)?.kind === "directory",
      head: (path) => this.bytes(path)!.subarray(0, HEAD),
      open: (path) => this.open(path),
    }, spec);
    const readSync = () => batches.next().value;
    return { readSync, read: () => Promise.resolve(readSync()), end: () => batches.return(0) };
  }

  #lastRead = new Uint8Array(0);
  #spoiled = new WeakSet<Uint8Array>();

  /** Empties a file in place, so that those who have it open cannot go on reading. */
  spoil(path: string) {
    this.#spoiled.add(this.bytes(path)!);
    this.put(path, "");
  }

  open(path: string) {
    const info = this.stat(path);
    if (info?.kind !== "file") {
      throw new Failure(info ? "it is a directory" : "no such file or folder");
    }
    const bytes = this.bytes(path)!;
    // As with the real host, each read spoils the result of the one before.
    const read = (from: number, to: number) => {
      if (this.#spoiled.has(bytes)) throw new Failure("another program rewrote it");
      const part = bytes.subarray(from, to);
      this.#lastRead.fill(0);
      return this.#lastRead = part.slice();
    };
    return { size: bytes.length, read, salvage: read, info, keep() {}, close() {} };
  }

  save(path: string, pieces: Iterable<Uint8Array>, options: WriteOptions) {
    const old = this.stat(path);
    if (old?.kind === "directory") throw new Failure("it is a directory");
    if (old?.writable === false && !options.force) throw new Failure("permission denied");
    if (!options.private && !this.stat(dirname(path))) {
      throw new Failure(`the folder ${dirname(path)} does not exist`);
    }
    const parts = Array.from(pieces, (piece) => piece.slice());
    this.put(
      path,
      concat(options.append && old ? [this.bytes(path)!, ...parts] : parts),
      old?.writable,
    );
    return this.stat(path)!;
  }

  run(job: Job, input: Iterable<Uint8Array> = []) {
    const file = Deno.makeTempFileSync();
    Deno.writeFileSync(file, concat(Array.from(input, (piece) => piece.slice())));
    const words = typeof job.command === "string" ? [job.shell, "-c", job.command] : job.command;
    const { code, stdout, stderr } = new Deno.Command("sh", {
      args: ["-c", 'exec "$@" <"$0"', file, ...words],
      cwd: "/",
      env: { LC_ALL: "C.UTF-8" },
    }).outputSync();
    Deno.removeSync(file);
    if (job.terminal) this.stdout += new TextDecoder().decode(stdout);
    return { status: code, stdout, stderr };
  }

  start = (job: Job, input?: Iterable<Uint8Array>) => ({
    done: Promise.resolve(this.run(job, input)),
    kill() {},
  });

  server = {
    listen(): never {
      throw new Failure("there are no sockets in memory");
    },
    stop() {},
    answer() {},
  };

  spawn = (spec: ProcessSpec) => new RunningProcess(spec, Deno.env.toObject());

  after(milliseconds: number, run: () => void) {
    const timer = { at: this.now + milliseconds, run };
    this.#timers.add(timer);
    return () => void this.#timers.delete(timer);
  }

  /** A System for the next run: the same files, and this run's journals left behind. */
  restarted() {
    const next = new MemorySystem();
    next.files = this.files, next.#writes = this.#writes;
    for (const [name, log] of this.logs) if (name[0] !== "-") next.logs.set(`old-${name}`, log);
    return next;
  }

  journals = {
    begin: (id: number, key: string, header: string) =>
      void this.logs.set(`${id}`, { key, records: [header] }),
    draft: (id: number, key: string, header: string) => this.journals.begin(id, key, header),
    promote: (draft: number, id: number) => {
      this.logs.set(`${id}`, this.logs.get(`${draft}`)!);
      this.logs.delete(`${draft}`);
    },
    relabel: (id: number, key: string, header: string) =>
      void this.logs.set(`${id}`, {
        key,
        records: this.logs.get(`${id}`)!.records.with(0, header),
      }),
    append: (id: number, records: string[]) =>
      records.forEach((it) => this.logs.get(`${id}`)!.records.push(it)),
    end: (id: number) => void this.logs.delete(`${id}`),
    leave: (id: number) => {
      this.logs.set(`old-${id}-${this.#writes++}`, this.logs.get(`${id}`)!);
      this.logs.delete(`${id}`);
    },
    sync() {},
    list: (key?: string) =>
      [...this.logs]
        .filter(([name, log]) =>
          name.startsWith("old-") && log.records.length > 1 && (key ?? log.key) === log.key
        )
        .map(([name, { records }]) => ({
          name,
          header: records[0],
          mtime: 0,
          pid: 1,
          live: false,
        })),
    read: (name: string) => ({ records: this.logs.get(name)!.records, torn: false }),
    remove: (name: string) => void this.logs.delete(name),
    backups: () => [],
  };
}
