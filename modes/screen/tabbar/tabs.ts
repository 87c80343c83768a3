// What the bar lists, and under which labels.
import { type Buffer, displayWidth, type Editor, type Page } from "../../../core/mod.ts";
import { wholes } from "../../editing/ex/mod.ts";

export interface Tab {
  readonly subject: Buffer | Page;
  readonly isCurrent: boolean;
  readonly label: string;
  /** Its columns in a bar that is wide enough for all that are near. */
  readonly from: number;
  readonly to: number;
}

interface Entry {
  readonly subject: Buffer | Page;
  readonly number: string;
  /** The buffer that it is named after. */
  readonly buffer: Buffer;
  readonly isModified: boolean;
  readonly isCurrent: boolean;
}

const NARROWEST = " 1 a ".length;

const whole = (buffer: Buffer): Buffer => wholes.get(buffer) ?? buffer;

/** Only so many each way from the current one, since there may be thousands. */
function buffersNear(e: Editor, reach: number): Entry[] {
  const current = whole(e.buffer);
  const side = (step: 1 | -1) =>
    e.buffers.walk(step, current).filter(({ listed }) => listed).take(reach).toArray();
  return [...side(-1).reverse(), ...current.listed ? [current] : [], ...side(1)].map((buffer) => ({
    subject: buffer,
    number: `${buffer.id}`,
    buffer,
    isModified: buffer.modified,
    isCurrent: buffer === current,
  }));
}

function pagesNear({ windows: { pages, page: current } }: Editor, reach: number): Entry[] {
  const middle = pages.indexOf(current), first = Math.max(0, middle - reach);
  return pages.slice(first, middle + reach + 1).map((page, index) => ({
    subject: page,
    number: `${first + index + 1}:`,
    buffer: whole(page.current.buffer),
    isModified: page.windows.some(({ buffer }) => whole(buffer).modified),
    isCurrent: page === current,
  }));
}

/** The tabs that a bar this wide could show with the current one, and one more each way. */
export function tabsOf(e: Editor, width: number): Tab[] {
  const near = e.windows.pages.length > 1 ? pagesNear : buffersNear;
  const entries = near(e, Math.ceil(width / NARROWEST) + 1);
  const nameOf = ({ path, name }: Buffer) => path?.slice(path.lastIndexOf("/") + 1) ?? name;
  // Files of the same name are told apart by their folders.
  const shared = Map.groupBy(new Set(entries.map(({ buffer }) => buffer)), nameOf);
  let to = 0;
  return entries.map(({ subject, number, buffer, isModified, isCurrent }) => {
    const { path } = buffer, name = nameOf(buffer);
    const others = shared.get(name)!.filter((each) => each !== buffer);
    const shown = path && others.length > 0 ? distinctEnd(path, others) : name;
    const windows = "windows" in subject ? subject.windows.length : 1;
    const notes = `${windows > 1 ? ` (${windows})` : ""}${isModified ? " +" : ""}`;
    const label = ` ${number} ${shown}${notes} `, from = to;
    to += displayWidth(label);
    return { subject, isCurrent, label, from, to };
  });
}

/** The name in a path, after as many of its folders as no other buffer's path ends with. */
function distinctEnd(path: string, others: Buffer[]): string {
  const parts = path.split("/");
  for (let count = 2; count < parts.length; count++) {
    const end = parts.slice(-count).join("/");
    if (!others.some((other) => other.path?.endsWith(`/${end}`))) return end;
  }
  return path;
}
