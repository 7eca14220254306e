import { accountOf, isCommonAmount, isIncoming, isSure, isUsersChoice, type LedgerEntry, opposite } from '../entry.ts';
import { remembered } from '../grouping.ts';
import type { OwnMoney } from '../own-money.ts';
import { merchantWordsOf, nameWordsOf } from '../text/names.ts';
import { BETWEEN_PEOPLE, CONVERSION, INVOICE, MOVEMENT, OWN_MONEY, PAYMENT, REFUND, TOP_UP } from '../text/wording.ts';
import { type Clue, clue, cluesIn, type MaybeClues, scoreOf } from './matcher.ts';
import { fullTextOf, mentions } from './mentions.ts';

const CLUES = {
  ruledOut: clue(-100, 'it is something else'),
  somethingElse: clue(-4, 'it has another category'),
  own: clue(4, "one side is clearly the holder's own money"),
  intoCard: clue(4, 'money into a card pays its bill'),
  intoLoan: clue(4, 'money into a loan pays it off'),
  repays: clue(3, 'the other side repays a loan'),
  worded: clue(3, 'one side is worded as a transfer'),
  intoSavings: clue(2, 'the money went into savings'),
  account: clue(6, "one side names the other's account"),
  name: clue(6, 'both bear the same name'),
  partOfName: clue(3, 'both bear part of one name'),
  sameDay: clue(1, 'they are on the same day'),
  onePayment: clue(3, 'one was sent and the other received by one service'),
  family: clue(2, 'two people of one surname paid and were paid'),
  reference: clue(4, 'both bear the same reference'),
  unusual: clue(2, 'the amount is unusual'),
  otherParties: clue(-3, 'they name different parties'),
  fromCard: clue(-3, 'a card is seldom the source of a transfer'),
  person: clue(-3, "the wallet's row is with a person"),
};

const isWordedAsMove = (text: string): boolean =>
  [MOVEMENT, PAYMENT, TOP_UP, CONVERSION].some((words) => words.test(text));

export const isBetweenPeople = ({ row }: LedgerEntry): boolean => BETWEEN_PEOPLE.test(row.description);

/** Each of a couple's accounts names the other partner. */
function haveOneSurname(out: LedgerEntry, into: LedgerEntry): boolean {
  const [one, other] = [merchantWordsOf(out), merchantWordsOf(into)];
  return one.length > 1 && other.length > 1 && one.at(-1) === other.at(-1);
}

const referencesIn = remembered(
  (entry: LedgerEntry): string[] => fullTextOf(entry).match(/\b(?=\w*\d{5})\w{7,}/g) ?? [],
);

/** The evidence that two rows are the sides of one transfer, whatever their amounts. */
export class TransferClues {
  readonly #own: OwnMoney;

  readonly #wordsOf = remembered(({ row }: LedgerEntry) => nameWordsOf(`${row.description} ${row.counterparty ?? ''}`));

  constructor(own: OwnMoney) {
    this.#own = own;
  }

