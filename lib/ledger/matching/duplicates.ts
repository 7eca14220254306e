import { isCommonAmount, type LedgerEntry, mayShareCurrency, type AccountStatement } from '../entry.ts';
import { commonest, countBy, remembered } from '../grouping.ts';
import { haveOneMerchant } from '../text/names.ts';
import { candidate, clue, ENOUGH, type Match, type Matcher, type MaybeClues, withClues } from './matcher.ts';
import { Nearby } from './nearby.ts';
import { postedCandidates } from './pending.ts';
import { repeatedStretches, type Stretch } from './stretches.ts';

/** One export may give the day of purchase and another the day of posting. */
const DRIFT = 5;
const DRIFT_WITH_ID = 7;
const WEEKEND = 2;
/** One amount may be a habit. Two suggest that an export was repeated under other dates. */
const SUSPECT_AMOUNTS = 2;

const IDENTICAL = [clue(20, 'the date, amount and text are the same')];
const CLUES = {
  bankId: clue(10, "the bank's id is the same"),
  otherBankId: clue(-3, "the bank's ids differ"),
  balance: clue(6, 'the balance after them is the same'),
  day: clue(3, 'the date and amount are the same'),
  merchant: clue(3, 'the merchant and amount are the same'),
  rare: clue(2, 'each of the two formats has this amount once'),
  overlap: clue(1, 'the exports overlap'),
  renumbered: clue(3, 'the rows around them have new ids too'),
  stretch: clue(3, 'the days around them are repeated in full'),
  longStretch: clue(6, 'many days around them are repeated in full'),
};

const amountsIn = remembered(({ entries }: AccountStatement) => countBy(entries, ({ row }) => row.amount));

/** Habits repeat an amount, so they prove nothing about two exports that date their rows differently. */
const isRareAcrossFormats = ({ a, b }: Pick<Match, 'a' | 'b'>): boolean =>
  a.statement.layout !== b.statement.layout &&
  [a, b].every(({ row, statement }) => amountsIn(statement).get(row.amount) === 1);

/** Which of their dates two rows share, if any. */
function sharedDate(a: LedgerEntry, b: LedgerEntry): string | undefined {
  if (a.day === b.day) return 'first';
  if (a.statement.layout === b.statement.layout) return undefined;
  return a.details?.second_date === b.row.date || b.details?.second_date === a.row.date ? 'second' : undefined;
}

/** A wallet that is funded for each purchase shows the same balances again and again. */
function haveOneBalance({ row, details }: LedgerEntry, other: LedgerEntry): boolean {
  const balance = details?.balance;
  return balance !== undefined && balance === other.details?.balance && Number(balance) !== 0 && balance !== row.amount;
}

/** Some banks number each export from 1, or use ids again. Such ids count for nothing. */
function byBankId(earlier: readonly LedgerEntry[], later: readonly LedgerEntry[]): Match[] | undefined {
  const known = new Map(earlier.map((entry) => [entry.row.bank_id, entry]));
  const agreeing: Match[] = [];
  let clashing = 0;
  for (const b of later) {
    const a = b.row.bank_id === null ? undefined : known.get(b.row.bank_id);
    if (!a) continue;
    const drift = /^\D*0*\d{1,4}$/.test(b.row.bank_id ?? '') ? 0 : DRIFT_WITH_ID;
    const agrees = Math.abs(a.day - b.day) <= drift && a.row.amount === b.row.amount && mayShareCurrency(a.row, b.row);
    if (agrees) agreeing.push(candidate('duplicate', a, b, [CLUES.bankId]));
    else clashing++;
  }
  return clashing > 0 && clashing >= agreeing.length ? undefined : agreeing;
}

const isSoonAfter = (a: LedgerEntry, b: LedgerEntry): boolean => b.day - a.day <= WEEKEND + 1;

/** Two formats can overlap by their last and first rows alone. A fare or a round price may well be paid again. */
const isPostedLater = (a: LedgerEntry, b: LedgerEntry): boolean =>
  isSoonAfter(a, b) && !isCommonAmount(a.row.amount) && /\d\d\./.test(a.row.amount);

function rowClues(a: LedgerEntry, b: LedgerEntry, idsCount: boolean): MaybeClues {
  const isSameFormat = a.statement.layout === b.statement.layout;
  const isRare = isRareAcrossFormats({ a, b });
  const haveIds = idsCount && isSameFormat && a.row.bank_id !== null && b.row.bank_id !== null;
  return [
    sharedDate(a, b) !== undefined && CLUES.day,
    haveOneMerchant(a, b) && CLUES.merchant,
    (a.day === b.day || !isSameFormat) && haveOneBalance(a, b) && CLUES.balance,
    haveIds && a.row.bank_id !== b.row.bank_id && CLUES.otherBankId,
    isRare && CLUES.rare,
    isRare && (b.statement.first <= a.statement.last || isPostedLater(a, b)) && CLUES.overlap,
  ];
}

