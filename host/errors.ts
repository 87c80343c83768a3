import { messageOf } from "../core/failure.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ENOTDIR: "part of its path is not a folder",
  EISDIR: "it is a directory",
  ELOOP: "its symbolic links form a loop",
  ENOSPC: "no space left on the disk",
  EDQUOT: "the disk quota is used up",
  EROFS: "the file system is read-only",
  ENAMETOOLONG: "the name is too long",
};

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** Why a system call failed, in words that can follow "Cannot save notes.txt: ". */
export function causeOf(error: unknown): string {
  const known = CAUSES[codeOf(error) ?? ""], message = messageOf(error);
  if (known || !/\(os error \d+\)/.test(message)) return known ?? message;
  return message[0].toLowerCase() + message.slice(1).replace(/ \(os error.*/s, "");
}

/** The result, or `undefined` if it throws. For clean-up, and for things that may well not work. */
export function tried<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
