import { fromUnits, toUnits } from '../../domain/money.ts';
import {
  accountOf,
  isCommonAmount,
  isIncoming,
  isOutgoing,
  type LedgerEntry,
  mayShareCurrency,
  opposite,
  unsigned,
} from '../entry.ts';
import { countBy, groupBy, remembered } from '../grouping.ts';
import type { OwnMoney } from '../own-money.ts';
import { figuresIn } from '../text/figures.ts';
import { bankTextOf } from '../text/plain.ts';
import { FEE } from '../text/wording.ts';
import { candidate, clue, type Match, type MaybeClues, withClues } from './matcher.ts';
import { fullTextOf } from './mentions.ts';
import { Nearby } from './nearby.ts';
import { isBetweenPeople, type TransferClues } from './transfer-clues.ts';
import { DAYS_TO_DRAW } from './wallet-purchases.ts';

/** The two sides may be this many days apart, either way: a card often credits a payment before it is drawn. */
export const DAYS_APART = 5;
/** So many pairs, each on one day and into savings, outweigh a category of spending. */
const LONG_HABIT = 6;
const MAX_FEE_PERCENT = 10n;
const RATE_TOLERANCE = 0.02;

export const UNEQUAL = clue(-6, 'the amounts differ');
const CLUES = {
  habit: clue(6, 'these two texts go together time after time'),

  longHabit: clue(7, 'they have done so without fail for long'),
  quoted: clue(8, "one side quotes the other's amount"),
  bothQuote: clue(3, 'the other side does too'),
  fee: clue(11, 'the difference is stated as a fee'),
  rate: clue(6, 'one side quotes the rate between them'),
  currency: clue(3, "one side names the other's currency"),
  sameDay: clue(1, 'they are on the same day'),
};

type IsOpen = (entry: LedgerEntry) => boolean;

/** Rows of one text that are nearly always met by rows of another show a standing transfer, in any language. */
function withHabits(candidates: Match[], arrivals: readonly LedgerEntry[]): Match[] {
  const textOf = (entry: LedgerEntry): string => `${accountOf(entry).name}\0${entry.row.merchant_key}`;
  const totals = countBy(arrivals, textOf);
  return [...groupBy(candidates, ({ a, b }) => `${textOf(a)}\0${textOf(b)}`).values()].flatMap((group) => {
    const met = [...new Set(group.map(({ b }) => b))];
    const [first] = met;
    if (!first || met.length < 2 || met.length < 0.75 * (totals.get(textOf(first)) ?? 0)) return group;
    const unusual = new Set(met.map(({ row }) => row.amount).filter((amount) => !isCommonAmount(amount)));
    const isLong = met.length >= LONG_HABIT && met.length === totals.get(textOf(first));
    const clues = (match: Match): MaybeClues => [
      CLUES.habit,
      isLong && match.a.day === match.b.day && accountOf(match.b).kind === 'savings' && CLUES.longHabit,
    ];
    return unusual.size >= 2 || met.length >= 3 ? group.map((match) => withClues(match, clues(match))) : group;
  });
}

/** Money out (`a`), with the same amount into another account (`b`). */
export function equalTransfers(
  entries: readonly LedgerEntry[],
  isOpen: IsOpen,
  own: OwnMoney,
  clues: TransferClues,
): Match[] {
  const arrivals = entries.filter((entry) => isIncoming(entry.row) && isOpen(entry));
  const amounts = new Set(arrivals.map(({ row }) => opposite(row.amount)));
  const departures = groupBy(
    entries.filter((entry) => amounts.has(entry.row.amount) && isOpen(entry)),
    (entry) => own.isSomethingElse(entry) && !isBetweenPeople(entry),
  );
  // They are kept apart so that many purchases of one amount do not hide a transfer among them.
  const [likely, unlikely] = [new Nearby(departures.get(false) ?? []), new Nearby(departures.get(true) ?? [])];
  const isWallet = (entry: LedgerEntry): boolean => accountOf(entry).kind === 'wallet';
  const candidates = arrivals.flatMap((into) => {
    const near = [opposite(into.row.amount), into.day - DAYS_TO_DRAW, into.day + DAYS_TO_DRAW] as const;
    const isOwn = !own.isSomethingElse(into) || isWallet(into) || accountOf(into).kind === 'card';
    // Where an amount is very common, it says too little to overrule a category.
    return (
      isOwn
        ? [...likely.find(...near), ...(isWallet(into) ? unlikely.find(...near) : unlikely.findIfFew(...near))]
        : likely.findIfFew(...near)
    )
      .filter((out) => accountOf(out) !== accountOf(into) && mayShareCurrency(out.row, into.row))
      .filter((out) => Math.abs(out.day - into.day) <= DAYS_APART || isWallet(out) || isWallet(into))
      .map((out) => candidate('transfer', out, into, clues.of(out, into), Math.abs(into.day - out.day - 0.25)));
  });
  return withHabits(candidates, arrivals);
}

