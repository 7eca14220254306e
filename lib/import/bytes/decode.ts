import { isAscii, isUtf8 } from 'node:buffer';
import { howToSet, note, unsettled, type Reading } from '../reading.ts';
import type { Source } from '../source.ts';
import { quoted } from '../values/text.ts';
import { decoderFor, type Decode } from './decoder.ts';
import { inPieces, tooLargeToHold } from './stream.ts';

/** A file's text with every line end as `\n`. It can be opened more than once. */
export type TextSource = () => AsyncIterable<string>;

const EVIDENCE_BYTES = 1 << 16;
const CONTEXT_BYTES = 4096;
const UTF8_RUN =
  /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+|(?<stray>[\x80-\xff])/g;

/** The encoding that the first bytes prove: by a byte-order mark, or by the zero halves of UTF-16. */
export function markedEncoding(start: Buffer): string | null {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  if (start[0] === 0xef && start[1] === 0xbb && start[2] === 0xbf) return 'utf-8';
  const sample = start.subarray(0, 2048);
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 8 || Math.min(even, odd) * 8 >= Math.max(even, odd)) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The code page that an XML, HTML or OFX header names, if it says more than "ASCII" or "Unicode". */
function declaredEncoding(start: Buffer): string | null {
  const text = start.toString('latin1', 0, 2048);
  const name = /(?:<\?xml[^>]*encoding=|<meta[^>]*charset=|\bCHARSET:)\s*["']?([\w-]+)/i.exec(text)?.[1];
  return name && !/utf|ascii|unicode/i.test(name) && decoderFor(name) ? name : null;
}

/** How many bytes at the end may belong to a character that the next chunk completes. */
function unfinished(bytes: Buffer): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return back;
  }
  return 0;
}

function mostlyUtf8(bytes: Buffer): boolean {
  const complete = bytes.subarray(0, bytes.length - unfinished(bytes));
  if (isUtf8(complete)) return !isAscii(complete) || isUtf8(bytes);
  const text = complete.toString();
  const bad = text.split('\ufffd').length - 1;
  return text.replace(/[\0-\x7f\ufffd]/g, '').length >= 2 * bad;
}

/** UTF-8 in which a stray byte, left by an edit or a field cut short, is read as Windows-1252. */
function forgivingUtf8(reading: Reading): Decode {
  let held: Buffer = Buffer.alloc(0);
  return (chunk) => {
    const all = chunk ? Buffer.concat([held, chunk]) : held;
    const bytes = all.subarray(0, all.length - (chunk ? unfinished(all) : 0));
    held = all.subarray(bytes.length);
    if (isUtf8(bytes)) return bytes.toString();
    reading.warnings.add(`Some bytes are not UTF-8 and were read as windows-1252. ${howToSet('encoding')}`);
    const western = decoderFor('windows-1252');
    return bytes.toString('latin1').replace(UTF8_RUN, (run, stray?: string) => {
      const part = Buffer.from(run, 'latin1');
      return stray && western ? western(part) : part.toString();
    });
  };
}

/** Decides on the first bytes that are not ASCII, wherever in the file they come. */
async function encodingOf(bytes: Buffer, start: Buffer, reading: Reading): Promise<string> {
  const choose = (name: string, why: string): string => (note(reading, 'encoding', name, why), name);
  // Banks often declare a code page and write UTF-8, and legacy text is almost never valid UTF-8 by chance.
  if (mostlyUtf8(bytes)) return choose('utf-8', 'the bytes are UTF-8');
  const declared = declaredEncoding(start);
  if (declared) return choose(declared, 'the file declares it');
  const { name, why, sure } = (await import('./code-page.ts')).guessCodePage(bytes);
  if (!sure) reading.warnings.add(`The encoding was taken to be ${name}. If names look wrong: ${howToSet('encoding')}`);
  return choose(name, why);
}

export function textSource(source: Source, start: Buffer, reading: Reading): TextSource {
  const [marked, given] = [markedEncoding(start), reading.options.encoding];
  if (given && !decoderFor(given)) throw unsettled('encoding', `there is no encoding named ${quoted(given)}`);
  let encoding = marked ?? given;
  const why = marked ? 'the first bytes show it' : given ? 'you set it' : 'no byte needs more';
  note(reading, 'encoding', encoding ?? 'ascii', why);
  const decoder = (name: string): Decode =>
    (/^utf-?8$/i.test(name) ? null : decoderFor(name)) ?? forgivingUtf8(reading);

  async function* decoded(): AsyncGenerator<string> {
    let decode = encoding ? decoder(encoding) : null;
    let waiting: Uint8Array[] = [];
    let waitingBytes = 0;
    const settle = async (held: Buffer): Promise<Decode> =>
      decoder((encoding ??= await encodingOf(held, start, reading)));
    for await (const chunk of source.open()) {
      if (decode) yield decode(chunk);
      else {
        waiting.push(chunk);
        if ((waitingBytes += chunk.length) < EVIDENCE_BYTES) continue;
        const held = Buffer.concat(waiting);
        // The last bytes stay held, so that an accent among them is judged with what follows it.
        if (!isAscii(held.subarray(0, -CONTEXT_BYTES))) yield (decode = await settle(held))(held);
        else {
          const plain = held.subarray(0, -CONTEXT_BYTES);
          for (const piece of inPieces(plain)) yield piece.toString('latin1');
          waiting = [held.subarray(-CONTEXT_BYTES)];
          waitingBytes = CONTEXT_BYTES;
        }
      }
    }
    const held = Buffer.concat(waiting);
    if (!decode && isAscii(held)) yield held.toString('latin1');
    else if (!decode) yield (decode = await settle(held))(held);
    if (decode) yield decode();
  }

  return async function* () {
    let afterReturn = false;
    for await (const piece of decoded()) {
      if (piece === '') continue;
      const text: string = afterReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
      afterReturn = piece.endsWith('\r');
      // Byte-order marks also come in mid-file, where exports were joined; NUL and Ctrl-Z are padding.
      // eslint-disable-next-line no-control-regex
      yield text.replace(/\r\n?/g, '\n').replace(/[\0\x1a\ufeff]/g, '');
    }
  };
}

/** At least `length` characters, or all if there are fewer. */
export async function firstText(text: TextSource, length: number): Promise<string> {
  let all = '';
  for await (const piece of text()) if ((all += piece).length >= length) break;
  return all;
}

export async function wholeText(text: TextSource, { limits }: Reading): Promise<string> {
  const all = await firstText(text, limits.max_whole_bytes + 1);
  if (all.length > limits.max_whole_bytes) throw tooLargeToHold(limits);
  return all;
}
