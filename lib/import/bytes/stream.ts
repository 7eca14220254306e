import { overLimit, type Limits } from '../limits.ts';
import { damaged } from '../reading.ts';
import type { Source } from '../source.ts';

// Small pieces die young. With larger ones, V8 may start to allocate rows in its old space, which costs time and memory.
const CHUNK = 1 << 14;

export function* inPieces({ buffer, byteOffset, length }: Uint8Array): Iterable<Buffer> {
  for (let at = 0; at < length; at += CHUNK) yield Buffer.from(buffer, byteOffset + at, Math.min(CHUNK, length - at));
}

/** The same bytes in pieces of 16 KiB at most, refused as soon as they pass the limit. */
export function limited(source: Source, limits: Limits): Source {
  const tooLarge = (): Error => overLimit(limits, 'max_bytes', 'the file is too large');
  if (source.size > limits.max_bytes) throw tooLarge();
  return {
    name: source.name,
    size: source.size,
    async *open() {
      let size = 0;
      for await (const chunk of source.open()) {
        if ((size += chunk.length) > limits.max_bytes) throw tooLarge();
        yield* inPieces(chunk);
      }
    },
  };
}

export function gunzipped(source: Source): Source {
  return {
    name: source.name,
    size: source.size,
    async *open() {
      const [{ pipeline }, { createGunzip }] = await Promise.all([import('node:stream'), import('node:zlib')]);
      try {
        // A failure at either end destroys the stream, and so is thrown by the iteration.
        yield* pipeline(source.open(), createGunzip(), () => {}) as AsyncIterable<Buffer>;
      } catch (error) {
        const isZlib = String((error as { code?: unknown }).code).startsWith('Z_');
        throw isZlib ? damaged('the gzip data is damaged or cut short') : error;
      }
    },
  };
}

/** Reads at least `size` bytes, or all if there are fewer. */
export async function head(source: Source, size: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of source.open()) {
    chunks.push(chunk);
    if ((length += chunk.length) >= size) break;
  }
  return Buffer.concat(chunks);
}

export const tooLargeToHold = (limits: Limits): Error =>
  overLimit(limits, 'max_whole_bytes', 'the file is too large for its format, which unlike CSV is read whole');

export async function whole(source: Source, limits: Limits): Promise<Buffer> {
  if (source.size > limits.max_whole_bytes) throw tooLargeToHold(limits);
  const bytes = await head(source, limits.max_whole_bytes + 1);
  if (bytes.length > limits.max_whole_bytes) throw tooLargeToHold(limits);
  return bytes;
}
