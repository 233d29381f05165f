export const EXIT = { ok: 0, failed: 1, refused: 2, fault: 3 } as const;

/** Something that the user can put right. It is printed as one line, without a stack. */
export class UserError extends Error {}

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
};

export function fileError(action: string, error: unknown): UserError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new UserError(`cannot ${action}: ${FILE_PROBLEMS[code] ?? message}.`);
}

/** Runs a library function, which throws a TypeError for a bad value. */
export function blamingUser<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof TypeError ? new UserError(error.message.replace(/^cacheguardian: /, '')) : error;
  }
}
