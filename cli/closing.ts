import type { Workspace } from '../lib/app/workspace.ts';
import { resultsExceed } from '../lib/results/size.ts';
import { note } from './terminal.ts';

/** About 25,000 rows. The ledger holds every row, and past this it would take longer than the import. */
const MAX_RESULT_BYTES = 10e6;

/** Ends an import with the store's totals and what they leave out. */
export async function tellStoreTotals(workspace: Workspace): Promise<void> {
  if (await resultsExceed(workspace.services.store, MAX_RESULT_BYTES))
    return note('`spendsort totals` adds it all up, and says what the totals leave out.');
  const [{ remakeAndTell }, { tellTotals }] = await Promise.all([import('./ledger.ts'), import('./totals-summary.ts')]);
  // This run's --config is for its own files.
  if (workspace.services.outsideConfig === undefined) await remakeAndTell(workspace);
  await tellTotals(workspace);
}
