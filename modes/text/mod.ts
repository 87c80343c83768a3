// Functions of text, for every plugin. They know nothing of keys, modes or windows.
// Patterns are apart, in patterns/mod.ts, because a launch does without them.
export * from "./block.ts";
export * from "./brackets.ts";
export * from "./bytes.ts";
export * from "./case.ts";
export * from "./classes.ts";
export * from "./comments.ts";
export * from "./diff.ts";
export * from "./fill.ts";
export * from "./hidden.ts";
export * from "./indent.ts";
export * from "./join.ts";
export * from "./leaders.ts";
export * from "./markup.ts";
export * from "./numbers.ts";
export * from "./options.ts";
export * from "./paragraphs.ts";
export * from "./places.ts";
export * from "./plural.ts";
export * from "./repeat.ts";
export * from "./scan.ts";
export * from "./sentences.ts";
export * from "./time.ts";
export * from "./virtual.ts";
export * from "./walker.ts";
export * from "./words.ts";
export * from "./wrap.ts";
