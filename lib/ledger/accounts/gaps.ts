import { fromUnits, toUnits } from '../../domain/money.ts';
import { dateOf, dayOf, mayShareCurrency, type ResolvedAccount, type AccountStatement } from '../entry.ts';
import type { Gap, Period } from '../ledger.ts';
import { balancesOf } from './balances.ts';

/** Statements may leave out a weekend and a holiday between them. */
const MAX_UNSTATED_DAYS = 4;
const LEAST_SILENCE = 14;
const MONTH = 28;
/** Statements of one month end on different days, and an account that stopped over a quarter ago is taken to be closed. */
const [LEAST_EARLY, MOST_EARLY] = [21, 92];
/** It takes this many intervals between rows to know an account's character. */
const LEAST_INTERVALS = 8;

/** The days that a statement covers. */
export function coverageOf({ info, first, last }: AccountStatement): { from: number; to: number } {
  const { period } = info;
  return period
    ? { from: Math.min(first, dayOf(period.from)), to: Math.max(last, dayOf(period.to)) }
    : { from: first, to: last };
}

/** Some banks give the dates of the first and last rows as the period, which shows nothing about the days around. */
const statesPeriod = (statement: AccountStatement): boolean => {
  const { from, to } = coverageOf(statement);
  return from < statement.first || to > statement.last;
};

const intervalsIn = (days: readonly number[]): number[] =>
  days
    .slice(1)
    .map((day, at) => day - (days[at] ?? day))
    .filter((interval) => interval > 0);

/** Whether so many days without a row are out of character for the account. They lie between its rows, or after all. */
function isUnusual(silence: number, { entries, statements }: ResolvedAccount, isBetween = true): boolean {
  if (silence < LEAST_SILENCE) return false;
  const others = intervalsIn(entries.map(({ day }) => day)).sort((a, b) => b - a);
  const own = others.findIndex((interval) => interval <= silence + 1);
  if (isBetween) others.splice(own, 1);
  if (others.length < LEAST_INTERVALS) return false;
  const mean = others.reduce((sum, interval) => sum + interval, 0) / others.length;
  const inFiles = statements.flatMap((one) => intervalsIn(one.entries.map(({ day }) => day))).sort((a, b) => b - a);
  // One holiday does not make a busy account a quiet one.
  const longestKnown = inFiles[others.length >= 5 * LEAST_INTERVALS ? 1 : 0] ?? 0;
  const longest = others[0] ?? 0;
  const isRegular = longest <= 2 * mean;
  return silence > (isRegular ? 1.8 * longest : Math.max(1.5 * longestKnown, 6 * mean));
}

function gapBetween(before: AccountStatement, after: AccountStatement, account: ResolvedAccount): Gap | undefined {
  const [end, start] = [coverageOf(before).to, coverageOf(after).from];
  if (start <= end) return undefined;
  const missing = start - end - 1;
  const period =
    missing > 0 ? { from: dateOf(end + 1), to: dateOf(start - 1) } : { from: dateOf(end), to: dateOf(start) };

  const [earlier, later] = [balancesOf(before), balancesOf(after)];
  if (earlier && later && mayShareCurrency(earlier, later)) {
    const change = toUnits(later.opening.amount) - toUnits(earlier.closing.amount);
    const isExact = earlier.isExact && later.isExact;
    if (change !== 0n && (isExact || missing > MAX_UNSTATED_DAYS))
      return { ...period, evidence: 'balances', amount: fromUnits(change) };
    // A card that is paid off, or a wallet that is funded for each purchase, is at nil whatever happened between.
    if (change === 0n && later.opening.amount !== '0.00') return undefined;
  }
  if (statesPeriod(before) && statesPeriod(after))
    return missing > MAX_UNSTATED_DAYS ? { ...period, evidence: 'periods' } : undefined;
  return isUnusual(missing, account) ? { ...period, evidence: 'silence' } : undefined;
}

/** A month with no row inside a file of a busy account, as when downloads were pasted together. Balances would show it. */
function gapsWithin({ entries, statements }: ResolvedAccount): Gap[] {
  const days = [...new Set(entries.map(({ day }) => day))];
  const usual = intervalsIn(days).filter((interval) => interval <= MONTH);
  if (usual.length < 5 * LEAST_INTERVALS) return [];
  const least = Math.max(MONTH, 4 * usual.reduce((longest, interval) => Math.max(longest, interval)));
  return days.slice(1).flatMap((end, at): Gap[] => {
    const start = days[at] ?? end;
    if (end - start <= least) return [];
    const around = statements.filter(({ first, last }) => first <= start && end <= last);
    if (around.length !== 1 || around.some((one) => balancesOf(one) ?? one.info.period)) return [];
    return [{ from: dateOf(start + 1), to: dateOf(end - 1), evidence: 'silence' }];
  });
}

/** The days by which a busy account's statements stop short of `end`, the day of the ledger's last row. */
export function earlyEndOf(account: ResolvedAccount, end: number): Period | undefined {
  const last = Math.max(...account.statements.map((statement) => coverageOf(statement).to));
  const silence = end - last;
  if (silence < LEAST_EARLY || silence > MOST_EARLY || !isUnusual(silence, account, false)) return undefined;
  return { from: dateOf(last + 1), to: dateOf(end) };
}

/** The days of an account for which rows seem to be missing, oldest first. */
export function gapsOf(account: ResolvedAccount): Gap[] {
  const [first, ...rest] = account.statements.toSorted((a, b) => coverageOf(a).from - coverageOf(b).from);
  const gaps = gapsWithin(account);
  let furthest = first;
  for (const statement of rest) {
    const gap = furthest && gapBetween(furthest, statement, account);
    if (gap) gaps.push(gap);
    if (!furthest || coverageOf(statement).to >= coverageOf(furthest).to) furthest = statement;
  }
  return gaps.sort((a, b) => a.from.localeCompare(b.from));
}
