import { RowsDigest } from './cache/fingerprint.ts';
import { Direction, directionOf } from '../domain/money.ts';
import type { AccountKind, StatementInfo } from '../domain/statement.ts';
import type { Transaction } from '../domain/transaction.ts';
import { findPrefixes, SAMPLE_ROWS } from '../merchants/find-prefixes.ts';
import type { Merchant } from '../merchants/merchant.ts';
import type { Prefixes } from '../merchants/prefixes.ts';
import type { Labels } from '../labels/labels.ts';
import type { UploadCorrections } from '../labels/upload-corrections.ts';
import type { UploadIndex } from '../labels/upload-index.ts';
import { merchantKeys, type MerchantKeys } from '../merchants/merchant-keys.ts';
import { DEFAULT_ACCOUNT } from '../store/keys.ts';
import { GroupSample } from './group-sample.ts';
import { MerchantTable } from './merchant-table.ts';
import { PaymentLog } from './payment-log.ts';
import { RowIds } from './row-ids.ts';
import type { RuleMatcher } from './rules/rules.ts';
import type { Decision } from './decision.ts';

/** The rows of one merchant group that share a decision. */
export interface RowGroup {
  merchant: Merchant;
  /** Undefined until the provider has been heard. */
  decision: Decision | undefined;
}

/** A merchant group with rows that no correction, rule or history has settled. Its exemplar is the first such row. */
export interface OpenGroup extends RowGroup {
  exemplar: Transaction;
  absIndex: number;
  sample: GroupSample;
}

export interface PlacedRow {
  row: Transaction;
  id: string;
  account: string;
  /** A place in `Grouping.rowGroups`. */
  rowGroup: number;
}

/** The name under which a merchant key in one direction is planned and remembered. */
export const groupName = ({ exemplar, merchant }: OpenGroup): string =>
  `${directionOf(exemplar.amount)}:${merchant.key}`;

/** The number of a merchant group: a merchant's rows in one direction. */
const groupNumber = (merchant: number, direction: Direction): number => 2 * merchant + Number(direction === 'in');

export interface GroupingOptions {
  account: string;
  /** Its `account/file`, if the file is in the store. */
  upload?: string | undefined;
  labels: Labels;
  rules: RuleMatcher;
  /** Whether a dataset id will be needed. */
  digest: boolean;
}

/**
 * Takes one file's rows in order, settles those it can, and keeps one exemplar for each group of the rest. What every
 * row needs is in arrays, which stay in the processor's cache where the groups themselves would not.
 */
export class Grouping {
  readonly rowGroups: RowGroup[] = [];
  /** The size of each row group. */
  readonly rowCounts: number[] = [];
  readonly open: OpenGroup[] = [];
  readonly digest = new RowsDigest();
  groups = 0;
  dates: { first: string; last: string } | null = null;
  /** What the file says of its accounts. It is known only when the file has been read. */
  statements: readonly StatementInfo[] = [];

  readonly #options: GroupingOptions;
  readonly #ids = new RowIds();
  readonly #payments = new PaymentLog();
  readonly #table = new MerchantTable((row) => this.#options.labels.keyFunction.identify(row, this.#prefixes));
  /** For each merchant group, its open row group: null while all its rows were settled, undefined with no rows. */
  readonly #openOf: (number | null | undefined)[] = [];
  /** For each row group that is open, its sample. */
  readonly #samples: (GroupSample | undefined)[] = [];
  readonly #settled = new Map<string, number>();
  #rows = 0;
  #held: readonly Transaction[] = [];
  #prefixes: Prefixes | undefined;
  #corrections: UploadCorrections | undefined;

  constructor(options: GroupingOptions) {
    this.#options = options;
  }

