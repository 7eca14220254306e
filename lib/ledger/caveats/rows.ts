import { isOutgoing } from '../entry.ts';
import { groupBy } from '../grouping.ts';
import type { Caveat, DoubtfulMatch, LedgerRow } from '../ledger.ts';
import { amountsOf, counted, idsOf, periodOf, sums } from './wording.ts';

export function excludedCaveats(all: readonly LedgerRow[]): Caveat[] {
  const rows = all.filter(({ flow }) => flow === 'excluded');
  if (rows.length === 0) return [];
  const flows = [
    { rows: rows.filter(isOutgoing), way: 'out' },
    { rows: rows.filter((row) => !isOutgoing(row)), way: 'in' },
  ].flatMap((side) => (side.rows.length > 0 ? `${sums(amountsOf(side.rows))} ${side.way}` : []));
  return [
    {
      kind: 'excluded',
      text: `You excluded ${counted(rows.length, 'row')} from the totals: ${flows.join(', ')}.`,
      cure: '`spendsort list --only excluded` lists them, and `spendsort include ID` counts one again.',
      amounts: amountsOf(rows),
      period: periodOf(rows),
      remedy: { action: 'rows', ids: idsOf(rows) },
    },
  ];
}

const DOUBTS = {
  transfer: {
    kind: 'doubtful_transfer',
    claim: 'may have moved between your own accounts, but counts as spent or earned',
    cure: '`spendsort list --only doubtful` lists the pairs; answer with `spendsort pair ID ID` or `spendsort unpair ID ID`.',
  },
  duplicate: {
    kind: 'redated',
    claim: 'may count twice, since another export has much the same a few days apart',
    cure: '`spendsort list --only doubtful` lists the pairs; answer with `spendsort duplicate ID ID` or `spendsort not-duplicate ID ID`.',
  },
} as const;

/** One caveat for each kind of doubt, with its largest pair as the example. */
export function doubtCaveats(doubtful: readonly DoubtfulMatch[]): Caveat[] {
  return [...groupBy(doubtful, ({ kind }) => kind)].map(([doubt, matches]) => {
    const { kind, claim, cure } = DOUBTS[doubt];
    const rows = matches.flatMap((match) => match.rows);
    const amounts = amountsOf(matches.map(({ rows: [first] }) => first));
    const example = rows
      .slice(0, 2)
      .map(({ id, merchant, date }) => `${merchant} on ${date} (${id.slice(0, 8)})`)
      .join(' and ');
    const text = `${sums(amounts)} ${claim}: ${matches.length > 1 ? `${counted(matches.length, 'pair')} of rows, such as ` : ''}${example}.`;
    return { kind, text, cure, amounts, period: periodOf(rows), remedy: { action: 'rows', ids: idsOf(rows) } };
  });
}
