// The editor's whole view of the outside world. The host implements it across the Worker boundary,
// and tests implement it in memory. Paths are absolute. A call that fails throws a `Failure` whose
// message is the cause alone, such as "permission denied": the caller names the file.
import type { Source } from "./file/stored.ts";
import type { RunningSearch, SearchSpec } from "./search/api.ts";
import type { Echo, Frame } from "./view/grid.ts";

/** What is known about a path, after following symbolic links. */
export interface FileInfo {
  /** What sort of thing it is. */
  readonly kind: "file" | "directory" | "fifo" | "socket" | "device";
  /** Its size in bytes. */
  readonly size: number;
  /** When it last changed, in milliseconds since 1970. */
  readonly mtime: number;
  /** When its content, name or permissions last changed, to the second. No program can set this back. */
  readonly ctime: number;
  /** The same for all names of one file, and different for a file that has replaced it. */
  readonly id: string;
  /** Whether the user may write to it. */
  readonly writable: boolean;
}

/** A name in a folder. */
export interface FolderEntry {
  /** The name, without the folder. */
  readonly name: string;
  /** Symbolic links are not followed. */
  readonly kind: "file" | "directory" | "link" | "other";
}

/** How to write a file. */
export interface WriteOptions {
  /** Add to the end of the file. */
  readonly append?: boolean;
  /** Write even to a read-only file, if the user owns it. */
  readonly force?: boolean;
  /** Make a new file, and any missing folders, accessible to the user alone. */
  readonly private?: boolean;
  /** `false` does not wait for the disk. It is still atomic, but a power cut may lose it. */
  readonly sync?: boolean;
  /**
   * `true` writes into the file, behind a backup, and `false` replaces it by renaming where that
   * keeps it the same in all else. Otherwise it is written into if another program may hold it open.
   */
  readonly inPlace?: boolean;
}

export interface OpenFile extends Source {
  readonly info: FileInfo;
  /** Like `read`, for a file that has changed: it is enough that those bytes look as they did. */
  salvage(from: number, to: number): Uint8Array;
  /** Has a private copy made in the background, so that reading outlasts any change to the file. */
  keep(): void;
  close(): void;
}

/** Where the trash keeps a thing, and the note that says where it came from. */
export interface Trashed {
  readonly file: string;
  readonly note?: string;
}

export interface Job {
  /** A line for the user's shell, or a program and its arguments. */
  readonly command: string | readonly string[];
  readonly shell: string;
  readonly cwd?: string;
  /** Give it the terminal instead of capturing its output. */
  readonly terminal?: boolean;
  /** Afterwards, leave its output on the terminal until a key is pressed. */
  readonly pause?: boolean;
}

export interface JobResult {
  readonly status: number;
  readonly stdout: Uint8Array;
  readonly stderr: Uint8Array;
}

export type Stream = "stdout" | "stderr";

export interface ProcessSpec {
  readonly argv: readonly string[];
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly stderr?: boolean;
  readonly terminal?: { readonly width: number; readonly height: number };
}

/** The system's side of a `Process`. */
export interface Child {
  readonly pid: number;
  readonly exited: Promise<number>;
  /** The next bytes, or none at the end. */
  read(stream: Stream): Promise<Uint8Array | undefined>;
  write(bytes: Uint8Array): Promise<boolean>;
  closeInput(): void;
  resize(width: number, height: number): void;
  kill(): void;
}

/** A file that a client names. */
export interface RemoteFile {
  /** Its absolute path. */
  readonly path: string;
  /** `"line"` or `"line:column"`, counted from 1, if the client says where to go. */
  readonly place?: string;
}

/** A client that waits for an answer. */
export interface Caller {
  readonly id: number;
  readonly files: readonly RemoteFile[];
  readonly waits: boolean;
}

export interface Address {
  readonly socket: string;
  readonly program: string;
}

