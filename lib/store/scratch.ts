import { randomUUID } from 'node:crypto';
import { open, unlink, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MEMORY_BYTES = 1 << 20;
/** Each read or write is a round trip to another thread, which costs more than 64 KiB of copying. */
export const CHUNK_BYTES = 1 << 18;

/** Bytes held for the length of a run: in memory while they are few, then in a temporary file. */
export class Scratch {
  #held = Buffer.alloc(0);
  #file: FileHandle | undefined;
  #size = 0;

  get size(): number {
    return this.#size;
  }

  async append(bytes: Uint8Array): Promise<void> {
    this.#size += bytes.length;
    if (!this.#file) {
      this.#held = Buffer.concat([this.#held, bytes]);
      if (this.#size <= MEMORY_BYTES) return;
      const path = join(tmpdir(), `spendsort-${randomUUID()}`);
      this.#file = await open(path, 'ax+', 0o600);
      // The open handle keeps the data. With no name, bank records cannot outlive a killed process.
      await unlink(path);
      [bytes, this.#held] = [this.#held, Buffer.alloc(0)];
    }
    await this.#file.appendFile(bytes);
  }

  /** Fills `into` from a position, and returns the part of it that was filled. */
  async read(position: number, into: Buffer): Promise<Buffer> {
    if (!this.#file) return into.subarray(0, this.#held.copy(into, 0, position));
    const { bytesRead } = await this.#file.read(into, 0, into.length, position);
    return into.subarray(0, bytesRead);
  }

  async *chunks(): AsyncIterable<Uint8Array> {
    for (let position = 0; position < this.#size;) {
      const chunk = await this.read(position, Buffer.allocUnsafe(Math.min(CHUNK_BYTES, this.#size - position)));
      position += chunk.length;
      yield chunk;
    }
  }

  async close(): Promise<void> {
    await this.#file?.close();
  }
}
