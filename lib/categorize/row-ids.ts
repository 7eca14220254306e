import type { Transaction } from '../domain/transaction.ts';

/** The character code of one hex digit of a word. */
const hex = (word: number, shift: number): number => '0123456789abcdef'.charCodeAt((word >>> shift) & 15);

function avalanche(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

const COUNT_MASK = 0xffffff;

/** Counts one day's rows by their hash. A slot is two words: 40 bits of the hash, and a count in the other 24. */
class DayCounts {
  #table = new Int32Array(16);
  #used = 0;

  /** How many rows had this hash before. */
  add(hash: number, more: number): number {
    if (this.#used * 8 >= this.#table.length * 3) this.#grow();
    const at = this.#find(hash, more);
    const seen = (this.#table[at + 1] ?? 0) & COUNT_MASK;
    if (seen === 0) this.#used++;
    this.#table[at] = hash;
    this.#table[at + 1] = (more & ~COUNT_MASK) | (seen + 1);
    return seen;
  }

  #find(hash: number, more: number): number {
    const table = this.#table;
    const mask = table.length - 1;
    for (let at = (hash << 1) & mask; ; at = (at + 2) & mask) {
      const second = table[at + 1] ?? 0;
      if (second === 0 || (table[at] === hash && ((second ^ more) & ~COUNT_MASK) === 0)) return at;
    }
  }

  #grow(): void {
    const old = this.#table;
    this.#table = new Int32Array(old.length * 2);
    for (let from = 0; from < old.length; from += 2) {
      const hash = old[from] ?? 0;
      const second = old[from + 1] ?? 0;
      if (second === 0) continue;
      const to = this.#find(hash, second);
      this.#table[to] = hash;
      this.#table[to + 1] = second;
    }
  }
}

interface Start {
  account: string;
  date: string;
  day: DayCounts;
  a: number;
  b: number;
  c: number;
}

/**
 * Gives each row of one file an 80-bit id from its content and from how many identical rows came before it, so
 * overlapping exports agree and repeat purchases differ. Users' sheets and scripts hold these ids: keep the recipe.
 * It is a fast mixing hash, since SHA-256 for each row would cost as much as parsing it.
 */
export class RowIds {
  /** A table for each day stays in the processor's cache, where one for the file would not. */
  readonly #days = new Map<string, DayCounts>();
  #a = 0;
  #b = 0;
  #c = 0;
  /** The hash after the account and the date, which most rows share with the row before. */
  #start: Start | undefined;

  next(row: Transaction, account: string): string {
    let start = this.#start;
    if (start?.date !== row.date || start.account !== account) start = this.#start = this.#startOf(account, row.date);
    this.#a = start.a;
    this.#b = start.b;
    this.#c = start.c;
    this.#mix(row.amount);
    this.#mix(row.description);
    this.#mix(row.counterparty ?? '');
    this.#mix(row.bank_id ?? '');
    const a = avalanche(this.#a + avalanche(this.#c));
    const b = avalanche(this.#b + a);
    const occurrence = start.day.add(a, b);
    const x = avalanche(a + Math.imul(occurrence, 0x9e3779b1));
    const y = avalanche(b + x);
    const z = avalanche(this.#c + y);
    // One call makes one flat string; joining pieces would make ten.
    // prettier-ignore
    return String.fromCharCode(
      hex(x, 28), hex(x, 24), hex(x, 20), hex(x, 16), hex(x, 12), hex(x, 8), hex(x, 4), hex(x, 0),
      hex(y, 28), hex(y, 24), hex(y, 20), hex(y, 16), hex(y, 12), hex(y, 8), hex(y, 4), hex(y, 0),
      hex(z, 12), hex(z, 8), hex(z, 4), hex(z, 0),
    );
  }

  #startOf(account: string, date: string): Start {
    this.#a = 0x243f6a88;
    this.#b = 0x13198a2e;
    this.#c = 0x299f31d0;
    this.#mix(account);
    this.#mix(date);
    let day = this.#days.get(date);
    if (!day) this.#days.set(date, (day = new DayCounts()));
    return { account, date, day, a: this.#a, b: this.#b, c: this.#c };
  }

  /** Spacing and ASCII case are ignored: they differ between two downloads from one bank. */
  #mix(text: string): void {
    let a = this.#a;
    let b = this.#b;
    let c = this.#c;
    for (let at = 0; at <= text.length; at++) {
      let code = at < text.length ? text.charCodeAt(at) : 0x10000;
      if (code <= 0x20 || code === 0xa0) continue;
      if (code >= 0x61 && code <= 0x7a) code -= 0x20;
      a = Math.imul(a ^ code, 0xcc9e2d51);
      a = (a << 15) | (a >>> 17);
      b = Math.imul(b ^ code, 0x1b873593);
      b = (((b << 13) | (b >>> 19)) + a) | 0;
      c = Math.imul(c ^ code, 0x27d4eb2f);
      c = (((c << 17) | (c >>> 15)) + b) | 0;
    }
    this.#a = a;
    this.#b = b;
    this.#c = c;
  }
}
