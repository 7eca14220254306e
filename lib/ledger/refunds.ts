import { toUnits } from '../domain/money.ts';
import {
  accountOf,
  copyDecision,
  firstFrom,
  isCommonAmount,
  isIncoming,
  isOutgoing,
  isSure,
  isUsersChoice,
  type LedgerEntry,
  opposite,
} from './entry.ts';
import { groupBy, obtain } from './grouping.ts';
import { type Reasons, uncategorise } from './kinds.ts';
import type { Kind, LedgerRow } from './ledger.ts';
import type { Forbids } from './matching/matcher.ts';
import { DAYS_TO_FAIL } from './matching/reversals.ts';
import type { RoleOf } from './roles.ts';
import { plain, textOf } from './text/plain.ts';
import { CARD_CREDIT, EARNINGS, FAILED, FAILED_IN_SHORT, FILLER, REFUND, REIMBURSEMENT } from './text/wording.ts';

const MAX_DAYS_LATER = 120;
/** Bounds the work for a merchant with very many purchases. */
const MAX_CANDIDATES = 200;
/** This many payments from a merchant, and more of them than to it, are earnings even if it is also a shop. */
const REGULAR_PAYMENTS = 3;

const NOT_NAME = new RegExp(`${REFUND.source}|${FILLER.source}`, 'g');

interface SellerName {
  whole: string;
  start: string;
}

/** Banks word a refund differently from its purchase, so names are compared without such words, or by their start. */
function nameOf(key: string): SellerName {
  const whole = plain(key).replace(NOT_NAME, '').replace(/ +/g, ' ').trim() || key;
  return { whole, start: /^.{4}\S*/.exec(whole)?.[0] ?? whole };
}

/** The latest fitting purchase before a refund, from its own account if there is one. Purchases are in date order. */
function latest(
  purchases: LedgerEntry[] = [],
  refund: LedgerEntry,
  fits: (purchase: LedgerEntry) => boolean,
): LedgerEntry | undefined {
  const end = firstFrom(purchases, refund.day + 1);
  const recent = purchases.slice(Math.max(0, end - MAX_CANDIDATES), end);
  const isOpen = (one: LedgerEntry): boolean =>
    refund.day - one.day <= MAX_DAYS_LATER && one.row.currency === refund.row.currency && fits(one);
  return recent.findLast((one) => accountOf(one) === accountOf(refund) && isOpen(one)) ?? recent.findLast(isOpen);
}

function link(refund: LedgerRow, purchase: LedgerRow): void {
  purchase.linked_id ??= refund.id;
  refund.linked_id ??= purchase.id;
  if (isUsersChoice(refund)) return;
  copyDecision(purchase, refund);
  refund.rationale = `Refund of the purchase of ${purchase.date}. ${purchase.rationale}`;
}

/** A bill is a round sum, or more than the card's usual purchase several times over. A shop's credit is neither. */
function looksLikeBill(credit: LedgerEntry): boolean {
  const { entries } = accountOf(credit);
  const at = firstFrom(entries, credit.day);
  const prices = entries
    .slice(Math.max(0, at - 50), at + 50)
    .filter(({ row }) => isOutgoing(row))
    .map(({ row }) => -toUnits(row.amount));
  const units = toUnits(credit.row.amount);
  const usual = prices.sort((a, b) => Number(a - b))[prices.length >> 1] ?? 0n;
  return units > 3n * usual || (units > usual && /[05]0\.00$/.test(credit.row.amount));
}

