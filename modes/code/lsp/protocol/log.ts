const MOST_LINES = 2000, LONGEST_LINE = 1000;

/** The latest of what a server has said, and of what has happened to it. */
export class Log {
  #lines: string[] = [];

  get lines(): string[] {
    return this.#lines.slice(-MOST_LINES);
  }

  add(text: string): void {
    for (const line of text.slice(0, MOST_LINES * 100).split(/\r?\n/, MOST_LINES)) {
      if (line.trim()) this.#lines.push(line.slice(0, LONGEST_LINE));
    }
    if (this.#lines.length > 2 * MOST_LINES) this.#lines = this.lines;
  }
}
