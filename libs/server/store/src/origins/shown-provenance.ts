import { win32 } from 'node:path';

// Revisions keep the whole path and the login name for the operator. The desk is told neither.

const IMPORT = 'import:';
const COMMAND_LINE = 'cli';

/** A file's name without its folders. Windows' rules read both kinds of separator, and a backup may come from either system. */
export const shownFileName = (path: string): string => win32.basename(path);

export function shownSource(source: string): string {
  return source.startsWith(IMPORT) ? IMPORT + shownFileName(source.slice(IMPORT.length)) : source;
}

export function shownAuthor(author: string): string {
  return author.startsWith(`${COMMAND_LINE}:`) ? COMMAND_LINE : author;
}
