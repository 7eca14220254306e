import { directionOf } from '../domain/money.ts';
import type { Transaction } from '../domain/transaction.ts';
import { UNNAMED, type Merchant } from '../merchants/merchant.ts';
import type { Store } from '../store/store.ts';
import type { CorrectedByDirection } from './corrected-merchants.ts';
import { correctionKey, type KnownCorrection } from './corrections.ts';
import { evidenceName, updateEvidence, withRows, type MerchantEvidence, type MerchantRow } from './evidence.ts';
import type { HistoryMatch } from './history.ts';
import { BankRow, dateAndAmount, mayBeSameRow, rowFinder, type RowEvidence } from './row-evidence.ts';

/** A row in a merchant's evidence, with this file's rows that may be it. */
interface Sighting {
  merchant: MerchantEvidence;
  old: MerchantRow;
  rows: { row: BankRow; corrected: boolean }[];
}

/** Applies corrections to the rows of one file, which must come in order. */
export class UploadCorrections {
  /** The ids of the corrections of single rows that applied. */
  readonly applied = new Set<string>();
  readonly #merchants: CorrectedByDirection;
  readonly #none: boolean;
  /** For ids that no result had when they were corrected. */
  readonly #byId = new Map<string, KnownCorrection>();
  readonly #find: (row: BankRow) => (KnownCorrection & { row: RowEvidence })[];
  readonly #sightings = new Map<string, Sighting[]>();
  /** Rows of other dates are in no evidence, which is quicker to find out. */
  readonly #dates = new Set<string>();

  constructor(corrections: readonly KnownCorrection[], merchants: CorrectedByDirection) {
    this.#merchants = merchants;
    this.#none = corrections.length === 0;
    const usable = corrections.filter(({ category }) => category !== undefined);
    this.#find = rowFinder(usable.flatMap(({ row, ...rest }) => (row ? { ...rest, row } : [])));
    for (const correction of usable) {
      const { line, row, merchant } = correction;
      if (row) this.#dates.add(row.date);
      else if (line.id) this.#byId.set(line.id, correction);
      if (!merchant || line.merchant_key === UNNAMED) continue;
      for (const old of merchant.rows) {
        this.#dates.add(old.date);
        const others = this.#sightings.get(dateAndAmount(old)) ?? [];
        this.#sightings.set(dateAndAmount(old), [...others, { merchant, old, rows: [] }]);
      }
    }
  }

  /** A correction of the transaction outranks one of its merchant; among equals the latest counts. */
  of(
    row: Transaction,
    id: string,
    account: string,
    merchant: Merchant,
  ): { category: string; rationale: string } | undefined {
    if (this.#none) return undefined;
    const { key } = merchant;
    const { byKey } = this.#merchants[directionOf(row.amount)];
    const category = (byKey.get(correctionKey(key, row.description)) ?? (key === UNNAMED ? byKey.get(key) : undefined))
      ?.category;
    let own = this.#byId.size > 0 ? (this.#byId.get(`${id}-${row.currency}`) ?? this.#byId.get(id)) : undefined;
    if (this.#dates.has(row.date)) {
      const stated = { ...row, account };
      own = this.#find(stated).at(-1) ?? own;
      for (const { old, rows } of this.#sightings.get(dateAndAmount(row)) ?? [])
        if (mayBeSameRow(old, stated)) rows.push({ row: stated, corrected: category !== undefined });
    }
    if (own?.line.id && own.category) {
      this.applied.add(own.line.id);
      return { category: own.category, rationale: 'You corrected this transaction.' };
    }
    return category === undefined ? undefined : { category, rationale: 'You corrected this merchant.' };
  }

  /** For a row that nothing else of the user's decides: what corrections of closely similar merchants say. */
  reaching(row: Transaction, merchant: Merchant): HistoryMatch | undefined {
    return this.#none ? undefined : this.#merchants[directionOf(row.amount)].reaching(merchant.key);
  }

  /**
   * A changed reader can give a corrected merchant's row other text, and so another key. This adds the new text to the
   * evidence, which puts every upload with that key out of date. `upload` is this file's `account/file`.
   */
  async rememberRewording(store: Store, upload: string): Promise<void> {
    const added = new Map<string, MerchantRow[]>();
    for (const { merchant, old, rows } of [...this.#sightings.values()].flat()) {
      const [first] = rows;
      if (old.upload !== upload || !first || rows.some(({ corrected }) => corrected)) continue;
      if (!rows.every(({ row }) => mayBeSameRow(row, first.row))) continue;
      const name = evidenceName(merchant.merchant_key, merchant.origin);
      added.set(name, [...(added.get(name) ?? []), { ...BankRow.parse(first.row), upload }]);
    }
    if (added.size === 0) return;
    await updateEvidence(store, (known) => {
      const merchants = known.merchants.map((old) =>
        withRows(old, added.get(evidenceName(old.merchant_key, old.origin)) ?? []),
      );
      const grown = merchants.some(({ rows }, at) => rows.length !== known.merchants[at]?.rows.length);
      return grown ? { ...known, merchants } : undefined;
    });
  }
}
