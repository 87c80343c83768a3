import { type Editor, pos, type Range, type Task } from "../../../../core/mod.ts";
import type { Pattern } from "../../search/mod.ts";
import type { Verdict } from "./apply.ts";

const VERDICTS: Record<string, Verdict> = { y: "yes", a: "yes", n: "no", l: "last", q: "quit" };

/** The flag `c`: asks about each match, until the answer is "all". */
export class Confirmation {
  isAsking = true;
  #line = -1;

  constructor(
    private readonly e: Editor,
    private readonly pattern: Pattern,
    private readonly replacement: string,
  ) {}

  *decide(place: Range): Task<Verdict> {
    if (!this.isAsking) return "yes";
    const { e } = this, hide = e.search.show(this.pattern, place);
    const question = `replace with ${this.replacement} (y/n/a/q/l/^E/^Y)?`;
    try {
      e.cursor = place.from;
      while (true) {
        const key = (yield* e.prompt.choose(question, "ynaql<C-e><C-y>")) ?? "q";
        // As in Vim, each line that is answered by hand is undone by itself.
        if (e.keys.last.typed && place.from.line !== this.#line) e.buffer.history.commit();
        this.#line = place.from.line;
        if (key === "a") this.isAsking = false;
        if ("yal".includes(key)) e.cursor = pos(place.from.line);
        if (key in VERDICTS) return VERDICTS[key];
        e.window.scroll(key === "<C-e>" ? 1 : -1);
      }
    } finally {
      hide();
    }
  }
}
