// Jumping to tags, and the stack that leads back.
import { type Buffer, type Editor, Failure, type Mark, type Task } from "../../../core/mod.ts";
import { noteFoldEntry } from "../../text/mod.ts";
import { completeWord, type ExSpec, noteJump } from "../../editing/ex/mod.ts";
import { switchQuietly, switchTo } from "./switching.ts";
import { findTags, locateTag, type Tag, tagNames } from "./tag-files.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** The files that tags are looked up in. */
    tags: string;
    /** Only this many characters of a tag count; 0 is all. */
    taglength: number;
  }
}

interface Jump {
  readonly tags: readonly Tag[];
  /** Which of them was visited last. */
  index: number;
  readonly from: { readonly buffer: Buffer; readonly mark: Mark };
}

const DEEPEST = 20;

export function tagCommands(e: Editor): Record<string, ExSpec> {
  const stack: Jump[] = [];
  /** How many of the jumps have not been popped. */
  let depth = 0;

  e.options.define("tags", {
    doc: "The files that hold tags. ./ is the buffer's folder, and a final ; also looks above.",
    default: "./tags;,tags",
    short: "tag",
  });
  e.options.define("taglength", {
    doc: "Only this many characters of a tag count; 0 is all.",
    default: 0,
    short: "tl",
  });

  function* visit(tags: readonly Tag[], index: number, force: boolean): Task {
    const tag = tags[index];
    if (!e.buffers.find(tag.path) && !e.files.stat(tag.path)) {
      throw new Failure(
        `The file of the tag ${tag.name} does not exist: ${e.files.shorten(tag.path)}`,
      );
    }
    noteJump(e);
    yield* (tags.length > 1 ? switchQuietly : switchTo)(e, tag.path, force);
    const place = locateTag(e, tag);
    if (!place) return e.message(`${tag.name} is no longer where the tags file says`, "warning");
    e.cursor = place;
    noteFoldEntry(e, "tag");
    if (tags.length > 1) e.message(`Tag ${index + 1} of ${tags.length}; :tnext goes to the next`);
  }

  function* jump(name: string, force = false, index = 0, found?: readonly Tag[]): Task {
    const again = name === "" && !found ? stack[depth] : undefined;
    if (name === "" && !found && !again) throw new Failure("At the top of the tag stack");
    const tags = found ?? again?.tags ?? findTags(e, name), { buffer, cursor } = e;
    index = again?.index ?? Math.max(0, Math.min(index, tags.length - 1));
    yield* visit(tags, index, force);
    const entry = { tags, index, from: { buffer, mark: buffer.mark(cursor) } };
    const dropped = stack.splice(depth++, again ? 1 : Infinity, entry);
    if (depth > DEEPEST) dropped.push(...stack.splice(0, 1));
    depth = Math.min(depth, DEEPEST);
    for (const { from } of dropped) from.mark.dispose();
  }

  function* pop(count: number, force = false): Task {
    if (depth === 0) throw new Failure("The tag stack is empty");
    const target = Math.max(0, depth - Math.max(1, count)), { buffer, mark } = stack[target].from;
    const isOpen = e.buffers.list().includes(buffer);
    if (isOpen || buffer.path) {
      yield* switchTo(e, isOpen ? buffer : buffer.path!, force);
      e.cursor = mark.position!;
      noteFoldEntry(e, "tag");
    }
    depth = target;
  }

  function latest(): Jump {
    if (stack.length === 0) throw new Failure("The tag stack is empty");
    return stack[Math.max(0, depth - 1)];
  }

  const stepping = (doc: string, target: (jump: Jump, count: number) => number): ExSpec => ({
    doc,
    bang: true,
    count: true,
    *run({ count = 1, bang }) {
      const current = latest(), index = target(current, count);
      if (!current.tags[index]) throw new Failure("There are no more tags of that name");
      yield* visit(current.tags, index, bang);
      current.index = index;
    },
  });
  const naming = {
    bang: true,
    argument: "text",
    complete: (typed) => completeWord(typed, tagNames(e, typed)),
  } satisfies Partial<ExSpec>;
  const previous = stepping(
    "Go to the previous tag of the same name.",
    ({ index }, count) => index - count,
  );

  e.commands.define("tag.jump", {
    doc: "Go to where the tag that is the argument is defined. A second argument, " +
      "[{ path, position }, ...], gives the places instead of the tags files.",
    run({ args: [name = "", places] }) {
      const found = (places as Required<Tag>[] | undefined)?.map(({ path, position }) => (
        { name: String(name), path, position, address: `${position.line + 1}` }
      ));
      return jump(String(name), false, 0, found);
    },
  });
  e.commands.define("tag.pop", {
    doc: "Go back to where the last jump to a tag began.",
    run: ({ args: [count = 1] }) => pop(Number(count)),
  });

  return {
    "ta[g]": {
      ...naming,
      doc: "Go to where a tag is defined. Without a name, make the jump that :pop took back.",
      count: true,
      run: ({ argument, bang, count = 1 }) => jump(argument, bang, count - 1),
    },
    "po[p]": {
      doc: "Go back to where the last jump to a tag began.",
      bang: true,
      count: true,
      run: ({ count = 1, bang }) => pop(count, bang),
    },
    "tn[ext]": stepping(
      "Go to the next tag of the same name.",
      ({ index }, count) => index + count,
    ),
    "tp[revious]": previous,
    "tN[ext]": previous,
    "tf[irst]": stepping("Go to the first tag of the same name.", () => 0),
    "tl[ast]": stepping("Go to the last tag of the same name.", ({ tags }) => tags.length - 1),
    "ts[elect]": {
      ...naming,
      doc: "List the tags of a name, and go to the one whose number you type.",
      *run({ argument, bang }) {
        const tags = argument ? findTags(e, argument) : latest().tags;
        const rows = tags.map(({ path, address }, i) =>
          `${i + 1} ${e.files.shorten(path)}  ${address.split(';"')[0]}`
        );
        e.message(rows.join("\n"), "output");
        const number = Number(yield* e.prompt.read({ label: "Number of the tag: " }));
        if (tags[number - 1]) yield* jump(tags[0].name, bang, number - 1, tags);
      },
    },
    "tags": {
      doc: "Show the tag stack.",
      run() {
        const rows = stack.map(({ tags, from: { buffer, mark } }, i) =>
          `${i === depth ? ">" : " "} ${i + 1} ${tags[0].name}  from ${buffer.name}:${
            mark.position!.line + 1
          }`
        );
        e.message(rows.join("\n") || "The tag stack is empty", "output");
      },
    },
  };
}
