import { isOutgoing, type LedgerEntry, type ResolvedAccount } from '../entry.ts';
import type { OwnMoney } from '../own-money.ts';
import type { Pair } from './copies.ts';
import { candidate, type Forbids, type Match, Matcher, USERS_WORD } from './matcher.ts';
import { failedMovements } from './reversals.ts';
import { TransferClues } from './transfer-clues.ts';
import { equalTransfers, UNEQUAL, unequalTransfers } from './transfers.ts';
import { convertedWalletCandidates, walletCandidates } from './wallet-purchases.ts';
import { matchWithinAccount } from './wallet-rows.ts';

/** From this score, a pair that falls short is worth asking about. */
const DOUBTFUL = 4;

/** It lacks evidence, but nothing speaks against it except that its amounts may differ. */
const isNearMiss = ({ score, clues }: Match): boolean =>
  score >= DOUBTFUL && clues.every((one) => one.weight > 0 || one === UNEQUAL);

export interface Links {
  matcher: Matcher;
  /** Each wallet's purchase or refund that has one, with the wallet's own row for the money that paid it. */
  funding: ReadonlyMap<LedgerEntry, LedgerEntry>;
  /** The best pairs that lacked the evidence. */
  nearMisses: Match[];
}

/** Finds which rows of the ledger are the same money. `paired` are the user's own pairs, oldest first. */
export function findLinks(
  entries: readonly LedgerEntry[],
  accounts: readonly ResolvedAccount[],
  { own, paired, forbids }: { own: OwnMoney; paired: readonly Pair[]; forbids: Forbids },
): Links {
  const matcher = new Matcher(forbids);
  for (const [a, b] of paired.toReversed()) {
    matcher.take(
      isOutgoing(a.row) ? candidate('transfer', a, b, [USERS_WORD]) : candidate('transfer', b, a, [USERS_WORD]),
    );
  }
  const funding = new Map(accounts.flatMap((account) => [...matchWithinAccount(account, own, matcher)]));
  for (const account of accounts) if (account.kind !== 'wallet') matcher.settle(failedMovements(account, own));
  if (accounts.length < 2) return { matcher, funding, nearMisses: [] };

  const clues = new TransferClues(own);
  const isOpen = (entry: LedgerEntry): boolean => matcher.isFree(entry) && !funding.has(entry);
  const inWallets = accounts.flatMap((account) => (account.kind === 'wallet' ? account.entries : []));
  const weighed: Match[] = [];
  // Rows with equal amounts come first, since only the rows that they leave are worth comparing one by one.
  for (const [transfers, purchases] of [
    [equalTransfers, walletCandidates],
    [unequalTransfers, convertedWalletCandidates],
  ] as const) {
    const bought = inWallets.filter((entry) => isOpen(entry) && !own.ofWallets.has(entry));
    const candidates = transfers(entries, isOpen, own, clues).concat(
      bought.length > 0 ? purchases(bought, entries.filter(isOpen)) : [],
    );
    matcher.settle(candidates);
    for (const match of candidates) if (isNearMiss(match) && matcher.isOpen(match)) weighed.push(match);
  }
  const nearMisses = new Matcher().settle(
    weighed.filter((match) => matcher.isOpen(match)),
    DOUBTFUL,
  );
  return { matcher, funding, nearMisses };
}
