// Adding, updating and removing packages. Each is made whole elsewhere, and then renamed into place.
import { type Editor, Failure, join, type Task, unlessFailure } from "../../../core/mod.ts";
import { readJson } from "../../common/mod.ts";
import type {} from "../../editing/prompt/mod.ts";
import { changedFiles } from "./contents.ts";
import { fetchPackage } from "./fetch.ts";
import { entryOf, folderOf, installedNames, type Loaded, packagesFolder } from "./installed.ts";
import {
  installedPin,
  isSame,
  lock,
  lockPath,
  mark,
  type Pin,
  readLock,
  shortPin,
} from "./lock.ts";
import { git, run } from "./programs.ts";
import { nameFor, registryName, sourceOf } from "./sources.ts";

const AUTHORITY =
  "A package acts with your authority: it can use all your files, and run programs.";

function* explained<T>(what: string, task: Task<T>): Task<T> {
  try {
    return yield* task;
  } catch (error) {
    throw error instanceof Failure && error.message
      ? new Failure(`Cannot ${what}: ${error.message}`)
      : error;
  }
}

function versionsIn({ dependencies }: Pin): Map<string, string | undefined> {
  const { packages = {} } = (dependencies ?? {}) as { packages?: Record<string, Pin> };
  return new Map(
    Object.entries(packages).map((
      [path, { version }],
    ) => [path.replaceAll("node_modules/", ""), version]),
  );
}

function changedDependencies(old: Pin, fresh: Pin): string[] {
  const before = versionsIn(old), after = versionsIn(fresh);
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((name) => before.get(name) !== after.get(name))
    .map((name) => `needs   ${name} ${before.get(name) ?? "none"} -> ${after.get(name) ?? "none"}`);
}

export class Manager {
  constructor(private readonly e: Editor, private readonly loaded: Loaded) {}

  names(): string[] {
    const { files } = this.e;
    return [...new Set([...installedNames(files), ...readLock(files).keys()])].sort();
  }

  list(): void {
    const { e, loaded } = this, pins = readLock(e.files), names = this.names();
    const width = Math.max(...names.map(({ length }) => length));
    const rows = names.map((name) => {
      const pin = pins.get(name),
        here = installedPin(e.files, name),
        problem = loaded.problems.get(name);
      const isInStep = pin ? isSame(here, pin) : !here;
      const note = !isInStep
        ? "needs :package sync"
        : problem
        ? `skipped: ${problem}`
        : !loaded.has(name) && "not loaded";
      const shown = pin ?? here;
      const origin = shown
        ? `${shortPin(shown).padEnd(7)}  ${shown.source}${shown.ref ? `#${shown.ref}` : ""}`
        : "put there by you";
      return `${name.padEnd(width)}  ${origin}${note ? `  (${note})` : ""}`;
    });
    e.message(rows.join("\n") || "No packages. :package add SOURCE gets one", "output");
  }