/** An editor has two sockets: the shared one that clients look for, and one of its own. */
export interface Sockets {
  listen(shared: boolean, onCaller: (caller: Caller) => void): Address;
  stop(shared: boolean): void;
  answer(id: number, status: number, complaint?: string): void;
}

export type TerminalRequest =
  | { readonly kind: "bell" | "repaint" }
  | { readonly kind: "copy"; readonly text: string }
  | { readonly kind: "mouse" | "interrupt is a key"; readonly on: boolean };

/** A journal that no running editor is writing to, or that another one is. */
export interface JournalFile {
  readonly name: string;
  /** The first record. */
  readonly header: string;
  readonly mtime: number;
  readonly pid: number;
  /** Whether the editor that writes it is still running. */
  readonly live: boolean;
}

/** Append-only logs of records that outlive a crash. Writing never waits for the disk. */
export interface Journals {
  /** Starts a log, or starts it again. `farewell` is printed if e ends while it holds records. */
  begin(id: number, key: string, header: string, farewell: string): void;
  /** Starts a log that no other editor sees, and that a crash takes with it, until it is promoted. */
  draft(id: number, key: string, header: string, farewell: string): void;
  /** Makes a draft the log `id`. The one before goes once the draft is safely on disk. */
  promote(draft: number, id: number): void;
  /** Gives a log another key, header and farewell, and keeps its records. */
  relabel(id: number, key: string, header: string, farewell: string): void;
  append(id: number, records: string[]): void;
  end(id: number): void;
  /** Stops writing a log and leaves it, as an editor that was killed would. */
  leave(id: number): void;
  /** Waits until all that was appended is on disk. Throws if it cannot be. */
  sync(): void;
  /** Other editors' logs: all, or those begun with `key`. */
  list(key?: string): JournalFile[];
  /** A log's records up to the first damaged one, and whether there was one. */
  read(name: string): { records: string[]; torn: boolean };
  remove(name: string): void;
  /** The backups that saves of a file left behind, because they were cut short. */
  backups(path: string): string[];
}

export interface System {
  readonly env: Readonly<Record<string, string | undefined>>;
  /** How many colours the terminal has: 0, 16, 256 or 16777216. */
  readonly colors: number;
  readonly journals: Journals;
  readonly server: Sockets;

  cwd(): string;
  chdir(path: string): void;
  stat(path: string): FileInfo | undefined;
  /** The path with every link followed, whether or not the file at the end exists. */
  realPath(path: string): string;
  list(path: string): FolderEntry[];
  remove(path: string): void;
  rename(from: string, to: string, overwrite: boolean): void;
  makeFolder(path: string): void;
  trash(path: string): Trashed;
  search(spec: SearchSpec): RunningSearch;
  open(path: string): OpenFile;
  /** Writes all of the pieces, or leaves the file as it was. */
  save(path: string, pieces: Iterable<Uint8Array>, options: WriteOptions): FileInfo;
  /** What came through standard input, or through a pipe that the command line names. */
  readStdin(pipe?: string): Uint8Array;
  /** Replaces the set of files whose changes the editor hears of, where the system can tell. */
  watch(paths: string[]): void;

  run(job: Job, input?: Iterable<Uint8Array>): JobResult;
  start(job: Job, input?: Iterable<Uint8Array>): { done: Promise<JobResult>; kill(): void };
  spawn(spec: ProcessSpec): Child;
  suspend(): void;

  draw(frame: Frame): void;
  /** Changes what the last frame shows, if its cells are as the echo expects. */
  echo(echo: Echo): void;
  terminal(request: TerminalRequest): void;
  print(stream: "stdout" | "stderr", text: string): void;

  /** Whether the user has just asked to stop the work that began at `since`. True once per asking. */
  interrupted(since: number): boolean;
  /** The bytes of memory in use, and how many there is room for. */
  memory(): { used: number; limit: number };
  /** How many interrupts in a row end an editor that does not answer. */
  setPatience(presses: number): void;
  /** Returns a function that cancels the timer. */
  after(milliseconds: number, run: () => void): () => void;
  exit(status: number): void;
}
