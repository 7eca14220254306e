import { between, isIncoming, isNamedByFile, type LedgerEntry, opposite, type AccountStatement } from '../entry.ts';
import { remembered } from '../grouping.ts';
import { matchDuplicates } from '../matching/duplicates.ts';
import { type Clue, clue, cluesIn, Matcher, type MaybeClues } from '../matching/matcher.ts';
import { DAYS_TO_POST } from '../matching/pending.ts';
import { haveOneMerchant } from '../text/names.ts';
import { plain } from '../text/plain.ts';
import { ANY_WALLET } from '../text/wording.ts';
import { balancesOf } from './balances.ts';
import { isSameNumber, lastFoursOf, namesOf, numbersInName, stemOf } from './identity.ts';
import { kindNamedBy } from './kinds.ts';

/** Rows enough to judge two statements by. */
const SAMPLE = 100;
const ADJOINING_DAYS = 7;
/** Two formats may date one row this far apart, so the edges of their overlap show nothing. */
const EDGE_DAYS = 3;

export const CLUES = {
  number: clue(10, 'they have the same account number'),
  rows: clue(10, 'they have the same rows where they overlap'),
  balances: clue(8, 'their balances join'),
  lastDigits: clue(6, 'their names give the same last digits'),
  layout: clue(3, 'they have the same layout'),
  merchants: clue(3, 'most of their merchants are the same'),
  someMerchants: clue(2, 'many of their merchants are the same'),
  someRows: clue(3, 'they share a row'),
  stem: clue(2, 'their names start alike'),
  adjoin: clue(1, 'one starts where the other ends'),
  otherRow: clue(-2, 'one has a row that the other lacks'),
  otherLayout: clue(-1, 'their layouts differ'),
  otherStem: clue(-2, 'their names differ'),
  otherMerchants: clue(-2, 'they share no merchant'),
  otherNumber: clue(-6, 'their names have different numbers'),
  otherKind: clue(-4, 'they seem to be of different kinds'),
  mirror: clue(-4, 'money seems to move from one to the other'),
};

/** Each of these rules out that two statements are of one account. */
export const CONFLICTS = {
  rows: clue(-100, 'they have different rows for the same days'),
  facts: clue(-100, 'their numbers, kinds, holders or currencies differ'),
};

/** Every card thanks for the payment of its bill. */
const isBillPaid = ({ row }: LedgerEntry): boolean => isIncoming(row) && row.category === 'transfers.card_payment';

const merchantsOf = remembered(({ entries }: AccountStatement) => {
  const sample = entries.slice(0, 30 * SAMPLE);
  const telling = sample.every(isBillPaid) ? sample : sample.filter((entry) => !isBillPaid(entry));
  return new Set(telling.map(({ row }) => row.merchant_key));
});
const currenciesOf = remembered(({ entries }: AccountStatement) =>
  [...new Set(entries.map(({ row }) => row.currency))].filter((one) => one !== null),
);

/** What the days that both cover show. `a` ends no later than `b`. */
export function compareRows(a: AccountStatement, b: AccountStatement): Clue | undefined {
  if (b.first > a.last + EDGE_DAYS) return undefined;
  const start = Math.max(a.first, b.first);
  const from = Math.max(
    start,
    a.entries.at(-SAMPLE)?.day ?? start,
    between(b.entries, start, a.last).at(-SAMPLE)?.day ?? start,
  );
  const earlier = between(a.entries, from - DAYS_TO_POST, a.last);
  const later = between(b.entries, from - DAYS_TO_POST, a.last + DAYS_TO_POST);
  const matcher = new Matcher();
  const keyOf = ({ row }: LedgerEntry): string =>
    a.layout === b.layout ? row.amount + row.date + row.merchant_key : row.amount;
  const keys = new Set(earlier.map(keyOf));
  const common = later.filter((entry) => keys.has(keyOf(entry))).length;
  // Large statements that have little in common are not worth comparing row by row.
  if (common * 10 >= Math.min(earlier.length, later.length) || later.length < SAMPLE)
    matchDuplicates(earlier, later, matcher);
  // One layout prints a row's text alike each time, so there dates and amounts alone do not show one account.
  for (const match of a.layout === b.layout ? matcher.matches : []) {
    const isSameId = match.a.row.bank_id !== null && match.a.row.bank_id === match.b.row.bank_id;
    if (match.relation === 'duplicate' && !isSameId && !haveOneMerchant(match.a, match.b)) matcher.release(match);
  }

  const edge = a.layout === b.layout ? 1 : EDGE_DAYS;
  const [onlyInA, onlyInB] = [earlier, later].map(
    (own) => between(own, from + edge, a.last - edge).filter(matcher.isFree).length,
  );
  const { matches } = matcher;
  const [fewer, more] = [Math.min(onlyInA ?? 0, onlyInB ?? 0), Math.max(onlyInA ?? 0, onlyInB ?? 0)];
  const shared = new Set(matches.map(({ b }) => b.row.amount)).size;
  // Another tool's export may hold the rows of several accounts without saying which.
  const isContained = fewer === 0 && shared >= 3 && a.layout !== b.layout;
  if (fewer * 4 > matches.length || (more > 1 && more > matches.length && !isContained)) return CONFLICTS.rows;
  // An export names its accounts only when it holds several, so one that holds a single one may repeat any of them.
  const isPartOfOther = a.upload.account === b.upload.account && isNamedByFile(a) !== isNamedByFile(b);
  const enough = more > 0 ? 3 : isPartOfOther ? 1 : a.layout === b.layout ? 3 : 2;
  if (shared >= enough) return CLUES.rows;
  // The day on which one file starts is whole in a file that starts well before.
  const unshared = between(later, Math.max(from, a.first + edge), a.last - edge).some(matcher.isFree);
  if (shared > 0 && a.layout === b.layout && (more > 0 || unshared)) return CLUES.otherRow;
  return shared > 0 && more === 0 ? CLUES.someRows : undefined;
}

