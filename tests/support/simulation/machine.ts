// The host's real saving, reading and journals in this process, on a disk that can be made to fail.
import { Failure } from "../../../core/failure.ts";
import type { WriteOptions } from "../../../core/system.ts";
import { causeOf, tried } from "../../../host/errors.ts";
import { Journals } from "../../../host/journals.ts";
import { infoOf, realPath, statIfThere } from "../../../host/paths.ts";
import { Readers } from "../../../host/readers.ts";
import { Save } from "../../../host/save.ts";
import { State } from "../../../host/state.ts";
import { launch } from "../editor.ts";
import { MemorySystem } from "../memory-system.ts";

const CALLS = ["statSync", "renameSync", "removeSync", "mkdirSync", "realPathSync"];
const FILE_CALLS = ["readSync", "writeSync", "truncateSync", "statSync", "syncSync"];

/** A temporary folder, and what goes wrong with system calls until it is disposed of. */
export class Machine extends DisposableStack {
  readonly root = Deno.realPathSync(Deno.makeTempDirSync());
  /** Writing below this folder finds the disk full. */
  full: string | undefined;
  /** The call that many from now fails. */
  failIn = Infinity;
  /** From the call that many from now on, none has any effect, as if the process had been killed. */
  dieIn = Infinity;
  /** What happens while the host waits a moment. */
  onSleep = () => {};
  readonly #paths = new Map<Deno.FsFile, string>();

  constructor() {
    super();
    this.defer(() => Deno.removeSync(this.root, { recursive: true }));
    this.defer(() => this.restart());
    for (const name of ["work", "temp"]) Deno.mkdirSync(`${this.root}/${name}`);
    const { openSync } = Deno, paths = this.#paths, before = this.#before.bind(this);
    // Nothing here outlasts a power cut, so nothing waits for the disk or for a file to grow.
    this.#replace(Deno, "open", () => Promise.reject(new Error("not now")));
    this.#replace(Atomics, "wait", () => this.onSleep());
    this.#replace(Deno, "openSync", (path, options) => {
      before();
      const file = openSync(path, options);
      paths.set(file, path);
      return file;
    });
    for (const [owner, names] of [[Deno, CALLS], [Deno.FsFile.prototype, FILE_CALLS]]) {
      for (const name of names) {
        const original = name === "syncSync" ? () => {} : owner[name];
        this.#replace(owner, name, function (...args) {
          before(name === "writeSync" ? paths.get(this) : undefined);
          const result = original.apply(this, args);
          // Whether the clock has gone on to the next second must not change a seed's story.
          if (name === "statSync") result.ctime = result.mtime;
          return result;
        });
      }
    }
  }

  get openFiles(): number {
    return [...this.#paths.keys()].filter((file) => tried(() => file.statSync())).length;
  }

  /** Ends all faults. */
  mend() {
    this.full = undefined;
    this.failIn = this.dieIn = Infinity;
  }

  /** Closes every file, which frees the locks, as the end of a process does. */
  restart() {
    this.mend();
    for (const file of this.#paths.keys()) tried(() => file.close());
    this.#paths.clear();
  }

  /** Unlike `stub`, it keeps no record of the calls, which would hold all that was ever written. */
  #replace(owner, name: string, replacement) {
    const original = owner[name];
    owner[name] = replacement;
    this.defer(() => owner[name] = original);
  }

  #before(written?: string) {
    const isFull = this.full && written?.startsWith(this.full);
    const code = --this.dieIn <= 0 || --this.failIn === 0 ? "EIO" : isFull && "ENOSPC";
    if (code) throw Object.assign(new Error(code), { code });
  }
}

/** As across the channel, every error becomes a `Failure`. */
function call<T>(run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(causeOf(error));
  }
}

class DiskSystem extends MemorySystem {
  watched: string[] = [];
  readonly #state: State;
  readonly #readers = new Readers((...args) => this.after(...args));

  constructor(root: string) {
    super();
    this.folder = `${root}/work`;
    this.env = { HOME: root, XDG_STATE_HOME: `${root}/state`, TMPDIR: `${root}/temp` };
    this.#state = new State(this.env);
    const journals = new Journals(this.#state, () => true, () => {}, this.after.bind(this));
    this.journals = new Proxy(this.journals, {
      get: (_, name) => (...args) => call(() => journals[name](...args)),
    });
  }

  override realPath = (path: string) => call(() => realPath(path));

  override rename(from: string, to: string) {
    call(() => Deno.renameSync(from, to));
  }

  override watch(paths: string[]) {
    this.watched = paths;
  }

  override stat(path: string) {
    const stat = call(() => statIfThere(path));
    return stat && infoOf(path, stat);
  }

  override open(path: string) {
    const readers = this.#readers, { handle, size, info } = call(() => readers.open(path));
    const reading = (salvage: boolean) => (from: number, to: number) =>
      call(() => readers.read(handle, from, new Uint8Array(to - from), salvage));
    return {
      size,
      info,
      read: reading(false),
      salvage: reading(true),
      keep: () => readers.keep(handle, this.#state.writable("backup")),
      close: () => void tried(() => readers.close(handle)),
    };
  }

  override save(path: string, pieces: Iterable<Uint8Array>, options: WriteOptions) {
    return call(() => {
      const save = new Save(path, options, {
        spareFolders: () => this.#state.writable("backup"),
        mayBeHeld: () => false,
        overwriting: (id, copy) => this.#readers.redirect(id, copy),
      });
      try {
        for (const piece of pieces) save.write(piece);
      } catch (error) {
        save.abort();
        throw error;
      }
      return save.finish();
    });
  }
}

/** A core without plugins on such a disk. Files over 140 KB, a little over two chunks, stay on it. */
export function start(root: string, batch = false) {
  const system = new DiskSystem(root), { e, core } = launch({ system, plugins: [], batch });
  e.buffers.readWhole = 140_000;
  return { e, core, system };
}
