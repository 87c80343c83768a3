// The entry of a thread that searches files, and of those that help it.
import { messageOf } from "../../core/failure.ts";
import type { FoundLine } from "../../core/search/api.ts";
import { search } from "../../core/search/search.ts";
import { Access } from "../restriction.ts";
import { realDisk } from "./disk.ts";
import { ripgrep } from "./ripgrep.ts";
import type { Answer, Order } from "./searches.ts";
import { type Share, sharedSifting, takeShare } from "./sifting.ts";

const port = globalThis as unknown as Pick<Worker, "onmessage" | "postMessage">;
const sifting = sharedSifting(() => new Worker(import.meta.url, { type: "module" }));
let batches: Generator<FoundLine[]> | undefined;

function obey(order: Order): Answer {
  if (order === "end") batches?.return(undefined);
  else if (order !== "next") {
    const { spec, env, limits } = order, access = new Access(limits);
    const rg = !limits && ripgrep(env.PATH ?? "", spec.paths);
    batches = search({ ...realDisk(access, env), narrowers: rg ? [rg, sifting] : [sifting] }, spec);
  }
  return { batch: JSON.stringify(batches?.next().value) };
}

port.onmessage = ({ data }: MessageEvent<Order | Share>) => {
  if (typeof data === "object" && "board" in data) return takeShare(data);
  try {
    port.postMessage(obey(data));
  } catch (error) {
    port.postMessage({ error: `Cannot search: ${messageOf(error)}` });
  }
};
