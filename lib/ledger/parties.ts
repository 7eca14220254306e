import { lastFoursOf } from './accounts/identity.ts';
import { accountOf, isOutgoing, type LedgerEntry, type ResolvedAccount } from './entry.ts';
import { groupBy, remembered } from './grouping.ts';
import { DAYS_BETWEEN_BILLS } from './matching/card-bills.ts';
import { type Matcher, otherSide } from './matching/matcher.ts';
import { fullTextOf, mentions } from './matching/mentions.ts';
import { nameWordsOf } from './text/names.ts';

const isSameParty = (a: LedgerEntry, b: LedgerEntry): boolean =>
  accountOf(a) === accountOf(b) &&
  isOutgoing(a.row) === isOutgoing(b.row) &&
  nameWordsOf(a.row.description).join() === nameWordsOf(b.row.description).join();

const digitsOf = remembered(({ statements }: ResolvedAccount) => lastFoursOf(statements));

/** Whether two rows name an account in the same way: two cards of one issuer differ only in their digits. */
const nameAlike = (a: LedgerEntry, b: LedgerEntry, account: ResolvedAccount): boolean =>
  mentions(a, account) === mentions(b, account) &&
  digitsOf(account).every((digits) => fullTextOf(a).includes(digits) === fullTextOf(b).includes(digits));

/** Paired rows enough to judge a text by. */
const MAX_EXAMPLES = 24;

/** A paired row, and the account on its other side. */
type Paired = readonly [LedgerEntry, ResolvedAccount];

/** An issuer words the bills of all its cards alike. One that comes between a known card's monthly bills is another's. */
function isAnotherCards(entry: LedgerEntry, paired: readonly Paired[]): boolean {
  const isOutOfTurn = ([{ kind }, bills]: [ResolvedAccount, Paired[]]): boolean => {
    const days = bills.map(([{ day }]) => day);
    const isCrowded = (day: number, own: number): boolean =>
      days.some((other, at) => at !== own && Math.abs(other - day) < DAYS_BETWEEN_BILLS);
    return kind === 'card' && isCrowded(entry.day, -1) && !days.some(isCrowded);
  };
  return isOutgoing(entry.row) && [...groupBy(paired, ([, other]) => other)].every(isOutOfTurn);
}

/** What the transfers that were paired show about rows with the same text whose other side is missing. */
export class KnownParties {
  readonly #byMerchant: Map<string, Paired[]>;

  constructor({ matches }: Matcher) {
    const sides = matches
      .filter(({ relation, a, b }) => relation === 'transfer' && accountOf(a) !== accountOf(b))
      .flatMap((match) => [match.a, match.b].map((side) => [side, accountOf(otherSide(match, side))] as const))
      // A wallet's charge is a purchase wherever the wallet's export does not show it.
      .filter(([, other]) => other.kind !== 'wallet');
    this.#byMerchant = groupBy(sides, ([side]) => side.row.merchant_key);
  }

  /** The account on the other side of each paired row like this one. */
  accountsFor(entry: LedgerEntry): ResolvedAccount[] {
    return this.#pairedLike(entry).map(([, other]) => other);
  }

  /** The account that a row with no other side most likely belongs to, if it is one of those here. */
  likelyAccountFor(entry: LedgerEntry): ResolvedAccount | undefined {
    const paired = this.#pairedLike(entry);
    return isAnotherCards(entry, paired) ? undefined : paired[0]?.[1];
  }

  #pairedLike(entry: LedgerEntry): Paired[] {
    return (this.#byMerchant.get(entry.row.merchant_key) ?? [])
      .slice(-MAX_EXAMPLES)
      .filter(([side, other]) => isSameParty(side, entry) && nameAlike(side, entry, other));
  }
}