/** What a run of repeated days says for each of its rows. */
function stretchClues({ whole }: Stretch): (match: Match) => MaybeClues {
  const amounts = new Set(whole.map(({ b }) => b.row.amount)).size;
  const days = (whole.at(-1)?.b.day ?? 0) - (whole[0]?.b.day ?? 0) + 1;
  const shifts = whole.filter(isRareAcrossFormats).map(({ a, b }) => b.day - a.day);
  const rare = shifts.length;
  // A stretch in which the bank kept its ids is no proof that it changed one.
  const keptIds = whole.some(({ a, b }) => a.row.bank_id !== null && a.row.bank_id === b.row.bank_id);
  // Too long for the start of one statement to pass as a late copy of the end of the one before.
  const isLong = (amounts >= 8 && days >= 14) || rare >= 3;
  const usualShifts = new Set(shifts);
  return ({ a, b, clues }) => {
    // A habit's next payment is not a late copy of one from days before.
    if (rare > 1 && a.day !== b.day && ![...usualShifts].some((shift) => Math.abs(b.day - a.day - shift) <= WEEKEND))
      return [];
    const isRenumbered = clues.includes(CLUES.otherBankId);
    if (isRenumbered && keptIds) return [];
    const isProven = clues.includes(CLUES.day) ? amounts >= 3 : rare >= 2;
    return [isRenumbered && amounts >= 2 && CLUES.renumbered, isLong ? CLUES.longStretch : isProven && CLUES.stretch];
  };
}

/** Where one format gives both dates, the other keeps to one of them. A daily fare fits both, so that one is preferred. */
function preferUsualDate(candidates: Match[]): Match[] {
  const dated = candidates.filter(({ clues }) => clues.includes(CLUES.day));
  const usual = commonest(dated.filter(isRareAcrossFormats), ({ a, b }) => sharedDate(a, b));
  for (const match of usual === 'second' ? dated : []) {
    const { a, b } = match;
    match.distance = (a.details?.second_date ?? a.row.date) === (b.details?.second_date ?? b.row.date) ? 0 : 1;
  }
  return candidates;
}

/** The unproven matches that are worth a question. */
function suspectsAmong(matches: readonly Match[]): Match[] {
  const alike = matches.filter(({ clues }) => clues.includes(CLUES.merchant) && !clues.includes(CLUES.otherBankId));
  // The regular purchases at the seam of two statements are no cause for doubt.
  const inside = alike.filter(({ a, b }) => b.day < a.statement.last);
  const areMany = new Set(inside.map(({ b }) => b.row.amount)).size >= SUSPECT_AMOUNTS;
  const rare = alike.filter(({ a, b, clues }) => clues.includes(CLUES.rare) && isSoonAfter(a, b));
  return [...new Set([...(areMany ? inside : []), ...rare])];
}

/**
 * Matches the rows of one file (`b`) with those of files that end no later (`a`). Both lists are in date order. Returns
 * the pairs that have the same merchant and amount a few days apart, but lack the proof.
 */
export function matchDuplicates(earlier: LedgerEntry[], later: LedgerEntry[], matcher: Matcher): Match[] {
  const byId = new Map(earlier.map((entry) => [entry.row.id, entry]));
  for (const b of later) {
    const a = byId.get(b.row.id);
    if (a && mayShareCurrency(a.row, b.row))
      matcher.take({ relation: 'duplicate', a, b, clues: IDENTICAL, score: 20, distance: 0 });
  }
  const sameBankId = byBankId(earlier, later);
  matcher.settle(sameBankId ?? []);

  const seek = (keyOf: (entry: LedgerEntry) => string, drift: number): Match[] => {
    const index = new Nearby(earlier.filter(matcher.isFree), keyOf);
    return later.filter(matcher.isFree).flatMap((b) =>
      index
        .find(keyOf(b), b.day - drift, b.day + drift)
        .filter((a) => mayShareCurrency(a.row, b.row))
        .map((a) => candidate('duplicate', a, b, rowClues(a, b, sameBankId !== undefined))),
    );
  };
  // The first search finds a merchant's rows even on a day with very many of one amount.
  const candidates = [
    ...seek(({ row }) => `${row.amount} ${row.merchant_key}`, 0),
    ...seek(({ row }) => row.amount, DRIFT),
  ];
  // Weak matches are made on trial, and stand only if the days around them turn out to be repeated too.
  const onTrial = new Set(matcher.settle(preferUsualDate(candidates), -Infinity).filter(({ score }) => score < ENOUGH));
  const proven: Match[] = [];
  for (const stretch of onTrial.size > 0 ? repeatedStretches(later, matcher) : []) {
    const cluesFor = stretchClues(stretch);
    for (const match of stretch.whole.concat(stretch.edges)) {
      if (onTrial.has(match)) proven.push(withClues(match, cluesFor(match)));
    }
  }
  for (const match of onTrial) matcher.release(match);
  matcher.settle(proven);
  matcher.settle(postedCandidates(earlier.filter(matcher.isFree), later.filter(matcher.isFree)));

  return suspectsAmong([...onTrial].filter((match) => matcher.isOpen(match)));
}