  /** What one row says for or against being a side of a transfer. */
  readonly ofSide = remembered((entry: LedgerEntry): Clue | undefined => {
    const { row } = entry;
    if (this.#own.reasonFor(entry)) return CLUES.own;
    const text = fullTextOf(entry);
    if (isUsersChoice(row) || INVOICE.test(text)) return CLUES.ruledOut;
    if (REFUND.test(text)) return CLUES.somethingElse;
    if (OWN_MONEY.test(text)) return CLUES.own;
    if (isIncoming(row) && accountOf(entry).kind === 'loan') return CLUES.intoLoan;
    if (this.#own.isSomethingElse(entry) && !(row.parent_category === 'fees' && isWordedAsMove(text)))
      return CLUES.somethingElse;
    const { kind } = accountOf(entry);
    if (isIncoming(row) && kind === 'card') return CLUES.intoCard;
    const role = this.#own.roleOf(row);
    const isWorded = role !== 'handed' && isWordedAsMove(text);
    if ((role === 'own' && isSure(row)) || isWorded) return CLUES.worded;
    return isIncoming(row) && kind === 'savings' ? CLUES.intoSavings : undefined;
  });

  /** Both sides of a transfer often bear the holder's name. */
  #sharedName(out: LedgerEntry, into: LedgerEntry): Clue | undefined {
    const shares = [[out, into] as const, [into, out] as const].map(([side, other]) => {
      const party = new Set(merchantWordsOf(side));
      return { words: party.size, shared: [...party].filter((word) => this.#wordsOf(other).includes(word)).length };
    });
    if (shares.some(({ shared }) => shared > 1)) return CLUES.name;
    if (![out, into].some((side) => this.#isUnderstood(side)) || shares.every(({ shared }) => shared === 0))
      return undefined;
    return shares.some(({ words, shared }) => words === 1 && shared === 1) ? CLUES.name : CLUES.partOfName;
  }

  #isHanded({ row }: LedgerEntry): boolean {
    return this.#own.roleOf(row) === 'handed';
  }

  /** Only then are the words that are left a party's name. */
  #isUnderstood(side: LedgerEntry): boolean {
    return this.#isHanded(side) || (this.ofSide(side) ?? CLUES.intoSavings) !== CLUES.intoSavings;
  }

  /** A rent or a loan is no evidence against a transfer when the money arrives in a loan, or under the payee's name. */
  #ofDeparture(out: LedgerEntry, into: LedgerEntry): Clue | undefined {
    const own = this.ofSide(out);
    if (own !== CLUES.somethingElse || REFUND.test(fullTextOf(out))) return own;
    if (accountOf(into).kind === 'loan' && this.#own.roleOf(out.row) === 'loan') return CLUES.repays;
    return this.#own.isAssumedBill(out) && this.#sharedName(out, into) === CLUES.name ? undefined : own;
  }

  /** What the money is for, such as rent, is then only the sender's remark, and says nothing against a transfer. */
  #ofPeople(out: LedgerEntry, into: LedgerEntry): MaybeClues | undefined {
    const isOpen = (side: LedgerEntry): boolean => isBetweenPeople(side) && !isUsersChoice(side.row);
    if (out.day !== into.day || out.row.amount !== opposite(into.row.amount) || !isOpen(out) || !isOpen(into))
      return undefined;
    const name = this.#sharedName(out, into) === CLUES.name && CLUES.name;
    return [CLUES.onePayment, CLUES.sameDay, name || (haveOneSurname(out, into) && CLUES.family)];
  }

  of(out: LedgerEntry, into: LedgerEntry): MaybeClues {
    const always = [
      referencesIn(out).some((reference) => referencesIn(into).includes(reference)) && CLUES.reference,
      out.row.amount === opposite(into.row.amount) && !isCommonAmount(into.row.amount) && CLUES.unusual,
    ];
    const [general, ofPeople] = [this.#ofAny(out, into), this.#ofPeople(out, into)];
    const isBetter = ofPeople && scoreOf(cluesIn(ofPeople)) > scoreOf(cluesIn(general));
    return [...(isBetter ? ofPeople : general), ...always];
  }

  #ofAny(out: LedgerEntry, into: LedgerEntry): MaybeClues {
    const sides = [out, into];
    const [from, to] = [accountOf(out), accountOf(into)];
    const ofSides = [this.#ofDeparture(out, into), this.ofSide(into)];
    const weights = ofSides.map((one) => one?.weight ?? 0);
    const inWallet = sides.find((side) => accountOf(side).kind === 'wallet');
    const namesAccount = mentions(out, to) || mentions(into, from);
    // A wallet's refund and the charge for its purchase bear one name too.
    const name = Math.min(...weights) < 0 || inWallet ? undefined : this.#sharedName(out, into);
    // The charge that fills a wallet may name a seller, and have the seller's category.
    const fillsWallet = namesAccount && inWallet && (this.ofSide(inWallet)?.weight ?? 0) > 0;
    const namesOthers =
      sides.every((side) => merchantWordsOf(side).length > 0) && sides.some((side) => this.#isUnderstood(side));
    return [
      ...ofSides.filter((one) => !fillsWallet || (one?.weight ?? 0) > 0),
      namesAccount && CLUES.account,
      name,
      ...(name === CLUES.partOfName && out.day === into.day
        ? [CLUES.sameDay, sides.every((side) => this.#isHanded(side)) && haveOneSurname(out, into) && CLUES.family]
        : []),
      Math.max(...weights) < CLUES.own.weight && !name && !namesAccount && namesOthers && CLUES.otherParties,
      from.kind === 'card' && to.kind !== 'wallet' && this.ofSide(out) !== CLUES.own && CLUES.fromCard,
      inWallet === into && this.#isHanded(into) && this.ofSide(into) !== CLUES.own && CLUES.person,
    ];
  }
}
