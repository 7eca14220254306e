import type { Transaction } from '../domain/transaction.ts';
import { behaviourOf, type Behaviour } from './behaviour.ts';
import { NO_PAYMENT, PaymentLog } from './payment-log.ts';

/** Rows of a group that differ only in their numbers, and the first of them. */
export interface Wording {
  row: Transaction;
  count: number;
}

/** Enough for two years of rent, and few enough that memory grows with the merchants and not with the rows. */
export const MOST_PAYMENTS = 24;
const MOST_WORDINGS = 4;

const withoutNumbers = (text: string | null): string | undefined => text?.replace(/[A-Z]*\d\w*/g, '');
const sameWords = (a: string | null, b: string | null): boolean => a === b || withoutNumbers(a) === withoutNumbers(b);

const sameWording = (a: Transaction, b: Transaction, remarks: boolean): boolean =>
  a.mcc === b.mcc &&
  a.bank_type === b.bank_type &&
  a.bank_category === b.bank_category &&
  (!remarks || sameWords(a.description, b.description)) &&
  sameWords(a.memo, b.memo);

const hasOnlyDescription = ({ mcc, bank_type, bank_category, memo }: Transaction): boolean =>
  mcc === null && bank_type === null && bank_category === null && memo === null;

/** What is kept of a group's rows in order to decide it. */
export class GroupSample {
  readonly #first: Transaction;
  readonly #currency: string | null;
  /** The first wording is that of every row with only a description, which `add` can tell without looking at it. */
  readonly #plain: boolean;
  readonly #remarks: boolean;
  #log: PaymentLog | undefined;
  #others: Wording[] | undefined;
  #lastPayment = NO_PAYMENT;
  #likeFirst = 1;
  #count = 1;

  /** `remarks` says that descriptions hold the sender's words, as a transfer's do. A shop's differ only by branch. */
  constructor(first: Transaction, remarks = false, log?: PaymentLog) {
    this.#first = first;
    this.#currency = first.currency;
    this.#plain = !remarks && hasOnlyDescription(first);
    this.#remarks = remarks;
    this.#log = log;
  }

  get wordings(): [Wording, ...Wording[]] {
    return [{ row: this.#first, count: this.#likeFirst }, ...(this.#others ?? [])];
  }

  add(row: Transaction): void {
    if (this.count(row)) this.keep(row);
  }

  /** The first half of `add`: counts the row, and says whether it is to be kept. */
  count(row: Transaction): boolean {
    return row.currency === this.#currency && ++this.#count <= MOST_PAYMENTS;
  }

  keep(row: Transaction): void {
    this.#lastPayment = (this.#log ??= new PaymentLog()).add(this.#lastPayment, row);
    if ((this.#plain && hasOnlyDescription(row)) || sameWording(this.#first, row, this.#remarks))
      return void this.#likeFirst++;
    const others = (this.#others ??= []);
    const known = others.find((wording) => sameWording(wording.row, row, this.#remarks));
    if (known) known.count++;
    else if (others.length < MOST_WORDINGS - 1) others.push({ row, count: 1 });
  }

  /** Of the rows in the first row's currency. */
  behaviour(): Behaviour {
    return behaviourOf([this.#first, ...(this.#log?.read(this.#lastPayment) ?? [])], this.#count);
  }
}