/** Decides what each row of money in is, other than the transfers, and files a refund under its purchase's category. */
export function markRefunds(entries: readonly LedgerEntry[], roleOf: RoleOf, forbids: Forbids, reasons: Reasons): void {
  const names = new Map<string, SellerName>();
  const name = ({ merchant_key: key }: LedgerRow): SellerName => obtain(names, key, () => nameOf(key));

  const credits = entries.filter(({ row }) => row.kind === 'income' && isIncoming(row));
  const creditsFrom = groupBy(credits, ({ row }) => name(row).whole);
  const payers = groupBy(credits, ({ row }) => name(row).start);
  const amounts = new Set(credits.map(({ row }) => opposite(row.amount)));
  const debits = (
    keyOf: (row: LedgerRow) => string,
    wanted: { has(key: string): boolean },
  ): Map<string, LedgerEntry[]> =>
    groupBy(
      entries,
      ({ row }) => keyOf(row),
      ({ row }) => row.kind === 'spend' && wanted.has(keyOf(row)),
    );
  const byName = debits((row) => name(row).whole, creditsFrom);
  const byAmount = debits((row) => row.amount, amounts);

  const refunded = new Map<LedgerEntry, bigint>();
  const leftOf = (purchase: LedgerEntry): bigint => -toUnits(purchase.row.amount) - (refunded.get(purchase) ?? 0n);

  function decide(credit: LedgerEntry): [Kind, string, (LedgerEntry | undefined)?] | undefined {
    const { row } = credit;
    const role = roleOf(row);
    if (isUsersChoice(row) && role === 'income') return undefined;
    const { whole, start } = name(row);
    const text = textOf(credit);
    const isCard = accountOf(credit).kind === 'card';
    const saysRefund = REFUND.test(text);
    const received = creditsFrom.get(whole)?.length ?? 0;
    const isPayer = received >= REGULAR_PAYMENTS && received > (byName.get(whole)?.length ?? 0);
    const isOtherMoney = role === 'handed' || (role === 'income' && isSure(row));
    const mayBeRefund = isCard || saysRefund || !(isPayer || isOtherMoney);

    const ofAmount = (fits: (purchase: LedgerEntry) => boolean): LedgerEntry | undefined =>
      latest(
        byAmount.get(opposite(row.amount)),
        credit,
        (one) => !refunded.has(one) && fits(one) && !forbids(one, credit),
      );
    const hasRoom = (one: LedgerEntry): boolean => leftOf(one) >= toUnits(row.amount) && !forbids(one, credit);
    const purchase =
      ofAmount((one) => name(one.row).start === start && (mayBeRefund || name(one.row).whole === whole)) ??
      (mayBeRefund ? latest(byName.get(whole), credit, hasRoom) : undefined);
    if (purchase) return ['refund', 'the same merchant was paid at least as much before', purchase];

    const isRecent = (one: LedgerEntry): boolean =>
      accountOf(one) === accountOf(credit) && credit.day - one.day <= DAYS_TO_FAIL;
    const saysFailed = FAILED.test(text) || FAILED_IN_SHORT.test(text);
    const undone = saysFailed || (saysRefund && !EARNINGS.test(text)) ? ofAmount(isRecent) : undefined;
    if (undone) return ['refund', 'it takes back a payment of the same amount', undone];

    if (accountOf(credit).kind === 'loan' && !saysRefund) return ['transfer', 'money into a loan pays it off'];
    if (isCard) {
      const charge =
        isCommonAmount(row.amount) && !saysRefund && !CARD_CREDIT.test(text)
          ? undefined
          : ofAmount((one) => accountOf(one) === accountOf(credit));
      // No one is paid wages into a card, so that category is a mistake and says nothing.
      const isPay = row.category === 'income.salary';
      const isCredit =
        charge ??
        (saysRefund ||
          byName.has(whole) ||
          CARD_CREDIT.test(text) ||
          REIMBURSEMENT.test(text) ||
          (isSure(row) && role !== 'handed' && !isPay ? role !== 'own' : !looksLikeBill(credit)));
      return isCredit
        ? ['refund', "it is money into a card that does not pay the card's bill", charge]
        : ['transfer', 'it is money into a card that gives back no purchase'];
    }
    // Expenses are often paid back through the payroll.
    const laidOut = REIMBURSEMENT.test(text) && !isCommonAmount(row.amount) ? ofAmount(() => true) : undefined;
    if (laidOut) return ['refund', 'it is worded as a reimbursement', laidOut];
    if (!EARNINGS.test(text)) {
      if (REIMBURSEMENT.test(text)) return ['refund', 'it is worded as a reimbursement', ofAmount(() => true)];
      const isEmployers =
        role !== 'handed' &&
        !isCommonAmount(row.amount) &&
        payers
          .get(start)
          ?.slice(0, MAX_CANDIDATES)
          .some(
            (one) =>
              one.row.merchant_key !== row.merchant_key && (roleOf(one.row) === 'income' || EARNINGS.test(textOf(one))),
          );
      const claimed = isEmployers ? ofAmount(() => true) : undefined;
      if (claimed) return ['refund', 'an employer paid back the exact amount of a purchase', claimed];
      const repaid = saysRefund && !isCommonAmount(row.amount) ? ofAmount(() => true) : undefined;
      if (repaid) return ['refund', 'it says so, and has the exact amount of a purchase', repaid];
    }
    if (saysRefund && !isOtherMoney) return ['refund', 'it says so'];
    if (role === 'loan' && (isSure(row) || isUsersChoice(row)))
      return ['transfer', 'borrowed money is neither given back nor earned'];
    const isShops =
      role === 'expense' && (isUsersChoice(row) || (isSure(row) && !isPayer && accountOf(credit).kind !== 'wallet'));
    return isShops ? ['refund', 'it is money in under a category of spending'] : undefined;
  }

  for (const credit of credits) {
    const [kind, reason, purchase] = decide(credit) ?? [];
    if (!kind) continue;
    credit.row.kind = kind;
    credit.row.flow = kind === 'refund' ? 'refunded' : 'moved_unseen';
    reasons.set(credit, `It is a ${kind} because ${reason}.`);
    if (!purchase && kind === 'refund' && roleOf(credit.row) === 'own') uncategorise(credit.row);
    if (!purchase) continue;
    refunded.set(purchase, (refunded.get(purchase) ?? 0n) + toUnits(credit.row.amount));
    link(credit.row, purchase.row);
  }
}
