import { createReadStream, type Stats } from 'node:fs';
import { access, constants, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { ConfigError } from '../lib/domain/errors.ts';
import type { Source } from '../lib/import/source.ts';
import { CHUNK_BYTES } from '../lib/store/scratch.ts';
import { takeSnapshot, type Snapshot } from '../lib/store/snapshot.ts';
import { tuneHeapFor } from './heap.ts';

export const STDIN = '-';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path.',
  ENOTDIR: 'there is no such file or folder. Check the path.',
  EACCES: 'permission is denied.',
  EISDIR: 'it is a folder. Name a file.',
};

/** Runs a file operation on a path that the user typed, and explains its failure. */
export async function onUserPath<T>(path: string, verb: 'read' | 'write', work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (!code) throw cause;
    throw new ConfigError(`Cannot ${verb} ${path}: ${CAUSES[code] ?? code}`, { cause });
  }
}

export const statReadable = (path: string): Promise<Stats> =>
  onUserPath(path, 'read', () => access(path, constants.R_OK).then(() => stat(path)));

export const isFolder = async (path: string): Promise<boolean> =>
  path !== STDIN && (await statReadable(path)).isDirectory();

/** Finds a wrong path before any of the files is worked on. */
export async function checkFiles(paths: readonly string[]): Promise<void> {
  for (const path of paths) if (await isFolder(path)) throw new ConfigError(`${path} is a folder. Name a file in it.`);
}

export const fileName = (path: string): string => (path === STDIN ? 'stdin' : basename(path));

/** Lends a private copy of a file, of standard input for `-`, or of `content` if given. */
export async function withFile<T>(
  path: string,
  maxBytes: number,
  use: (snapshot: Snapshot) => Promise<T>,
  content?: Source,
): Promise<T> {
  const body =
    content?.open() ?? (path === STDIN ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES }));
  const snapshot = await takeSnapshot(path === STDIN ? 'stdin' : path, body, maxBytes);
  try {
    await tuneHeapFor(snapshot.size);
    return await use(snapshot);
  } finally {
    await snapshot.close();
  }
}
