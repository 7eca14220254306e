import { openLedger } from '../lib/app/ledger.ts';
import type { Workspace } from '../lib/app/workspace.ts';
import { fromUnits, toUnits } from '../lib/domain/money.ts';
import type { Caveat, Ledger } from '../lib/ledger/ledger.ts';
import { describeUnsure, reviewQueue, unsureMoney } from '../lib/ledger/review.ts';
import type { RowFilter } from '../lib/ledger/totals/filter.ts';
import { divisionOf } from '../lib/ledger/totals/totals.ts';
import { say } from './listing.ts';
import { money } from './table.ts';
import { grouped, note, plural } from './terminal.ts';

const MOST_CAVEATS = 8;

function concerns({ period, remedy }: Caveat, { from, to, account }: RowFilter): boolean {
  if (period && ((from && period.to < from) || (to && period.from > to))) return false;
  return !(account && remedy.action === 'upload' && remedy.account !== null && remedy.account !== account);
}

/** The app and the report say this in their own way. */
function currencyCaveats({ accounts }: Ledger): Pick<Caveat, 'text' | 'cure'>[] {
  const names = accounts.flatMap(({ name, currency }) => (currency ? [] : name));
  if (names.length === 0 || names.length === accounts.length) return [];
  const text = `The files of ${new Intl.ListFormat('en-GB').format(names)} state no currency, so they are totalled apart.`;
  return [{ text, cure: "Set `currency` in the store's config/spendsort.yaml to give them one." }];
}

/** Says what a person must know to trust the totals of these rows. */
export function tellCaveats(ledger: Ledger, filter: RowFilter = {}, all = false): void {
  const caveats = [...ledger.caveats.filter((caveat) => concerns(caveat, filter)), ...currencyCaveats(ledger)];
  const shown = all ? caveats : caveats.slice(0, MOST_CAVEATS);
  if (caveats.length > 0) note('\nBefore you rely on these totals:');
  for (const { text, cure } of shown) say(`${text} ${cure}`, '- ');
  const more = caveats.length - shown.length;
  if (more > 0) say(`${grouped(more)} more, which \`spendsort totals --verbose\` shows.`, '- ');
}

/** The store's spending and income, and what they leave out, for the end of an import. */
export async function tellTotals(workspace: Workspace): Promise<void> {
  const ledger = await openLedger(workspace);
  const { rows, accounts } = ledger;
  if (rows.length === 0) return;
  note('');
  say(
    `${plural(rows.length, 'transaction')} in ${plural(accounts.length, 'account')}, ${rows[0]?.date} to ${rows.at(-1)?.date}:`,
  );
  for (const { currency, spent, refunded, earned } of divisionOf(ledger)) {
    const shown = (amount: string): string => `${money(amount)}${currency ? ` ${currency}` : ''}`;
    note(`  Spent ${shown(fromUnits(-toUnits(spent) - toUnits(refunded)))}, earned ${shown(earned)}`);
  }
  tellCaveats(ledger);
  const unsure = unsureMoney(ledger, reviewQueue(ledger));
  if (!unsure) return;
  note('');
  say(`${describeUnsure(unsure)} \`spendsort review\` asks.`);
}
