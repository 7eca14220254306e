import type { Payment } from './behaviour.ts';

const BLOCK_BYTES = 1 << 16;
/** A list's payments stand together in segments, since reading one costs little more than reading a byte of it. */
const SEGMENT_BYTES = 128;
const DATE_LENGTH = 'YYYY-MM-DD'.length;
/** A segment starts with the end of the one before. */
const LINK_BYTES = 4;
const SPACE = 0x20;

export const NO_PAYMENT = 0xffffffff;

/**
 * The sampled dates and amounts of all a file's groups, as linked lists in a few buffers. As objects they would be most
 * of the heap of a large file, and most of its garbage collector's work.
 */
export class PaymentLog {
  readonly #blocks: Buffer[] = [];
  #size = 0;

  /** Adds a payment to the list that ends at `last`, and returns the list's new end. */
  add(last: number, { date, amount }: Payment): number {
    const length = DATE_LENGTH + amount.length + 1;
    const fits = last !== NO_PAYMENT && (last % SEGMENT_BYTES) + length < SEGMENT_BYTES;
    const position = fits ? last + 1 : this.#newSegment(last);
    const block = this.#blockOf(position);
    let at = position % BLOCK_BYTES;
    // Both texts are ASCII, and too short for `Buffer.write` to pay.
    for (let from = 0; from < DATE_LENGTH; from++) block[at++] = date.charCodeAt(from);
    for (let from = 0; from < amount.length; from++) block[at++] = amount.charCodeAt(from);
    block[at] = SPACE;
    return position + length - 1;
  }

  /** The list that ends at `last`, oldest first. */
  read(last: number): Payment[] {
    let text = '';
    while (last !== NO_PAYMENT) {
      const block = this.#blockOf(last);
      const end = last % BLOCK_BYTES;
      const start = end - (end % SEGMENT_BYTES);
      text = block.toString('latin1', start + LINK_BYTES, end + 1) + text;
      last = block.readUInt32LE(start);
    }
    const payments: Payment[] = [];
    for (let at = 0, end; (end = text.indexOf(' ', at)) >= 0; at = end + 1)
      payments.push({ date: text.slice(at, at + DATE_LENGTH), amount: text.slice(at + DATE_LENGTH, end) });
    return payments;
  }

  #blockOf(position: number): Buffer {
    return (this.#blocks[Math.floor(position / BLOCK_BYTES)] ??= Buffer.allocUnsafeSlow(BLOCK_BYTES));
  }

  #newSegment(before: number): number {
    const start = this.#size;
    this.#size += SEGMENT_BYTES;
    this.#blockOf(start).writeUInt32LE(before, start % BLOCK_BYTES);
    return start + LINK_BYTES;
  }
}
