// Everything that the editor can ask of the host. A script can post any request it likes, so each
// one is checked here, and not in the client.
import { writerTo } from "../term/descriptors.ts";
import { isMac } from "../term/libc.ts";
import { writeAll } from "../core/bytes.ts";
import { Failure } from "../core/failure.ts";
import { basename, dirname, join } from "../core/path.ts";
import type { SearchSpec } from "../core/search/api.ts";
import type { FileInfo, Job, ProcessSpec, Stream, WriteOptions } from "../core/system.ts";
import { tried } from "./errors.ts";
import type { Host } from "./host.ts";
import { infoOf, list, realPath, rename, statIfThere } from "./paths.ts";
import { Ahead, Word } from "./protocol.ts";
import { backupStem, Save } from "./save.ts";
import { Searches } from "./search/searches.ts";
import { trash } from "./trash.ts";
import { changeFolder, workingFolder } from "./working-folder.ts";

type Sink = Pick<Save, "write" | "finish" | "abort">;

/** Well under the heap size that the build gives V8, at which it would end the process. */
const MOST_MEMORY = 6e9;

const STREAM_INFO: FileInfo = {
  kind: "device",
  size: 0,
  mtime: 0,
  ctime: 0,
  id: "",
  writable: true,
};

function streamSink(stream: { writeSync(bytes: Uint8Array): number } | undefined): Sink {
  return {
    write: (bytes) => stream && writeAll(stream, bytes),
    finish: () => STREAM_INFO,
    abort() {},
  };
}

function fileCalls({ access, env, state, channel, terminal, journals, readers, holders }: Host) {
  const streams = new Map([["/dev/null", streamSink(undefined)]]);
  if (!terminal) {
    streams.set("/dev/stdout", streamSink(Deno.stdout)).set("/dev/stderr", streamSink(Deno.stderr));
  } else if (terminal.captured) streams.set("/dev/stdout", streamSink(writerTo(terminal.captured)));
  let saving: Sink | undefined;
  /** The editor does not wait for a write, and hears of its failure afterwards. */
  let failure: unknown;
  const confirm = (): void => {
    if (failure) throw failure;
  };
  const takeSave = (): Sink => {
    const save = saving;
    saving = failure = undefined;
    if (!save) throw new Failure("no save has begun");
    return save;
  };
  /** A name itself, even that of a link, so its folder too must be within reach. */
  const entryAt = (path: string): string => {
    access.check(path, "write");
    return join(access.check(dirname(path), "write"), basename(path));
  };
  return {
    cwd: workingFolder,
    chdir: (path: string) => changeFolder(access.check(path, "write")),
    realPath: (path: string) => realPath(access.check(path, "read")),
    list: (path: string) => list(access.check(path, "read")),
    stat(path: string) {
      if (streams.has(path)) return STREAM_INFO;
      const checked = access.check(path, "read"), stat = statIfThere(checked);
      return stat && infoOf(checked, stat);
    },
    remove: (path: string) => Deno.removeSync(entryAt(path)),
    rename: (from: string, to: string, overwrite: boolean) =>
      rename(entryAt(from), entryAt(to), overwrite),
    trash: (path: string) =>
      trash(entryAt(path), { env, isMac, check: (folder) => access.check(folder, "write") }),
    makeFolder: (path: string) => Deno.mkdirSync(access.check(path, "write"), { recursive: true }),
    open: (path: string) => readers.open(access.check(path, "read")),
    read: (handle: number, offset: number, length: number) =>
      readers.read(handle, offset, channel.data.subarray(0, length)),
    readAhead(handle: number, offset: number, length: number) {
      const into = channel.ahead.subarray(0, length),
        read = tried(() => readers.read(handle, offset, into));
      if (read && read !== into) into.set(read);
      Atomics.store(channel.words, Word.ahead, read ? Ahead.ready : Ahead.failed);
      Atomics.notify(channel.words, Word.ahead);
    },
    salvage: (handle: number, offset: number, length: number) =>
      readers.read(handle, offset, channel.data.subarray(0, length), true),
    keep: (handle: number) => readers.keep(handle, state.writable("backup")),
    close: (handle: number) => readers.close(handle),
    saveBegin(path: string, options: WriteOptions) {
      if (saving) takeSave().abort();
      journals.write();
      saving = streams.get(path) ?? new Save(access.check(path, "write"), options, {
        spareFolders: () => state.writable("backup"),
        mayBeHeld: (real, size) => holders.mayHold(real, size),
        overwriting: (id, copy) => readers.redirect(id, copy),
      });
    },
    saveWrite(area: number, length: number) {
      try {
        if (!failure) saving?.write(channel.outgoing[area].subarray(0, length));
      } catch (error) {
        failure = error;
      }
    },
    /** Its reply also shows that the host has finished with every area sent before. */
    confirm,
    saveFinish() {
      confirm();
      return takeSave().finish();
    },
    saveAbort: () => saving && takeSave().abort(),
    backups(path: string) {
      const stem = tried(() => backupStem(realPath(access.check(path, "read"))));
      return state.existing("backup").flatMap((folder) =>
        (stem && tried(() => list(folder)) || []).filter(({ name }) => name.startsWith(stem!))
          .map(({ name }) => join(folder, name))
      );
    },
  };
}

