/** Something to draw: a string as it is, a function's result, or one of several. */
export type Choice = string | (() => string) | readonly Choice[];

/** A seeded source of choices. */
export class Random {
  constructor(private state: number) {}

  /** A whole number from 0 up to `limit`. */
  below(limit: number): number {
    this.state = this.state + 0x9e3779b9 | 0;
    let mixed = Math.imul(this.state ^ this.state >>> 16, 0x21f0aaad);
    mixed = Math.imul(mixed ^ mixed >>> 15, 0x735a2d97);
    return ((mixed ^ mixed >>> 15) >>> 0) % limit;
  }

  /** Draws each choice, and joins the results. */
  draw(...choices: Choice[]): string {
    return choices.map((choice) => {
      if (typeof choice === "string") return choice;
      return typeof choice === "function" ? choice() : this.draw(choice[this.below(choice.length)]);
    }).join("");
  }

  /** Draws a choice from `least` to `most` times. */
  several(least: number, most: number, choice: Choice): string[] {
    return Array.from({ length: least + this.below(most - least + 1) }, () => this.draw(choice));
  }
}

/** The choices that spaces part in a string. */
export const any = (choices: string): string[] => choices.trim().split(/\s+/);