function compareNumbers(a: AccountStatement, b: AccountStatement): Clue | undefined {
  const [own, others] = [a.info.identifiers ?? [], b.info.identifiers ?? []];
  if (own.some((one) => others.some((other) => isSameNumber(one, other)))) return CLUES.number;
  // One format may give a card's number, and another that of its account.
  return own.length > 0 && others.length > 0 && a.layout === b.layout ? CONFLICTS.facts : undefined;
}

const isWallet = remembered(
  (one: AccountStatement) => one.info.kind === 'wallet' || ANY_WALLET.test(namesOf([one]).join(' ')),
);

function haveOtherFacts(a: AccountStatement, b: AccountStatement): boolean {
  const differ = (one?: string, other?: string): boolean => !!one && !!other && plain(one) !== plain(other);
  const [own, others] = [currenciesOf(a), currenciesOf(b)];
  if (own.length > 0 && others.length > 0 && !own.some((one) => others.includes(one))) return true;
  // A wallet repeats its bank's amounts and sellers, and is another account all the same.
  if (isWallet(a) !== isWallet(b) && a.layout !== b.layout && !isNamedByFile(a) && !isNamedByFile(b)) return true;
  if (differ(a.info.kind, b.info.kind) && a.info.identifiers && b.info.identifiers && !compareNumbers(a, b))
    return true;
  return a.layout === b.layout && (differ(a.info.holder, b.info.holder) || differ(a.info.kind, b.info.kind));
}

function balancesJoin(a: AccountStatement, b: AccountStatement): boolean {
  const closing = a.last <= b.first ? balancesOf(a)?.closing.amount : undefined;
  return closing !== undefined && closing !== '0.00' && closing === balancesOf(b)?.opening.amount;
}

/** Evidence strong enough to join statements that were given different accounts. */
export function firmClues(a: AccountStatement, b: AccountStatement): Clue[] {
  const rows = compareRows(a, b);
  const numbers = compareNumbers(a, b);
  return cluesIn([rows, numbers, balancesJoin(a, b) && CLUES.balances, haveOtherFacts(a, b) && CONFLICTS.facts]);
}

/** The share of the smaller statement's merchants that the other has too. */
export function sharedMerchants(a: AccountStatement, b: AccountStatement): number {
  const [own, others] = [merchantsOf(a), merchantsOf(b)];
  let shared = 0;
  for (const key of own) if (others.has(key)) shared++;
  return shared / Math.min(own.size, others.size);
}

function mirror(a: AccountStatement, b: AccountStatement): boolean {
  const isMove = ({ row }: LedgerEntry): boolean => row.parent_category === 'transfers';
  const amounts = new Set(
    between(a.entries, b.first - EDGE_DAYS, a.last)
      .filter(isMove)
      .map(({ row }) => opposite(row.amount)),
  );
  return (
    amounts.size > 0 &&
    between(b.entries, b.first, a.last + EDGE_DAYS).some(
      (entry) => amounts.has(entry.row.amount) && (isMove(entry) || isIncoming(entry.row)),
    )
  );
}

const kindOf = remembered((one: AccountStatement) => one.info.kind ?? kindNamedBy(namesOf([one])));

/** How alike two statements look, for those whose account nobody named. */
export function looseClues(a: AccountStatement, b: AccountStatement, share: number): MaybeClues {
  const [stem, otherStem] = [stemOf(a).join(), stemOf(b).join()];
  const merchants = Math.min(merchantsOf(a).size, merchantsOf(b).size);
  const isSameLayout = a.layout === b.layout;
  const [numbers, otherNumbers] = [numbersInName(a), numbersInName(b)];
  const [ends, otherEnds] = [lastFoursOf([a]), lastFoursOf([b])];
  // Two accounts' names may share a bank's or customer's number, so every number of one must be the other's.
  const covers = (own: string[], others: string[]): boolean =>
    own.length > 0 && own.every((one) => others.includes(one));
  const endsAlike = covers(numbers, otherEnds) || covers(otherNumbers, ends);
  return [
    isSameLayout ? CLUES.layout : CLUES.otherLayout,
    endsAlike && CLUES.lastDigits,
    !endsAlike && stem !== '' && otherStem !== '' && (stem === otherStem ? CLUES.stem : CLUES.otherStem),
    (isSameLayout || merchants >= 4) && share >= 0.25 && (share >= 0.6 ? CLUES.merchants : CLUES.someMerchants),
    merchants >= 4 && share === 0 && CLUES.otherMerchants,
    !isSameLayout && Math.abs(b.first - a.last) <= ADJOINING_DAYS && CLUES.adjoin,
    !endsAlike && numbers.length > 0 && otherNumbers.length > 0 && CLUES.otherNumber,
    !!kindOf(a) && !!kindOf(b) && kindOf(a) !== kindOf(b) && CLUES.otherKind,
    mirror(a, b) && CLUES.mirror,
  ];
}
