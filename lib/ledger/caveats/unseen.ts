import { dayOf, isOutgoing, type LedgerEntry, type ResolvedAccount } from '../entry.ts';
import { groupBy, remembered } from '../grouping.ts';
import type { Account, Caveat, LedgerRow } from '../ledger.ts';
import { billsOfListedCards } from '../matching/card-bills.ts';
import { DAYS_TO_DRAW } from '../matching/wallet-purchases.ts';
import type { KnownParties } from '../parties.ts';
import { amountsOf, counted, days, periodOf, sums } from './wording.ts';

/** More parties than this are summed in one caveat, so that the list stays a few lines long. */
const MAX_PARTIES = 5;

const MAX_QUOTED = 60;

const quoted = ({ description, merchant }: LedgerRow): string =>
  `"${description === '' || description.length > MAX_QUOTED ? merchant : description.replace(/\s+/g, ' ')}"`;

function unseenCaveat(entries: readonly LedgerEntry[], party: string, known: Account | undefined): Caveat {
  const rows = entries.map(({ row }) => row);
  const [amounts, period] = [amountsOf(rows.map((row) => ({ ...row, ...row.parts?.[0] }))), periodOf(rows)];
  const isOut = rows.every(isOutgoing);
  const where = known
    ? `${known.name}, whose statements here do not show it`
    : `an account that has no statement here (${party})`;
  return {
    kind: 'unseen',
    text: `${sums(amounts)} ${isOut ? 'went to' : 'came from'} ${where}, in ${counted(rows.length, 'row')} ${days(period)}.`,
    cure: `Upload that account's statements, or ${isOut ? 'what was spent from it' : 'its spending and income'} will be missing from the totals.`,
    amounts,
    period,
    remedy: { action: 'upload', account: known?.name ?? null, period },
  };
}

/** Money moved to or from accounts whose statements do not show it. */
export function unseenCaveats(
  entries: readonly LedgerEntry[],
  resolved: readonly ResolvedAccount[],
  accounts: readonly Account[],
  parties: KnownParties,
): Caveat[] {
  const knownAs = remembered((entry: LedgerEntry): Account | undefined => {
    const other = parties.likelyAccountFor(entry);
    return other && accounts.find(({ name }) => name === other.name);
  });
  const isExplained = (entry: LedgerEntry): boolean => {
    const known = knownAs(entry);
    if (!known) return false;
    const isNear = (date: string): boolean => Math.abs(dayOf(date) - entry.day) <= DAYS_TO_DRAW;
    // Its other side falls just outside the statements, or in a gap that has a caveat of its own.
    const isInGap = known.gaps.some(
      ({ from, to }) => (from <= entry.row.date && entry.row.date <= to) || isNear(from) || isNear(to),
    );
    return isInGap || isNear(known.period.from) || isNear(known.period.to);
  };
  const open = entries.filter((entry) => entry.row.flow === 'moved_unseen' && !isExplained(entry));
  const bills = billsOfListedCards(open, resolved);
  const unseen = open.filter((entry) => !bills.has(entry));
  return [true, false].flatMap((isOut) => {
    const size = (group: LedgerEntry[]): number => Math.abs(Number(amountsOf(group.map(({ row }) => row))[0]?.amount));
    const groups = [
      ...groupBy(
        unseen.filter(({ row }) => isOutgoing(row) === isOut),
        (entry) => knownAs(entry) ?? entry.row.merchant_key,
      ).values(),
    ]
      .map((group) => ({ group, size: size(group) }))
      .sort((a, b) => b.size - a.size)
      .map(({ group }) => group);
    const rest = groups.length > MAX_PARTIES ? groups.splice(MAX_PARTIES - 1) : [];
    return [
      ...groups.flatMap((group) => (group[0] ? unseenCaveat(group, quoted(group[0].row), knownAs(group[0])) : [])),
      ...(rest.length > 0 ? [unseenCaveat(rest.flat(), `${rest.length} others`, undefined)] : []),
    ];
  });
}
