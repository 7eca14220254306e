import { uploadName } from '../store/keys.ts';
import { accountOf, type LedgerEntry } from './entry.ts';
import type { Reasons } from './kinds.ts';
import type { Flow } from './ledger.ts';
import type { Copies } from './matching/copies.ts';
import type { Links } from './matching/links.ts';
import { type Match, otherSide, reasonsFor } from './matching/matcher.ts';

const FLOWS: Record<Flow, string> = {
  spent: 'It counts as spending.',
  refunded: 'It lowers spending.',
  earned: 'It counts as income.',
  moved: 'It is neither spending nor income.',
  moved_unseen: 'It is neither spending nor income, and no statement here has its other side.',
  excluded: 'You excluded it, so it is in no total.',
};

const describe = (entry: LedgerEntry): string =>
  `${entry.row.amount} on ${entry.row.date} in ${accountOf(entry).name} (${entry.row.id.slice(0, 8)})`;

function claimOf(match: Match, entry: LedgerEntry): string {
  const other = describe(otherSide(match, entry));
  if (match.relation === 'hold') return `It and ${other} are a hold and its release`;
  if (match.relation === 'reversal') return `It and ${other} are a payment that failed and its return`;
  if (match.relation === 'conversion') return `It and ${other} are one change of currency`;
  if (match.relation !== 'wallet') return `It and ${other} are the two sides of one transfer`;
  return entry === match.a
    ? `The same payment shows as ${other}, which is not counted`
    : `It is counted as the wallet's row ${other}`;
}

/** Sentences on why a row was dropped, paired or given its kind. */
export function explainEntry(entry: LedgerEntry, copies: Copies, links: Links, reasons: Reasons): string[] {
  const because = ({ clues }: Match): string => `because ${reasonsFor(clues)}.`;
  const fileOf = ({ statement }: LedgerEntry): string => uploadName(statement.upload);
  const repeat = copies.dropped.get(entry);
  if (repeat) {
    const kept = copies.keptFor(entry);
    const claim =
      repeat.relation === 'posted' ? 'It was pending, and is replaced by' : 'It is left out as a duplicate of';
    return [`${claim} ${describe(kept)} of ${fileOf(kept)}, ${because(repeat)}`];
  }

  const match = links.matcher.matchOf(entry);
  const funder = links.funding.get(entry);
  const fee = entry.row.kind === 'transfer' && entry.row.parts?.find(({ kind }) => kind === 'spend');
  return [
    ...[...copies.dropped]
      .filter(([copy]) => copies.keptFor(copy) === entry)
      .map(
        ([copy, one]) =>
          `${fileOf(copy)} has it too${one.relation === 'posted' ? ', as pending' : ''}, and it counts once ${because(one)}`,
      ),
    ...(match ? [`${claimOf(match, entry)}, ${because(match)}`] : []),
    ...(funder ? [`The wallet's row ${describe(funder)} only moves the money for it.`] : []),
    ...links.nearMisses
      .filter(({ a, b }) => a === entry || b === entry)
      .map(
        (miss) =>
          `It may be the same money as ${describe(otherSide(miss, entry))}, but the only evidence is that ${reasonsFor(miss.clues)}.`,
      ),
    reasons.get(entry) ?? [],
    fee && entry.row.flow !== 'excluded'
      ? `Only ${fee.amount.slice(1)} of it counts as spending.`
      : FLOWS[entry.row.flow],
  ].flat();
}
