import { toUnits } from '../../domain/money.ts';
import {
  accountOf,
  between,
  firstFrom,
  isCommonAmount,
  isIncoming,
  isOutgoing,
  type LedgerEntry,
  type ResolvedAccount,
} from '../entry.ts';
import { groupBy } from '../grouping.ts';

const [SHORTEST_MONTH, LONGEST_MONTH] = [28, 31];
/** The most days from the end of a card's month to its bill. */
const DAYS_TO_PAY = 30;
/** Two monthly bills are further apart, however early or late each is paid. */
export const DAYS_BETWEEN_BILLS = 18;
/** Bounds the work: a card has twelve bills a year. */
const MAX_BILLS = 240;
const MAX_ROWS = 2000;

/** Some issuers export purchases and refunds alone, and never the payment of the bill. */
const listsNoPayments = ({ kind, entries }: ResolvedAccount): boolean =>
  (kind === 'card' || kind === null) && !entries.some(({ row }) => isIncoming(row) && row.kind !== 'refund');

/** Whether a month of the card's rows adds up to the bill, to the cent. */
function isSumOfMonth({ row, day }: LedgerEntry, card: ResolvedAccount): boolean {
  const start = day - DAYS_TO_PAY - LONGEST_MONTH;
  const count = firstFrom(card.entries, day + 1) - firstFrom(card.entries, start + 1);
  if (count === 0 || count > MAX_ROWS || isCommonAmount(row.amount)) return false;
  const rows = between(card.entries, start + 1, day).filter((one) => one.row.currency === row.currency);
  const upTo = [0n];
  for (let at = start + 1; at <= day; at++)
    upTo.push(between(rows, at, at).reduce((sum, one) => sum + toUnits(one.row.amount), upTo.at(-1) ?? 0n));
  const bill = toUnits(row.amount);
  return upTo.some(
    (sum, end) =>
      end >= LONGEST_MONTH && upTo.slice(end - LONGEST_MONTH, end - SHORTEST_MONTH + 1).includes(sum - bill),
  );
}

/** Of the transfers that have no other side, those that pay a card whose purchases are here. */
export function billsOfListedCards(
  unpaired: readonly LedgerEntry[],
  accounts: readonly ResolvedAccount[],
): Set<LedgerEntry> {
  const byText = groupBy(
    unpaired,
    ({ row }) => `${row.resolved_account}\0${row.merchant_key}`,
    ({ row }) => isOutgoing(row),
  );
  const series = [...byText.values()].filter(({ length }) => length <= MAX_BILLS);
  return new Set(
    accounts.filter(listsNoPayments).flatMap((card) =>
      series.flatMap((payments) => {
        const bills = payments.filter((payment) => accountOf(payment) !== card && isSumOfMonth(payment, card));
        // Another month's bill may include a fee, or days before the export.
        const isInTurn = ({ day }: LedgerEntry): boolean =>
          bills.every((bill) => Math.abs(bill.day - day) >= DAYS_BETWEEN_BILLS) &&
          between(card.entries, day - DAYS_TO_PAY - LONGEST_MONTH, day + LONGEST_MONTH).length > 0;
        return bills.length > 0 ? [...bills, ...payments.filter(isInTurn)] : [];
      }),
    ),
  );
}
