const SLOTS = 1 << 18;
/** A text may stand in any of this many slots in a row, which share a cache line. */
const WAYS = 4;
/** So many texts are kept from their first sight. A long history has about as many that recur. */
const FREELY_ADMITTED = 100_000;
/** The most room for all the texts, in UTF-16 units. */
const CAPACITY = 1 << 22;
const LONGEST_TEXT = 1000;
/** An entry is the text's length, the two halves of its value, then the text. */
const HEADER = 3;

export const UNKNOWN = -1;

/** FNV-1a, and never zero, which marks a free slot. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) | (1 << 30);
}

/**
 * Remembers a number for each text that recurs, in a fixed amount of memory outside the heap. Once it is well filled, a
 * text is admitted only the second time it is seen, so the many with a reference in them do not push others out.
 */
export class TextCache {
  /** Pairs of a hash and the position of its entry. */
  readonly #slots = new Int32Array(2 * SLOTS);
  readonly #seen = new Int32Array(SLOTS);
  #entries = new Uint16Array(CAPACITY >> 6);
  /** Position 0 stands for no entry. */
  #used = 1;
  #admitted = 0;

  /**
   * The number of each text, or `UNKNOWN`. A look-up mostly waits for memory, so each step is a short loop over all the
   * texts, in which the processor can wait for many at once.
   */
  getAll(texts: readonly string[]): number[] {
    const positions = texts.map(hashOf).map((hash) => this.#positionOf(hash));
    const lengths = positions.map((position) => this.#entries[position]);
    return texts.map((text, at) => (lengths[at] === text.length ? this.#valueAt(positions[at] ?? 0, text) : UNKNOWN));
  }

  obtain(text: string, make: () => number): number {
    const hash = hashOf(text);
    const known = this.#valueAt(this.#positionOf(hash), text);
    if (known !== UNKNOWN) return known;
    const value = make();
    const home = hash & (SLOTS - 1);
    if (this.#admitted < FREELY_ADMITTED || this.#seen[home] === hash) this.#admit(hash, text, value);
    else this.#seen[home] = hash;
    return value;
  }

  /** The slot that has the hash, or else a free one, or else the one to replace. */
  #slotOf(hash: number): number {
    for (let way = 0; way < WAYS; way++) {
      const slot = 2 * ((hash ^ way) & (SLOTS - 1));
      if (this.#slots[slot] === hash || this.#slots[slot] === 0) return slot;
    }
    return 2 * (hash & (SLOTS - 1));
  }

  #positionOf(hash: number): number {
    const slot = this.#slotOf(hash);
    return this.#slots[slot] === hash ? (this.#slots[slot + 1] ?? 0) : 0;
  }

  #valueAt(position: number, text: string): number {
    const entries = this.#entries;
    if (position === 0 || entries[position] !== text.length) return UNKNOWN;
    for (let at = 0; at < text.length; at++)
      if (entries[position + HEADER + at] !== text.charCodeAt(at)) return UNKNOWN;
    return ((entries[position + 1] ?? 0) << 16) | (entries[position + 2] ?? 0);
  }

  #admit(hash: number, text: string, value: number): void {
    if (text.length > LONGEST_TEXT) return;
    if (this.#used + HEADER + text.length > this.#entries.length) this.#makeRoom();
    const slot = this.#slotOf(hash);
    this.#slots[slot] = hash;
    this.#slots[slot + 1] = this.#used;
    this.#admitted++;
    const entries = this.#entries;
    entries[this.#used++] = text.length;
    entries[this.#used++] = value >>> 16;
    entries[this.#used++] = value;
    for (let at = 0; at < text.length; at++) entries[this.#used++] = text.charCodeAt(at);
  }

  /** A full cache starts again, since a long history's merchants change over the years. */
  #makeRoom(): void {
    const old = this.#entries;
    if (old.length < CAPACITY) return (this.#entries = new Uint16Array(8 * old.length)).set(old);
    this.#slots.fill(0);
    this.#used = 1;
    this.#admitted = 0;
  }
}