  *add(given: string): Task {
    if (!given) {
      throw new Failure("Usage: :package add SOURCE, with a git URL, a folder or an npm name");
    }
    yield* explained(`add ${given}`, this.#add(given));
  }

  *update(given: string, asks: boolean): Task {
    const pins = readLock(this.e.files), names = given ? [this.#named(given)] : [...pins.keys()];
    if (names.length === 0) return this.e.message("No packages to update");
    yield* this.#each("update", names, (name) => this.#update(name, pins.get(name), asks));
  }

  remove(given: string): void {
    if (!given) throw new Failure("Usage: :package remove NAME");
    const name = this.#named(given);
    this.#discard(name);
    lock(this.e.files, name, undefined);
    this.e.message(`Removed ${name}; its folder is in the trash`);
  }

  *sync(): Task {
    const { e } = this, pins = readLock(e.files);
    if (!e.files.stat(lockPath(e.files))) {
      throw new Failure(
        `There is no ${e.files.shorten(lockPath(e.files))}: copy it from the other machine`,
      );
    }
    const names = this.names().filter((name) => {
      const pin = pins.get(name), here = installedPin(e.files, name);
      return pin ? !isSame(here, pin) : !!here;
    });
    if (names.length === 0) return e.message("The packages are as the lock file says");
    yield* this.#each("sync", names, (name) => this.#sync(name, pins.get(name)));
    if (names.some((name) => pins.has(name))) e.message(AUTHORITY);
  }

  *#add(given: string): Task {
    const { e } = this, pins = readLock(e.files), source = sourceOf(e, given);
    const declaredIn = (folder: string) => readJson(e.files, join(folder, "package.json"))?.name;
    let name = "";
    const pin = yield* this.#fetched(source, (folder) => {
      name = nameFor(source, declaredIn(folder));
      if (!e.files.stat(folderOf(e.files, name))) return name;
      const from = pins.has(name) ? `, from ${pins.get(name)!.source}` : "";
      throw new Failure(`${name} is there already${from}. Use :package update or :package remove`);
    });
    if (!(yield* this.loaded.loadNow(name))) throw new Failure();
    e.message(`Added ${name} ${shortPin(pin!)}\n${AUTHORITY}`);
  }

  *#update(name: string, old: Pin | undefined, asks: boolean): Task {
    if (!old) throw new Failure("you put it there, so e does not know where it comes from");
    const { e } = this, { kind, source, ref } = old, own = folderOf(e.files, name);
    const pin = yield* this.#fetched({ kind, source, ref }, function* (folder, fresh) {
      if (isSame(old, fresh) && isSame(installedPin(e.files, name), old)) {
        return void e.message(`${name} is up to date`);
      }
      const log = kind === "git" &&
        unlessFailure(() =>
          git(
            e,
            folder,
            "log",
            "--no-color",
            "--no-show-signature",
            "--format=%h %s",
            `${old.commit}..HEAD`,
          )
        );
      const changes = [
        ...log ? log.split("\n") : [],
        ...yield* e.keys.wait(changedFiles(e, own, folder)),
        ...changedDependencies(old, fresh),
      ];
      e.message(
        [`${name}: ${shortPin(old)} -> ${shortPin(fresh)}`, ...changes].join("\n  "),
        "output",
      );
      const answer = asks ? yield* e.prompt.choose(`Update ${name}? (y, n)`, "yn") : "y";
      if (!answer) throw new Failure();
      return answer === "y" ? name : undefined;
    });
    if (pin && (yield* this.loaded.loadNow(name))) e.message(`Updated ${name} to ${shortPin(pin)}`);
  }

  *#sync(name: string, pin: Pin | undefined): Task {
    if (!pin) {
      this.#discard(name);
      return this.e.message(`Removed ${name}; its folder is in the trash`);
    }
    yield* this.#fetched(pin, () => name);
    if (yield* this.loaded.loadNow(name)) this.e.message(`Installed ${name} ${shortPin(pin)}`);
  }

  /** One that fails does not keep the others from their turn. */
  *#each(verb: string, names: string[], act: (name: string) => Task): Task {
    const problems: string[] = [];
    for (const name of names) {
      try {
        yield* explained(`${verb} ${name}`, act(name));
      } catch (error) {
        if (!(error instanceof Failure) || !error.message) throw error;
        problems.push(error.message);
      }
    }
    if (problems.length > 0) throw new Failure(problems.join("\n"));
  }

  /** Fetches a package, and installs it under the name that `decide` gives, if it gives one. */
  *#fetched(
    wanted: Pin,
    decide: (folder: string, pin: Pin) => string | Task<string | undefined>,
  ): Task<Pin | undefined> {
    const { e } = this, { files } = e;
    const work = join(packagesFolder(files), `.new-${crypto.randomUUID()}`),
      folder = join(work, "package");
    files.makeFolder(work);
    try {
      const fresh = yield* fetchPackage(e, wanted, work),
        pin = wanted.commit || wanted.integrity ? wanted : fresh;
      entryOf(files, folder);
      const decided = decide(folder, pin),
        name = typeof decided === "string" ? decided : yield* decided;
      if (!name) return undefined;
      mark(files, folder, pin);
      // If e ends in between, :package sync finishes the work.
      if (pin === fresh) lock(files, name, pin);
      this.#discard(name);
      files.rename(folder, folderOf(files, name));
      return pin;
    } finally {
      run(e, ["rm", "-rf", "--", work]);
    }
  }

  /** To the trash, since the user may have changed it. */
  #discard(name: string): void {
    const { files } = this.e;
    if (installedNames(files).includes(name)) files.trash(folderOf(files, name));
    this.loaded.unload(name);
  }

  #named(given: string): string {
    const names = this.names(), pins = readLock(this.e.files);
    const isFrom = (source = "") => source === given || registryName(source) === given;
    const name = names.includes(given)
      ? given
      : names.find((each) => isFrom(pins.get(each)?.source));
    if (!name) throw new Failure(`There is no package ${given}; :package list shows them`);
    return name;
  }
}
