import { fromUnits, toUnits } from '../../domain/money.ts';
import type { Balance } from '../../domain/statement.ts';
import { between, dateOf, dayOf, type LedgerEntry, type AccountStatement } from '../entry.ts';
import { commonest, remembered } from '../grouping.ts';

/** A statement's balance before its first row and after its last, each at the end of a day. */
export interface Balances {
  currency: string | null;
  opening: Balance;
  closing: Balance;
  /** Both ends are the bank's. Otherwise one is worked out from the other, which may be of a later moment. */
  isExact: boolean;
}

const sumOf = (entries: readonly LedgerEntry[]): bigint =>
  entries.reduce((sum, { row }) => sum + toUnits(row.amount), 0n);

/**
 * Files list a day's rows in either order. The day's first row is the one whose balance before it is no other row's
 * balance after, and the other way round for the last. A day that ends where it began has no such row.
 */
function endsOfDay(day: readonly LedgerEntry[]): { before: bigint; after: bigint } | undefined {
  const surplus = new Map<bigint, number>();
  for (const { row, details } of day) {
    if (details?.balance === undefined) return undefined;
    const after = toUnits(details.balance);
    const before = after - toUnits(row.amount);
    surplus.set(after, (surplus.get(after) ?? 0) + 1).set(before, (surplus.get(before) ?? 0) - 1);
  }
  const [first, last, ...more] = [...surplus].filter(([, count]) => count !== 0).sort(([, a], [, b]) => a - b);
  return first && last && more.length === 0 ? { before: first[0], after: last[0] } : undefined;
}

/** The balance before all the rows, from the first day that shows one, or after them, from the last. */
function runningBalance(entries: readonly LedgerEntry[], end: 'before' | 'after'): bigint | undefined {
  const days = [...new Set(entries.map(({ day }) => day))];
  for (const day of end === 'before' ? days : days.reverse()) {
    const ends = endsOfDay(between(entries, day, day));
    if (!ends) continue;
    return end === 'before'
      ? ends.before - sumOf(between(entries, -Infinity, day - 1))
      : ends.after + sumOf(between(entries, day + 1, Infinity));
  }
  return undefined;
}

export const isUnposted = ({ details }: LedgerEntry): boolean => !!details?.pending && details.balance === undefined;

export const balancesOf = remembered(({ entries, info }: AccountStatement): Balances | undefined => {
  const isRunning = entries.some(({ details }) => details?.balance !== undefined);
  if (!isRunning && !info.opening && !info.closing) return undefined;
  // A file that states no currency is given one row by row, and its rows that another file repeats never are.
  const inCurrency = entries.filter(({ row }) => row.currency !== null);
  const currency = commonest(inCurrency, ({ row }) => row.currency) ?? null;
  const posted = entries.filter((entry) => (entry.row.currency ?? currency) === currency && !isUnposted(entry));
  const [first, last] = [posted[0], posted.at(-1)];
  if (!first || !last) return undefined;

  // A balance dated after the statement's end is that of the day of the download.
  const end = Math.max(last.day, info.period ? dayOf(info.period.to) : 0);
  const stated = info.closing && (info.reconciled || dayOf(info.closing.date) <= end + 1) ? info.closing : undefined;
  const before = info.opening ? toUnits(info.opening.amount) : isRunning ? runningBalance(posted, 'before') : undefined;
  const after = (isRunning ? runningBalance(posted, 'after') : undefined) ?? (stated && toUnits(stated.amount));
  const opening = before ?? (after === undefined ? undefined : after - sumOf(posted));
  if (opening === undefined) return undefined;
  return {
    currency,
    opening: { date: dateOf(first.day - 1), amount: fromUnits(opening) },
    closing: { date: last.row.date, amount: fromUnits(after ?? opening + sumOf(posted)) },
    isExact: before !== undefined && after !== undefined,
  };
});
