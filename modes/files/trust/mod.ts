// Trust: opening a file runs nothing that its folder chooses, until the user says that it may.
import { type Editor, Failure } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import { isPrompting } from "../../editing/prompt/mod.ts";
import { coveringFolders, projectOf } from "./projects.ts";
import { storedProjects, storeProjects } from "./store.ts";

export type * from "./api.ts";
export { findProgram } from "./programs.ts";

export default function trust(e: Editor): void {
  const { files, launch } = e;
  const project = (path = e.buffer.path ?? ".") => projectOf(files, path);
  const forThisRun = new Set(launch.trusted.map(project)), offered = new Set<string>();

  function allows(path?: string): boolean {
    if (launch.restricted) return false;
    const trusted = [...forThisRun, ...storedProjects(files)];
    return coveringFolders(files, project(path)).some((folder) => trusted.includes(folder));
  }

  function offer(gain: string, path?: string): void {
    const folder = project(path);
    if (launch.batch || launch.restricted || offered.has(folder) || allows(folder)) return;
    offered.add(folder);
    const earlier = e.messages.at(-1);
    // Later, because two messages from one command would wait for Enter.
    e.after(0, () => {
      const latest = e.messages.at(-1), isAsking = isPrompting(e);
      if (isAsking || latest !== earlier && latest?.kind !== "info") offered.delete(folder);
      else if (!allows(folder)) e.message(`:trust would ${gain} in ${nameOf(folder)}`);
    });
  }

  function nameOf(folder: string): string {
    const short = files.shorten(folder);
    return short === "." ? folder : short;
  }

  function grant(): void {
    if (launch.restricted) throw new Failure("--restricted trusts no project");
    const folder = project();
    storeProjects(files, [...new Set([...storedProjects(files), folder])]);
    e.message(`Trusted ${nameOf(folder)}`);
    e.emit("trust", { project: folder, trusted: true });
  }

  function withdraw(): void {
    const folder = project(),
      folders = coveringFolders(files, folder),
      stored = storedProjects(files);
    const taken = folders.filter((each) => forThisRun.delete(each) || stored.includes(each));
    const kept = stored.filter((each) => !taken.includes(each));
    if (kept.length < stored.length) storeProjects(files, kept);
    offered.add(folder);
    e.message(`${nameOf(taken.at(-1) ?? folder)} is not trusted${taken[0] ? " any more" : ""}`);
    for (const project of taken) e.emit("trust", { project, trusted: false });
  }

  e.provide("trust", () => ({ project, allows, offer }));
  if (!e.has("ex")) return;
  e.ex.define("trust", {
    doc: "Let this project choose what runs, as language servers and git need, from now on.",
    run: grant,
  });
  e.ex.define("untrust", { doc: "Take back :trust, and --trust.", run: withdraw });
}
