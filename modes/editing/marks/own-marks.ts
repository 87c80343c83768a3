// The marks that each of several cursors has set. They catch up with the text only when they are
// asked for, so that a change costs the same however many there are.
import type { Change, Follow, Position } from "../../../core/mod.ts";

/** A place in the list of changes that move lines. Other changes leave vi's marks alone. */
interface Link {
  next?: Link & { readonly change: Change };
}

interface Own {
  at: Position | undefined;
  /** The last change that it has followed. */
  link: Link;
}

export class OwnMarks {
  readonly #byName = new Map<string, WeakMap<object, Own>>();
  #last: Link = {};

  /** A cursor's mark, unless it goes by the buffer's. */
  get(id: object, name: string, follow: Follow): Readonly<Own> | undefined {
    const own = this.#byName.get(name)?.get(id);
    for (; own?.link.next; own.link = own.link.next) {
      own.at &&= follow(own.at, own.link.next.change);
    }
    return own;
  }

  set(id: object, name: string, at: Position | undefined): void {
    let all = this.#byName.get(name);
    if (!all) this.#byName.set(name, all = new WeakMap());
    const own = all.get(id);
    if (!own) return void all.set(id, { at, link: this.#last });
    own.at = at;
    own.link = this.#last;
  }

  /** Has all cursors go by the buffer's mark again. */
  drop(name: string): void {
    this.#byName.delete(name);
  }

  changed(change: Change): void {
    const { from, to, end } = change;
    if (to.line === from.line && end.line === from.line) return;
    this.#last.next = { change };
    this.#last = this.#last.next;
  }
}
