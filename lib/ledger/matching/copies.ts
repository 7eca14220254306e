import { isUnposted } from '../accounts/balances.ts';
import {
  between,
  byDay,
  copyDecision,
  type LedgerEntry,
  type ResolvedAccount,
  type AccountStatement,
} from '../entry.ts';
import type { LedgerRow } from '../ledger.ts';
import { matchDuplicates } from './duplicates.ts';
import { candidate, type Match, Matcher, USERS_WORD } from './matcher.ts';
import { DAYS_TO_POST } from './pending.ts';

export type Pair = readonly [LedgerEntry, LedgerEntry];

const authority = ({ source }: LedgerRow): number => (source === 'correction' ? 2 : source === 'pending' ? 0 : 1);

/** The export that was made first comes first. Of two that end on one day, that is the one with pending rows. */
export const byAge = (a: AccountStatement, b: AccountStatement): number =>
  a.last - b.last || Number(b.entries.some(isUnposted)) - Number(a.entries.some(isUnposted)) || a.first - b.first;

/** Counts each row once, however many exports hold it. */
export class Copies {
  /** Rows that were kept although another export may hold them under another date. */
  readonly suspects: Match[] = [];
  /** Each row that is left out, with the evidence. The match's other row may have been left out in its turn. */
  readonly dropped = new Map<LedgerEntry, Match>();
  readonly #apart: readonly Pair[];
  readonly #order: ReadonlyMap<AccountStatement, number>;

  /** Of two copies, that of the statement listed first is kept. `apart` are rows that the user says are two payments. */
  constructor(statements: readonly AccountStatement[], apart: readonly Pair[]) {
    this.#order = new Map(statements.map((statement, at) => [statement, at]));
    this.#apart = apart;
  }

  /** The row that stands for this one in the ledger. */
  keptFor(entry: LedgerEntry): LedgerEntry {
    const match = this.dropped.get(entry);
    return match ? this.keptFor(match.a === entry ? match.b : match.a) : entry;
  }

  findIn({ statements }: ResolvedAccount): void {
    const isPair = ([x, y]: Pair, a: LedgerEntry, b: LedgerEntry): boolean =>
      this.keptFor(x) === a && this.keptFor(y) === b;
    const forbids = (a: LedgerEntry, b: LedgerEntry): boolean =>
      this.#apart.some((pair) => isPair(pair, a, b) || isPair(pair, b, a));

    const ordered = statements.toSorted(byAge);
    ordered.forEach((statement, at) => {
      const from = statement.first - DAYS_TO_POST;
      const earlier = ordered
        .slice(0, at)
        .flatMap(({ entries, last }) => (last < from ? [] : between(entries, from, last)))
        .filter((entry) => !this.dropped.has(entry))
        .sort(byDay);
      const reach = earlier.at(-1)?.day;
      if (reach === undefined) return;
      const matcher = new Matcher(forbids);
      const suspects = matchDuplicates(earlier, between(statement.entries, from, reach + DAYS_TO_POST), matcher);
      this.suspects.push(...suspects.slice(0, 1000));
      for (const match of matcher.matches) this.#drop(this.#isFirstKept(match) ? match.b : match.a, match);
    });
  }

  /** The user says that the first row repeats the second. */
  declare([repeat, original]: Pair): void {
    const [a, b] = [this.keptFor(repeat), this.keptFor(original)];
    if (a !== b) this.#drop(a, candidate('duplicate', a, b, [USERS_WORD]));
  }

  #isFirstKept({ relation, a, b }: Match): boolean {
    if (relation === 'posted' || isUnposted(a) !== isUnposted(b)) return relation !== 'posted' && isUnposted(b);
    return (this.#order.get(a.statement) ?? 0) < (this.#order.get(b.statement) ?? 0);
  }

  #drop(repeat: LedgerEntry, match: Match): void {
    const kept = match.a === repeat ? match.b : match.a;
    this.dropped.set(repeat, match);
    if (authority(repeat.row) > authority(kept.row)) copyDecision(repeat.row, kept.row);
    kept.row.currency ??= repeat.row.currency;
    kept.row.bank_id ??= repeat.row.bank_id;
    const { bank_type, bank_category, other_account } = repeat.details ?? {};
    if (bank_type ?? bank_category ?? other_account)
      kept.details = { bank_type, bank_category, other_account, row: 0, ...kept.details };
  }
}