const figuresOf = remembered((entry: LedgerEntry): Set<string> => {
  const { original, fee } = entry.details ?? {};
  return figuresIn(`${bankTextOf(entry)} | ${original?.amount ?? ''} | ${fee ?? ''}`);
});

function quotes(out: LedgerEntry, into: LedgerEntry): MaybeClues {
  const count = Number(figuresOf(out).has(into.row.amount)) + Number(figuresOf(into).has(unsigned(out.row.amount)));
  return [count > 0 && CLUES.quoted, count > 1 && CLUES.bothQuote];
}

function feeClues(out: LedgerEntry, into: LedgerEntry): MaybeClues | undefined {
  const [sent, arrived] = [-toUnits(out.row.amount), toUnits(into.row.amount)];
  if (arrived >= sent || arrived * 2n < sent) return undefined;
  const states = (side: LedgerEntry): boolean =>
    figuresOf(side).has(fromUnits(sent - arrived)) &&
    (side.details?.fee !== undefined || FEE.test(fullTextOf(side)) || quotes(out, into).some(Boolean));
  const isStated = states(out) || states(into);
  if (!isStated && (sent - arrived) * 100n > sent * MAX_FEE_PERCENT) return undefined;
  return [isStated && CLUES.fee, ...quotes(out, into)];
}

function exchangeClues(out: LedgerEntry, into: LedgerEntry): MaybeClues {
  // Only a comparison of sizes, which never reaches a total.
  const rate = Number(into.row.amount) / -Number(out.row.amount);
  const isRate = (figure: string): boolean =>
    !figure.endsWith('.00') && [rate, 1 / rate].some((one) => Math.abs(Number(figure) / one - 1) < RATE_TOLERANCE);
  const namesCurrency = (side: LedgerEntry, other: LedgerEntry): boolean =>
    side.details?.original?.currency === other.row.currency ||
    new RegExp(`(?<![a-z])${other.row.currency?.toLowerCase()}(?![a-z])`).test(fullTextOf(side));
  return [
    ...quotes(out, into),
    [...figuresOf(out), ...figuresOf(into)].some(isRate) && CLUES.rate,
    (namesCurrency(out, into) || namesCurrency(into, out)) && CLUES.currency,
    out.day === into.day && CLUES.sameDay,
  ];
}

/** Money out (`a`), with less of it, or another currency, into another account (`b`). */
export function unequalTransfers(
  entries: readonly LedgerEntry[],
  isOpen: IsOpen,
  own: OwnMoney,
  clues: TransferClues,
): Match[] {
  // A transfer that mentions its fee is easily taken for one.
  const mayBeMove = (entry: LedgerEntry): boolean =>
    !own.isSomethingElse(entry) || entry.row.parent_category === 'fees';
  const arrivals = entries.filter(
    (entry) => isIncoming(entry.row) && isOpen(entry) && (mayBeMove(entry) || /\d[.,]\d/.test(bankTextOf(entry))),
  );
  if (arrivals.length === 0) return [];
  const quoted = new Set(arrivals.flatMap((into) => [...figuresOf(into)].map(opposite)));
  const byAmount = new Nearby(entries.filter((entry) => quoted.has(entry.row.amount) && isOpen(entry)));
  const moves = new Nearby(
    entries.filter((entry) => isOutgoing(entry.row) && mayBeMove(entry) && isOpen(entry)),
    () => '',
  );
  return arrivals.flatMap((into) => {
    const [from, to] = [into.day - DAYS_APART, into.day + 2];
    const named = [...figuresOf(into)].flatMap((figure) => byAmount.find(opposite(figure), from, to));
    return [...new Set([...named, ...moves.find('', from, to)])].flatMap((out) => {
      if (accountOf(out) === accountOf(into)) return [];
      const amounts = mayShareCurrency(out.row, into.row) ? feeClues(out, into) : exchangeClues(out, into);
      return amounts ? candidate('transfer', out, into, [...amounts, UNEQUAL, ...clues.of(out, into)]) : [];
    });
  });
}
