import { createReadStream } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { filesOfArchive } from '../lib/app/upload/archive.ts';
import type { Limits } from '../lib/import/limits.ts';
import type { ImportRequest } from '../lib/app/upload/import-file.ts';
import { whyNoStatement } from '../lib/app/upload/recognise.ts';
import type { Workspace } from '../lib/app/workspace.ts';
import { InputRefusedError } from '../lib/domain/errors.ts';
import type { Source } from '../lib/import/source.ts';
import { isUserFile } from '../lib/store/keys.ts';
import { fileName, isFolder, onUserPath, statReadable, STDIN } from './files.ts';
import { accountOf, overridesOf, type Flags } from './flags.ts';
import { note } from './terminal.ts';

export interface FoundFile {
  path: string;
  /** For a file that was found in a folder, the folders between that one and it. */
  folders?: string[];
  /** For a file in an archive, its bytes. */
  content?: Source;
}

async function* walk(path: string, folders: string[], seen: Set<string>): AsyncIterable<FoundFile> {
  const real = await realpath(path);
  if (seen.has(real)) return;
  seen.add(real);
  for (const name of (await onUserPath(path, 'read', () => readdir(path))).sort()) {
    if (name.startsWith('.') || name === 'node_modules' || !isUserFile(name)) continue;
    const child = join(path, name);
    // A link may lead nowhere.
    const stats = await stat(child).catch(() => undefined);
    if (stats?.isDirectory()) yield* walk(child, [...folders, name], seen);
    else if (stats?.isFile()) yield { path: child, folders };
  }
}

/** The files that the paths stand for, without hidden ones and the store's own. A wrong path is found before any work. */
async function findFiles(paths: readonly string[], storeLocation: string): Promise<FoundFile[]> {
  const seen = new Set([await realpath(storeLocation).catch(() => storeLocation)]);
  const found: FoundFile[] = [];
  for (const path of paths) {
    if (!(await isFolder(path))) found.push({ path });
    else for await (const file of walk(path, [], seen)) found.push(file);
  }
  return found;
}

async function fileSource(path: string): Promise<Source> {
  return { name: path, size: (await statReadable(path)).size, open: () => createReadStream(path) };
}

/** An archive of several files counts as a folder. */
async function* unpacked(files: readonly FoundFile[], limits: Limits): AsyncIterable<FoundFile> {
  for (const file of files) {
    // A pipe can be read only once.
    const regular = file.path !== STDIN && (await stat(file.path)).isFile();
    const members = regular && (await filesOfArchive(await fileSource(file.path), limits));
    if (!members) yield file;
    const above = [...(file.folders ?? []), parse(file.path).name];
    for (const content of members || [])
      yield { path: content.name, folders: [...above, ...content.path.slice(0, -1)], content };
  }
}

export const requestFor = ({ path, folders }: FoundFile, flags: Flags): ImportRequest => ({
  account: accountOf(flags),
  folders,
  file: fileName(path),
  overrides: overridesOf(flags),
  replace: flags.replace,
});

/** The files to import. Those in a folder that are no statements are named and left out, and never reach the store. */
export async function findStatements(
  workspace: Workspace,
  paths: readonly string[],
  flags: Flags,
): Promise<FoundFile[]> {
  const statements: FoundFile[] = [];
  const found = await findFiles(paths, workspace.services.store.locate(''));
  for await (const file of unpacked(found, workspace.config.limits)) {
    const why =
      file.folders &&
      (await whyNoStatement(workspace, file.content ?? (await fileSource(file.path)), requestFor(file, flags)));
    if (why) note(`Skipped ${why.replace(/\. .*/s, '.')}`);
    else statements.push(file);
  }
  if (statements.length > 0) return statements;
  throw new InputRefusedError(
    'empty',
    `There is no statement in ${paths.join(', ')}. Download some from your bank first.`,
  );
}
