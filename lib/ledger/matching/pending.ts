import { toUnits } from '../../domain/money.ts';
import { isUnposted } from '../accounts/balances.ts';
import { isOutgoing, type LedgerEntry, magnitude, mayShareCurrency } from '../entry.ts';
import { haveOneMerchant } from '../text/names.ts';
import { candidate, clue, type Match } from './matcher.ts';
import { Nearby } from './nearby.ts';

/** A posted row may bear the day of purchase, which can be before the day shown while it was pending. */
const DAYS_BEFORE = 3;
export const DAYS_TO_POST = 10;
/** Only the last days of an export can hold pending rows that it does not mark. */
const LAST_DAYS = 4;

const CLUES = {
  marked: clue(3, 'the earlier export shows it as pending'),
  gone: clue(3, 'the later export covers its day but no longer has it'),
  merchant: clue(3, 'the merchant is the same'),
  amount: clue(1, 'the amount is the same'),
  otherAmount: clue(-3, 'the amounts are far apart'),
};

/** A tip or an exchange rate changes an amount a little. A fuel pump's hold may be any amount. */
function isWithinTip(pending: LedgerEntry, posted: LedgerEntry): boolean {
  const [held, paid] = [magnitude(toUnits(pending.row.amount)), magnitude(toUnits(posted.row.amount))];
  return paid * 100n >= held * 90n && paid * 100n <= held * 135n;
}

function isGone(entry: LedgerEntry, { statement: later }: LedgerEntry): boolean {
  const { day, statement } = entry;
  if (later.last <= statement.last) return false;
  if (isUnposted(entry)) return later.first <= day;
  return later.layout === statement.layout && later.first < day && day >= statement.last - LAST_DAYS;
}

/** Rows of earlier exports that were still pending, each with the rows of a later export that it may have become. */
export function postedCandidates(earlier: readonly LedgerEntry[], later: readonly LedgerEntry[]): Match[] {
  const [any] = later;
  const pending = any ? earlier.filter((entry) => isUnposted(entry) || isGone(entry, any)) : [];
  if (pending.length === 0) return [];
  const keys = [({ row }: LedgerEntry) => row.amount, ({ row }: LedgerEntry) => row.merchant_key, () => ''];
  return keys.flatMap((keyOf) => {
    const index = new Nearby(later, keyOf);
    return pending.flatMap((a) =>
      index
        .find(keyOf(a), a.day - DAYS_BEFORE, a.day + DAYS_TO_POST)
        .filter((b) => isOutgoing(a.row) === isOutgoing(b.row) && mayShareCurrency(a.row, b.row))
        .filter((b) => (isUnposted(a) || b.day >= a.day) && (!isUnposted(b) || isGone(a, b)))
        .map((b) => {
          const [isSameMerchant, isSameAmount] = [haveOneMerchant(a, b), a.row.amount === b.row.amount];
          return candidate('posted', a, b, [
            isUnposted(a) && CLUES.marked,
            isGone(a, b) && CLUES.gone,
            isSameMerchant && CLUES.merchant,
            isSameAmount ? CLUES.amount : (!isOutgoing(a.row) || !isWithinTip(a, b)) && CLUES.otherAmount,
          ]);
        }),
    );
  });
}
