import { UNCATEGORIZED } from '../domain/categories.ts';
import type { AccountKind, StatementInfo } from '../domain/statement.ts';
import type { DetailsLine } from '../results/details.ts';
import type { Summary } from '../results/summary.ts';
import type { LedgerRow } from './ledger.ts';

/** A row while the ledger is being built. There may be a million, so what only some rows have is kept in maps. */
export interface LedgerEntry {
  row: LedgerRow;
  /** Days since the epoch. */
  day: number;
  statement: AccountStatement;
  details?: DetailsLine | undefined;
}

/** The rows that one upload has for one account. */
export interface AccountStatement {
  upload: Summary;
  /** The `account` of its result rows. */
  label: string;
  info: Omit<StatementInfo, 'account'>;
  /** Equal for two files of one format with the same columns. */
  layout: string;
  /** In date order, and in the file's within a day. */
  entries: LedgerEntry[];
  /** The days of its first and last rows. */
  first: number;
  last: number;
  /** An account of its own until the statements have been compared. */
  account: ResolvedAccount;
}

/** An account while the ledger is being built. */
export interface ResolvedAccount {
  name: string;
  kind: AccountKind | null;
  statements: AccountStatement[];
  /** In date order, each counted once. */
  entries: LedgerEntry[];
  reasons: string[];
}

const DAY_MS = 86_400_000;

export const dayOf = (date: string): number => Date.parse(date) / DAY_MS;
export const dateOf = (day: number): string => new Date(day * DAY_MS).toISOString().slice(0, 10);

export const isOutgoing = (row: LedgerRow): boolean => row.amount.startsWith('-');
export const isIncoming = (row: LedgerRow): boolean => !isOutgoing(row) && row.amount !== '0.00';

export const unsigned = (amount: string): string => (amount.startsWith('-') ? amount.slice(1) : amount);
export const opposite = (amount: string): string => (amount.startsWith('-') ? amount.slice(1) : `-${amount}`);

/** Two unrelated rows share an amount too easily when it is under 20, or a multiple of 5. */
export const isCommonAmount = (amount: string): boolean => /^-?1?\d\.|[05]\.00$/.test(amount);

export const accountOf = (entry: LedgerEntry): ResolvedAccount => entry.statement.account;

export const isCardCredit = (entry: LedgerEntry): boolean => isIncoming(entry.row) && accountOf(entry).kind === 'card';

/** Whether the file itself named the account, as one that holds several does. */
export const isNamedByFile = ({ label, upload }: AccountStatement): boolean => label !== upload.account;

export const byDay = (a: LedgerEntry, b: LedgerEntry): number => a.day - b.day;

/** Some of the statements' entries, in date order and otherwise as listed. Unlike a sort, this copies no long list. */
export function inDateOrder(
  statements: readonly AccountStatement[],
  isWanted: (entry: LedgerEntry) => boolean,
): LedgerEntry[] {
  const places = new Map<number, number>();
  const advance = ({ day }: LedgerEntry): number => {
    const place = places.get(day) ?? 0;
    places.set(day, place + 1);
    return place;
  };
  for (const { entries } of statements) for (const entry of entries) if (isWanted(entry)) advance(entry);
  let total = 0;
  for (const [day, count] of [...places].sort(([a], [b]) => a - b)) {
    places.set(day, total);
    total += count;
  }
  const ordered = new Array<LedgerEntry>(total);
  for (const { entries } of statements)
    for (const entry of entries) if (isWanted(entry)) ordered[advance(entry)] = entry;
  return ordered;
}

/** The position of the first entry on or after a day. The entries are in date order. */
export function firstFrom(entries: readonly LedgerEntry[], day: number): number {
  let low = 0;
  for (let high = entries.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((entries[middle]?.day ?? Infinity) < day) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const between = (entries: readonly LedgerEntry[], from: number, to: number): LedgerEntry[] =>
  entries.slice(firstFrom(entries, from), firstFrom(entries, to + 1));

/** An unstated currency could be any. */
export const mayShareCurrency = (a: Pick<LedgerRow, 'currency'>, b: Pick<LedgerRow, 'currency'>): boolean =>
  a.currency === b.currency || a.currency === null || b.currency === null;

/** The ledger never overrules these. */
export const isUsersChoice = (row: LedgerRow): boolean => row.source === 'correction' || row.source === 'rule';

export const isSure = (row: LedgerRow): boolean => !row.needs_review && row.category !== UNCATEGORIZED;

export function copyDecision(from: LedgerRow, to: LedgerRow): void {
  const { category, parent_category, score, rationale, citations, needs_review, source } = from;
  Object.assign(to, { category, parent_category, score, rationale, citations, needs_review, source });
}

export const magnitude = (units: bigint): bigint => (units < 0n ? -units : units);
