import { earlyEndOf } from '../accounts/gaps.ts';
import type { AccountDoubt } from '../accounts/resolve.ts';
import type { ResolvedAccount } from '../entry.ts';
import type { Account, Caveat, Gap, Period } from '../ledger.ts';
import { days, sums } from './wording.ts';

function evidenceFor({ evidence, amount = '0' }: Gap, currency: string | null): string {
  if (evidence === 'periods') return 'no statement covers those days';
  if (evidence === 'silence') return 'it is not usually silent for so long';
  return `its balance ${amount.startsWith('-') ? 'fell' : 'rose'} by ${sums([{ amount, currency }])} with no rows to show for it`;
}

const lacksRows = (account: string, period: Period, said: Pick<Caveat, 'text' | 'cure' | 'amounts'>): Caveat => ({
  kind: 'gap',
  ...said,
  period,
  remedy: { action: 'upload', account, period },
});

export const gapCaveats = ({ name, gaps, currency }: Account): Caveat[] =>
  gaps.map((gap) => {
    const period = { from: gap.from, to: gap.to };
    return lacksRows(name, period, {
      text: `${name} ${gap.evidence === 'silence' ? 'seems to lack' : 'lacks'} rows ${days(period)}: ${evidenceFor(gap, currency)}.`,
      cure: 'Upload its statement for those days.',
      amounts: gap.amount ? [{ currency, amount: gap.amount }] : [],
    });
  });

/** Accounts that were downloaded well before the others, and so make the last weeks look cheap. */
export function earlyEndCaveats(accounts: readonly ResolvedAccount[]): Caveat[] {
  const end = Math.max(...accounts.map(({ entries }) => entries.at(-1)?.day ?? -Infinity));
  return accounts.flatMap((account) => {
    const period = earlyEndOf(account, end);
    if (!period) return [];
    return lacksRows(account.name, period, {
      text: `${account.name} seems to lack rows ${days(period)}: its statements end before the other accounts' do.`,
      cure: 'Unless it is closed, upload its statement for those days.',
      amounts: [],
    });
  });
}

export function accountCaveat({ accounts: [a, b], sharesRows }: AccountDoubt): Caveat {
  const text = sharesRows
    ? `${a.name} and ${b.name} have the same rows for some days, and they count in each.`
    : `${a.name} and ${b.name} may be one account; if so, days missing between them would go unnoticed.`;
  return {
    kind: 'doubtful_account',
    text,
    cure: '`spendsort accounts merge NAME NAME` makes them one, and `spendsort accounts separate NAME` says that they are two.',
    amounts: [],
    period: null,
    remedy: { action: 'accounts', names: [a.name, b.name] },
  };
}
