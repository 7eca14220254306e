import {
  isIncoming,
  isOutgoing,
  isUsersChoice,
  type LedgerEntry,
  mayShareCurrency,
  opposite,
  type ResolvedAccount,
} from '../entry.ts';
import type { OwnMoney } from '../own-money.ts';
import { textOf } from '../text/plain.ts';
import { EARNINGS, FAILED, FEE } from '../text/wording.ts';
import { candidate, clue, type Match } from './matcher.ts';
import { Nearby } from './nearby.ts';

/** A payment or a deposit that bounces is taken back within so many days. */
export const DAYS_TO_FAIL = 10;

const WORDED = clue(6, 'the later one has the same amount and is worded as returned');

const isTakenBack = (text: string): boolean => FAILED.test(text) && !FEE.test(text) && !EARNINGS.test(text);

/**
 * Deposits and transfers (`a`) that the bank took back (`b`). A purchase or a bill that comes back is not among them,
 * since that is a refund.
 */
export function failedMovements({ entries, kind }: ResolvedAccount, own: OwnMoney): Match[] {
  const before = (index: Nearby, { row, day }: LedgerEntry): LedgerEntry[] =>
    index.find(opposite(row.amount), day - DAYS_TO_FAIL, day);
  // Most rows are debits that follow no credit of their amount, and their text need not be read.
  const credits = new Nearby(entries.filter(({ row }) => isIncoming(row)));
  const returns = entries.filter(
    (b) => (isIncoming(b.row) || before(credits, b).length > 0) && !isUsersChoice(b.row) && isTakenBack(textOf(b)),
  );
  const amounts = new Set(returns.map(({ row }) => opposite(row.amount)));
  // Money is often moved in to pay what is overdue, so a transfer in is taken back only on a card.
  const mayFail = (a: LedgerEntry): boolean =>
    isOutgoing(a.row) ? own.reasonFor(a) !== undefined : kind === 'card' || own.reasonFor(a) === undefined;
  const failed = new Nearby(
    entries.filter((a) => amounts.has(a.row.amount) && !isUsersChoice(a.row) && mayFail(a) && !FAILED.test(textOf(a))),
  );
  return returns.flatMap((b) =>
    before(failed, b).flatMap((a) => (mayShareCurrency(a.row, b.row) ? candidate('reversal', a, b, [WORDED]) : [])),
  );
}
