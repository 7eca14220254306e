import type { Transaction } from '../domain/transaction.ts';
import { withBlankNumbers } from '../merchants/descriptor.ts';
import { firstWord } from '../merchants/find-prefixes.ts';
import type { Merchant } from '../merchants/merchant.ts';
import { TextCache, UNKNOWN } from './text-cache.ts';

/** The cache takes 3 MB, which costs a short statement more time than it saves. */
const UNCACHED_ROWS = 256;

/** Rows that agree in this have the same merchant. */
const textOf = ({ description, counterparty, memo }: Transaction): string =>
  withBlankNumbers(counterparty === null && memo === null ? description : `${description}\0${counterparty}\0${memo}`);

/** The merchants of one file, numbered in the order in which they first appear. */
export class MerchantTable {
  readonly merchants: Merchant[] = [];
  readonly numbers = new Map<string, number>();
  /** The words that the file's descriptions start with. */
  readonly firstWords = new Set<string>();
  readonly #identify: (row: Transaction) => Merchant;
  #byText: TextCache | undefined;
  #rows = 0;

  constructor(identify: (row: Transaction) => Merchant) {
    this.#identify = identify;
  }

  /** Maps each row and its merchant's number. A merchant reflects no later row than the one that is being mapped. */
  map<T>(rows: readonly Transaction[], use: (row: Transaction, merchant: Merchant, number: number) => T): T[] {
    const cache = (this.#rows += rows.length) > UNCACHED_ROWS ? (this.#byText ??= new TextCache()) : undefined;
    const texts = cache ? rows.map(textOf) : [];
    const known = cache?.getAll(texts);
    return rows.map((row, at) => {
      let number = known?.[at] ?? UNKNOWN;
      if (number === UNKNOWN) number = cache?.obtain(texts[at] ?? '', () => this.#add(row)) ?? this.#add(row);
      return use(row, this.merchants[number] as Merchant, number);
    });
  }

  #add(row: Transaction): number {
    const { key, name, personal } = this.#identify(row);
    this.firstWords.add(firstWord(row.description));
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.merchants.length));
    (this.merchants[number] ??= { key, name, personal }).personal ||= personal;
    return number;
  }
}
