import { InputError } from '../errors.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your quota on the disk is used up',
  EFBIG: 'the file would be larger than the system allows',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links go round in a circle',
};

/** A system error as bad input. Any other error is passed on as it is. */
export function fileError(verb: string, path: string, error: unknown, advice = ''): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  return syscall
    ? new InputError(`Cannot ${verb} ${path}: ${CAUSES[code ?? ''] ?? message}.${advice}`)
    : error;
}