function jobCalls(host: Host) {
  let input: Uint8Array[] = [];
  const takeInput = (hasInput: boolean) => hasInput ? input.splice(0) : undefined;
  let output = { stdout: new Uint8Array(0) as Uint8Array, stderr: new Uint8Array(0) as Uint8Array };
  return {
    inputClear: () => void (input = []),
    inputWrite: (area: number, length: number) =>
      void input.push(host.channel.outgoing[area].slice(0, length)),
    async run(job: Job, hasInput: boolean) {
      const result = await host.runJob(job, takeInput(hasInput));
      output = result;
      return result.status;
    },
    output(stream: "stdout" | "stderr") {
      const bytes = output[stream];
      output[stream] = new Uint8Array(0);
      return bytes;
    },
    start: (id: number, job: Job, hasInput: boolean) => host.startJob(id, job, takeInput(hasInput)),
    kill: (id: number) => host.jobs.get(id)?.kill(),
    suspend: () => host.suspend(),
  };
}

function processCalls({ access, processes }: Host) {
  return {
    spawn(spec: ProcessSpec) {
      access.checkShell();
      return processes.spawn(spec);
    },
    processExited: (pid: number) => processes.find(pid)!.exited,
    processRead: (pid: number, stream: Stream) => processes.find(pid)?.read(stream),
    processWrite: (pid: number, bytes: Uint8Array) => processes.find(pid)?.write(bytes) ?? false,
    processCloseInput: (pid: number) => processes.find(pid)?.closeInput(),
    processResize: (pid: number, width: number, height: number) =>
      processes.find(pid)?.resize(width, height),
    processKill: (pid: number) => processes.find(pid)?.kill(),
  };
}

function searchCalls({ access, env }: Host) {
  const searches = new Searches(env, access.limits);
  return {
    searchStart: (id: number, spec: SearchSpec) =>
      searches.start(id, { ...spec, paths: spec.paths.map((path) => access.check(path, "read")) }),
    searchRead: (id: number) => searches.read(id),
    searchEnd: (id: number) => searches.end(id),
  };
}

export function createCalls(host: Host) {
  const { journals } = host;
  return {
    ...fileCalls(host),
    ...jobCalls(host),
    ...processCalls(host),
    ...searchCalls(host),
    serverListen: (shared: boolean) => host.listen(shared),
    serverStop: (shared: boolean) => host.server?.stop(shared),
    serverAnswer: (id: number, status: number, complaint?: string) =>
      host.server?.answer(id, { status, complaint }),
    journalBegin: journals.begin.bind(journals),
    journalDraft: journals.draft.bind(journals),
    journalPromote: journals.promote.bind(journals),
    journalRelabel: journals.relabel.bind(journals),
    journalAppend(id: number, records: string[]) {
      host.watchdog.excuse();
      journals.append(id, records);
    },
    journalEnd: journals.end.bind(journals),
    journalLeave: journals.leave.bind(journals),
    journalSync: journals.sync.bind(journals),
    journalList: journals.list.bind(journals),
    journalRead: journals.read.bind(journals),
    journalRemove: journals.remove.bind(journals),
    watch: (paths: string[]) =>
      host.watcher.watch(paths.filter((path) => host.access.allows(path))),
    memoryLimit: () => Math.min(MOST_MEMORY, Deno.systemMemoryInfo().total / 2),
    readPiped: (name: string) => host.takePiped(name),
    takeKeys: () => host.keyboard?.takeBack(),
    mouse: (on: boolean) => host.terminal?.setMouse(on),
    setPatience: (presses: number) =>
      void (host.watchdog.patience = Math.min(3, Number(presses) || 1)),
    exit: (status: number, complaint?: string): void => host.exit(status, complaint),
  };
}

export type Calls = ReturnType<typeof createCalls>;