  /** The first rows are held back until there are enough to show the bank's wording, or the file ends. */
  place(batch: readonly Transaction[], last = false): PlacedRow[] {
    if (this.#prefixes) return this.#place(batch);
    const held = (this.#held = this.#held.concat(batch));
    if (!last && held.length < SAMPLE_ROWS) return [];
    this.#prefixes = new Set([...this.prefixes, ...findPrefixes(held)]);
    this.#held = [];
    return this.#place(held);
  }

  /** Those remembered for the account, and those that this file shows. */
  get prefixes(): Prefixes {
    return this.#prefixes ?? this.#options.labels.prefixesOf(this.#options.account);
  }

  get corrections(): UploadCorrections {
    const { labels, account, upload } = this.#options;
    return (this.#corrections ??= labels.correctionsFor(account, this.prefixes, upload));
  }

  /** The keys that this file's rows get. */
  get keys(): MerchantKeys {
    return merchantKeys(this.#options.labels.keyFunction, this.prefixes);
  }

  accountKindOf({ account }: Transaction): AccountKind | undefined {
    return this.statements.find((statement) => statement.account === account)?.kind;
  }

  /** Whether money also went the other way between the holder and this merchant. */
  isTwoWay({ key }: Merchant): boolean {
    const number = this.#table.numbers.get(key) ?? -1;
    return Direction.options.every((direction) => this.#openOf[groupNumber(number, direction)] !== undefined);
  }

  index(): UploadIndex {
    return {
      account: this.#options.account,
      merchants: [...this.#table.numbers.keys()],
      dates: this.dates,
      corrected: [...this.corrections.applied],
      prefixes: [...this.prefixes],
      first_words: [...this.#table.firstWords],
    };
  }

  #place(batch: readonly Transaction[]): PlacedRow[] {
    if (this.#options.digest) this.digest.add(batch);
    const joining: PlacedRow[] = [];
    const placed = this.#table.map(batch, (row, merchant, number) => {
      const account = this.#accountOf(row);
      const id = this.#ids.next(row, account);
      const group = groupNumber(number, directionOf(row.amount));
      if (this.#openOf[group] === undefined) {
        this.groups++;
        this.#openOf[group] = null;
      }
      const decision = this.#settle(row, merchant, id, account);
      const open = decision ? null : this.#openOf[group];
      const rowGroup = decision
        ? this.#joinSettled(group, merchant, decision)
        : (open ?? this.#startOpen(group, merchant, row));
      this.rowCounts[rowGroup] = (this.rowCounts[rowGroup] ?? 0) + 1;
      this.#rows++;
      const dates = (this.dates ??= { first: row.date, last: row.date });
      if (row.date < dates.first) dates.first = row.date;
      else if (row.date > dates.last) dates.last = row.date;
      const one = { row, id, account, rowGroup };
      if (rowGroup === open) joining.push(one);
      return one;
    });
    // In a short loop, the processor waits for the memory of many samples at once.
    const kept = joining.filter(({ row, rowGroup }) => this.#samples[rowGroup]?.count(row));
    for (const { row, rowGroup } of kept) this.#samples[rowGroup]?.keep(row);
    return placed;
  }

  #accountOf(row: Transaction): string {
    const { account } = this.#options;
    if (!row.account || row.account === account) return account;
    return account === DEFAULT_ACCOUNT ? row.account : `${account}/${row.account}`;
  }

  /** What the user's corrections, rules and history say of a row. */
  #settle(row: Transaction, merchant: Merchant, id: string, account: string): Decision | undefined {
    const { labels, rules } = this.#options;
    const corrected = this.corrections.of(row, id, account, merchant);
    if (corrected) return { source: 'correction', score: 1, citations: [], ...corrected };
    const ruled = rules(row, account);
    if (ruled) return ruled;
    const learned = labels.history.match(row, merchant) ?? this.corrections.reaching(row, merchant);
    return learned && { source: 'history', citations: [], ...learned };
  }

  #startOpen(group: number, merchant: Merchant, row: Transaction): number {
    const sample = new GroupSample(row, merchant.personal, this.#payments);
    const opened = { merchant, decision: undefined, exemplar: row, absIndex: this.#rows, sample };
    this.open.push(opened);
    return (this.#openOf[group] = this.#addRowGroup(opened, sample));
  }

  #joinSettled(group: number, merchant: Merchant, decision: Decision): number {
    const name = `${group}\0${decision.source}\0${decision.category}\0${decision.score}\0${decision.rationale}`;
    let rowGroup = this.#settled.get(name);
    if (rowGroup === undefined) this.#settled.set(name, (rowGroup = this.#addRowGroup({ merchant, decision })));
    return rowGroup;
  }

  #addRowGroup(rowGroup: RowGroup, sample?: GroupSample): number {
    this.#samples.push(sample);
    return this.rowGroups.push(rowGroup) - 1;
  }
}
