const THROWAWAY =
  /\/(?:\w+_EDITMSG|(?:MERGE|SQUASH)_MSG|EDIT_DESCRIPTION|git-rebase-todo|addp-hunk-edit\.diff)$/;

/** Whether a version control tool makes this file anew each time, under the same name. */
export const isThrowaway = (path: string): boolean => THROWAWAY.test(path);
