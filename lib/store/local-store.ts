import { randomUUID } from 'node:crypto';
import type { BigIntStats } from 'node:fs';
import {
  mkdir,
  open,
  readdir,
  rename,
  rm,
  rmdir,
  stat,
  writeFile,
  type FileHandle,
  type FileReadResult,
} from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as z from 'zod';
import { ConflictError, SpendsortError, StoreError } from '../domain/errors.ts';
import type { Body, ObjectInfo, PutOptions, Store, StoredObject } from './store.ts';

/** Marks half-written files and locks, which are not objects. */
const WORKING = '.spendsort-';
/** A lock is held for one stat and one rename; one older than this was left by a killed process. */
const STALE_LOCK_MS = 5000;
const ABANDONED_MS = 86_400_000;
const CHUNK_BYTES = 1 << 16;

const codeOf = (error: unknown): string | undefined => z.object({ code: z.string() }).safeParse(error).data?.code;

async function unlessMissing<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

const infoOf = (key: string, stats: BigIntStats): ObjectInfo => ({
  key,
  etag: `${stats.ino.toString(36)}-${stats.mtimeNs.toString(36)}-${stats.size.toString(36)}`,
  size: Number(stats.size),
  modified: Number(stats.mtimeMs),
});

/** Reads each chunk while the one before is in use. */
async function* contentOf(file: FileHandle, reuse: boolean): AsyncIterable<Uint8Array> {
  const shared = reuse ? [0, 1].map(() => Buffer.allocUnsafe(8 * CHUNK_BYTES)) : [];
  const read = (turn: number): Promise<FileReadResult<Buffer>> => {
    const reading = file.read(shared[turn % 2] ?? Buffer.allocUnsafe(CHUNK_BYTES));
    // A failure is thrown when the chunk is asked for.
    reading.catch(() => undefined);
    return reading;
  };
  try {
    for (let turn = 1, next = read(0); ; turn++) {
      const { buffer, bytesRead } = await next;
      if (bytesRead === 0) return;
      next = read(turn);
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

/**
 * Creating a folder is atomic on every file system, so it serves as a lock between processes. proper-lockfile locks
 * in the same way, but importing it patches `fs.close` and installs signal handlers in the program that uses this
 * library, and it never takes over a lock dated in the future, which a clock set back leaves behind.
 */
async function withLock(path: string, work: () => Promise<void>): Promise<void> {
  const lock = join(dirname(path), `${WORKING}lock-${basename(path).slice(-200)}`);
  for (;;) {
    try {
      await mkdir(lock);
      break;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      const held = await unlessMissing(stat(lock));
      if (held && Math.abs(Date.now() - held.mtimeMs) > STALE_LOCK_MS) await unlessMissing(rmdir(lock));
      else await sleep(2);
    }
  }
  try {
    await work();
  } finally {
    await unlessMissing(rmdir(lock));
  }
}

/** A killed process leaves its half-written file behind. A store that is read-only keeps it. */
async function removeIfAbandoned(path: string): Promise<void> {
  const stats = await unlessMissing(stat(path));
  if (stats && Date.now() - stats.mtimeMs > ABANDONED_MS) await rm(path, { force: true }).catch(() => undefined);
}

/** A folder with the same keys as a bucket. Its files are readable by their owner alone. */
export class LocalStore implements Store {
  readonly #root: string;

  constructor(folder: string) {
    this.#root = resolve(folder);
  }

  locate(key: string): string {
    const parts = key.split('/');
    if (key.split(/[/\\]/).some((part) => part === '..' || part === '.')) {
      throw new StoreError(key, `The key ${JSON.stringify(key)} would leave the store's folder.`);
    }
    return join(this.#root, ...parts);
  }

  head(key: string): Promise<ObjectInfo | undefined> {
    return this.#guard(key, 'read', async () => {
      const stats = await unlessMissing(stat(this.locate(key), { bigint: true }));
      return stats?.isFile() ? infoOf(key, stats) : undefined;
    });
  }

  get(key: string, { reuse = false } = {}): Promise<StoredObject | undefined> {
    return this.#guard(key, 'read', async () => {
      const file = await unlessMissing(open(this.locate(key)));
      if (!file) return undefined;
      const stats = await file.stat({ bigint: true });
      if (stats.isFile()) return { ...infoOf(key, stats), body: contentOf(file, reuse) };
      await file.close();
      return undefined;
    });
  }

  put(key: string, body: Body, { expect }: PutOptions = {}): Promise<string> {
    return this.#guard(key, 'write', async () => {
      const path = this.locate(key);
      const draft = join(dirname(path), `${WORKING}${randomUUID()}`);
      await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      try {
        await writeFile(draft, body, { mode: 0o600 });
        const { etag } = infoOf(key, await stat(draft, { bigint: true }));
        if (expect === undefined) await rename(draft, path);
        else {
          await withLock(path, async () => {
            if (((await this.head(key))?.etag ?? null) !== expect) throw new ConflictError(key);
            await rename(draft, path);
          });
        }
        return etag;
      } catch (error) {
        await rm(draft, { force: true });
        throw error;
      }
    });
  }

  delete(key: string): Promise<void> {
    return this.#guard(key, 'delete', () => rm(this.locate(key), { force: true }));
  }

  async *list(prefix: string): AsyncIterable<ObjectInfo> {
    const entries = await this.#guard(prefix, 'list', () =>
      unlessMissing(readdir(this.locate(prefix), { withFileTypes: true })),
    );
    for (const entry of entries ?? []) {
      if (entry.name.startsWith(WORKING)) await removeIfAbandoned(this.locate(prefix + entry.name));
      else if (entry.isDirectory()) yield* this.list(`${prefix}${entry.name}/`);
      else {
        const info = await this.head(prefix + entry.name);
        if (info) yield info;
      }
    }
  }

  async #guard<T>(key: string, verb: string, work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (cause) {
      const code = codeOf(cause);
      if (cause instanceof SpendsortError || code === undefined) throw cause;
      const cure = 'Check that the store is a folder you can write to, with free space.';
      throw new StoreError(key, `Cannot ${verb} ${this.locate(key)} (${code}). ${cure}`, { cause });
    }
  }
}
