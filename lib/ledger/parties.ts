import { lastFoursOf } from './accounts/identity.ts';
import { accountOf, isOutgoing, type LedgerEntry, type ResolvedAccount } from './entry.ts';
import { groupBy } from './grouping.ts';
import { DAYS_BETWEEN_BILLS } from './matching/card-bills.ts';
import { type Matcher, otherSide } from './matching/matcher.ts';
import { fullTextOf, mentions } from './matching/mentions.ts';
import { nameWordsOf } from './text/names.ts';

const isSameParty = (a: LedgerEntry, b: LedgerEntry): boolean =>
  accountOf(a) === accountOf(b) &&
  isOutgoing(a.row) === isOutgoing(b.row) &&
  nameWordsOf(a.row.description).join() === nameWordsOf(b.row.description).join();

/** Whether two rows name an account in the same way: two cards of one issuer differ only in their digits. */
const nameAlike = (a: LedgerEntry, b: LedgerEntry, account: ResolvedAccount): boolean =>
  mentions(a, account) === mentions(b, account) &&
  lastFoursOf(account.statements).every((digits) => fullTextOf(a).includes(digits) === fullTextOf(b).includes(digits));

/** Paired rows enough to judge a text by. */
const MAX_EXAMPLES = 24;

/** A paired row, and the account on its other side. */
type Paired = readonly [LedgerEntry, ResolvedAccount];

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

  /** An issuer words the bills of all its cards alike. One that comes between a known card's monthly bills is another's. */
  isAnotherCards(entry: LedgerEntry): boolean {
    const byCard = groupBy(this.#pairedLike(entry), ([, other]) => other);
    const isOutOfTurn = ([{ kind }, paired]: [ResolvedAccount, Paired[]]): boolean => {
      const days = paired.map(([{ day }]) => day);
      const isCrowded = (day: number, own: number): boolean =>
        days.some((other, at) => at !== own && Math.abs(other - day) < DAYS_BETWEEN_BILLS);
      return kind === 'card' && isCrowded(entry.day, -1) && !days.some(isCrowded);
    };
    return isOutgoing(entry.row) && byCard.size > 0 && [...byCard].every(isOutOfTurn);
  }

  #pairedLike(entry: LedgerEntry): Paired[] {
    return (this.#byMerchant.get(entry.row.merchant_key) ?? [])
      .slice(-MAX_EXAMPLES)
      .filter(([side, other]) => isSameParty(side, entry) && nameAlike(side, entry, other));
  }
}
