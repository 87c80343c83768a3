// Gets a package and what it depends on into a folder. Nothing of it runs.
import { type Editor, Failure, isInside, join, type Task } from "../../../core/mod.ts";
import { readJson, writeJson } from "../../common/mod.ts";
import { filesIn, integrityOf } from "./contents.ts";
import { NOT_CONTENT, type Pin } from "./lock.ts";
import { git, npm, run } from "./programs.ts";
import { registryName } from "./sources.ts";

/** Given a pin it gets just that, and given only a source, the newest. `work` is an empty folder. */
type Fetcher = (e: Editor, wanted: Pin, into: string, work: string) => Partial<Pin>;

const located = (e: Editor, source: string) =>
  /^[~/]/.test(source) ? e.files.resolve(source) : source;

const FETCHERS: Record<Pin["kind"], Fetcher> = {
  git(e, { source, ref, commit }, into, work) {
    git(
      e,
      work,
      "clone",
      "--quiet",
      "--no-checkout",
      "--origin=origin",
      "--",
      located(e, source),
      into,
    );
    const isBranch = ref && git(e, into, "branch", "--remotes", "--list", `origin/${ref}`);
    const target = commit ?? (isBranch ? `origin/${ref}` : ref ?? "HEAD");
    try {
      git(e, into, "rev-parse", "--verify", `${target}^{commit}`);
    } catch (error) {
      throw error instanceof Failure
        ? new Failure(`it has no ${commit ?? ref ?? "commit"}`)
        : error;
    }
    git(e, into, "checkout", "--quiet", "--detach", target, "--");
    if (e.files.stat(join(into, ".gitmodules"))) {
      git(e, into, "submodule", "update", "--init", "--recursive");
    }
    return { commit: git(e, into, "rev-parse", "HEAD") };
  },

  npm(e, { source, version }, into, work) {
    const name = registryName(source),
      spec = name && version ? `${name}@${version}` : located(e, source);
    const said = npm(e, work, "pack", "--json", `--pack-destination=${work}`, "--", spec);
    const [packed] = Object.values<Pin>(JSON.parse(said));
    const tarball = e.files.list(work).find(({ name }) => name.endsWith(".tgz"))!.name;
    e.files.makeFolder(into);
    run(e, ["tar", "-xzof", join(work, tarball), "--strip-components=1"], into);
    return { version: packed.version, integrity: packed.integrity };
  },

  folder(e, { source }, into) {
    const from = located(e, source);
    if (isInside(e.files.realPath(from), e.files.realPath(join(into, "..")))) {
      throw new Failure("it holds the folder of packages");
    }
    // For its limits.
    filesIn(e, from);
    const names = e.files.list(from).map(({ name }) => name).filter((name) =>
      !NOT_CONTENT.includes(name)
    );
    e.files.makeFolder(into);
    if (names.length > 0) run(e, ["cp", "-RL", "--", ...names, into], from);
    return {};
  },
};

/** The editor is there already, and the registry's "e" is something else. */
const PROVIDED = ["e", "e-editor"];

/**
 * npm works in a folder of its own, so that it sees neither the package's `.npmrc` nor what only its
 * author needs. Returns npm's lock.
 */
function installDependencies(e: Editor, wanted: Pin, into: string, work: string): unknown {
  const { files } = e, manifest = readJson(files, join(into, "package.json")) ?? {};
  const localOf = (path: string) =>
    /^[~/]/.test(wanted.source) && wanted.kind !== "npm" && !isInside(into, join(into, path))
      ? join(located(e, wanted.source), path)
      : join(into, path);
  const [dependencies, optionalDependencies] = [
    manifest.dependencies,
    manifest.optionalDependencies,
  ]
    .map((listed) =>
      Object.fromEntries(
        Object.entries(listed ?? {}).filter(([name]) => !PROVIDED.includes(name)).map(
          ([name, spec]) => {
            const path = /^(?:file:)?(\..*)|^file:([^/~].*)/.exec(spec)?.slice(1).find(Boolean);
            return [name, path ? `file:${localOf(path)}` : spec];
          },
        ),
      )
    );
  if (Object.keys({ ...dependencies, ...optionalDependencies }).length === 0) return undefined;
  const lockFile = join(work, "package-lock.json"), modules = join(into, "node_modules");
  writeJson(files, join(work, "package.json"), {
    name: "dependencies",
    dependencies,
    optionalDependencies,
  });
  if (wanted.dependencies) writeJson(files, lockFile, wanted.dependencies);
  npm(
    e,
    work,
    "install",
    "--package-lock",
    "--install-links",
    "--no-bin-links",
    "--omit-lockfile-registry-resolved",
  );
  if (files.stat(join(work, "node_modules"))) {
    run(e, ["rm", "-rf", "--", modules]);
    files.rename(join(work, "node_modules"), modules);
  }
  // The root's entry repeats the package's own list, with paths that hold only here.
  const locked = readJson(files, lockFile) as { packages: Record<string, unknown> };
  delete locked.packages[""];
  return wanted.dependencies ?? locked;
}

/** Fetches into `package` in the empty folder `work`, and says exactly what that is. */
export function* fetchPackage(e: Editor, wanted: Pin, work: string): Task<Pin> {
  const { kind, source, ref } = wanted, into = join(work, "package");
  const fetched = FETCHERS[kind](e, wanted, into, work);
  const own = kind === "folder" ? { integrity: yield* e.keys.wait(integrityOf(e, into)) } : fetched;
  if (wanted.integrity && own.integrity !== wanted.integrity) {
    throw new Failure(
      `${source} has changed since it was pinned; :package update takes it as it is`,
    );
  }
  return { kind, source, ref, ...own, dependencies: installDependencies(e, wanted, into, work) };
}
