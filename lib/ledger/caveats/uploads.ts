import type { Summary } from '../../results/summary.ts';
import { resultKey, uploadName } from '../../store/keys.ts';
import type { Store } from '../../store/store.ts';
import { listUploads } from '../../store/uploads.ts';
import { groupBy } from '../grouping.ts';
import type { Caveat } from '../ledger.ts';
import type { Damage } from '../read-results.ts';
import { counted } from './wording.ts';

const UNKNOWN = { amounts: [], period: null };

export const damagedResult = (damage: Damage): Caveat => ({
  kind: 'damaged',
  ...damage,
  ...UNKNOWN,
  remedy: { action: 'sweep' },
});

const addsUp = ({ statements = [], checks }: Summary): boolean =>
  statements.every(({ reconciled }) => reconciled !== false) &&
  checks.every(({ name, passed }) => passed || name !== 'balance');

/** Uploads that were refused, had rows which could not be read, or do not add up. */
export function unreadUploads(summaries: readonly Summary[]): Caveat[] {
  return summaries.flatMap((upload): Caveat[] => {
    const name = uploadName(upload);
    const rest = { ...UNKNOWN, remedy: { action: 'status' as const, uploads: [name] } };
    if (upload.status === 'refused')
      return [
        {
          kind: 'refused',
          text: `${name} was refused, so it is not in the totals.`,
          cure: '`spendsort status` says why.',
          ...rest,
        },
      ];
    if (upload.rows.rejected === 0) {
      if (addsUp(upload)) return [];
      const text = `${name} does not add up to its own balances, so a row may be missing or misread.`;
      return [{ kind: 'rejected', text, cure: '`spendsort inspect FILE` shows how it was read.', ...rest }];
    }
    const text = `The totals lack ${counted(upload.rows.rejected, 'row')} of ${name} that could not be read.`;
    return [{ kind: 'rejected', text, cure: 'rejects.csv, beside its result, says why.', ...rest }];
  });
}

/** Uploads that have no result, as after a run that was stopped. */
export async function unprocessedUploads(store: Store, summaries: readonly Summary[]): Promise<Caveat[]> {
  const done = new Set(summaries.map((summary) => resultKey(summary, 'summary')));
  return (await listUploads(store))
    .filter((upload) => !done.has(resultKey(upload, 'summary')))
    .map((upload) => ({
      kind: 'unprocessed',
      text: `${uploadName(upload)} is not categorised yet, so it is not in the totals.`,
      cure: '`spendsort sweep` categorises it.',
      ...UNKNOWN,
      remedy: { action: 'sweep' },
    }));
}

/** One file under two accounts, as after a forgotten or misspelt `--account`. */
export function twinUploads(
  summaries: readonly Summary[],
  accountOf: (upload: Summary) => unknown = ({ account }) => account,
): Caveat[] {
  const read = summaries.filter(
    ({ status, rows, made_from }) => status !== 'refused' && rows.transactions > 0 && made_from,
  );
  return [...groupBy(read, ({ made_from }) => made_from?.upload_sha256).values()]
    .filter((twins) => new Set(twins.map(accountOf)).size > 1)
    .map((twins) => ({
      kind: 'twin',
      text: `${twins.map(uploadName).join(' and ')} are the same file in different accounts, so its rows count in each.`,
      cure: '`spendsort forget ACCOUNT/FILE` removes one.',
      ...UNKNOWN,
      remedy: { action: 'forget', uploads: twins.map(uploadName) },
    }));
}
