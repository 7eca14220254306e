import type { Categories } from '../domain/categories.ts';
import { toUnits } from '../domain/money.ts';
import { type AccountEdit, editProblem, type EditProblem, isAccountEdit } from '../labels/edits.ts';
import { describeAccount } from './accounts/describe.ts';
import { kindOf } from './accounts/kinds.ts';
import { nameByKind } from './accounts/naming.ts';
import { accountMeant, resolveAccounts } from './accounts/resolve.ts';
import { applyBehaviour } from './behaviour.ts';
import { accountCaveat, earlyEndCaveats, gapCaveats } from './caveats/accounts.ts';
import { doubtCaveats, excludedCaveats } from './caveats/rows.ts';
import { unconfirmedCaveats } from './caveats/unconfirmed.ts';
import { unseenCaveats } from './caveats/unseen.ts';
import { twinUploads } from './caveats/uploads.ts';
import { AssumedCurrencies } from './currencies.ts';
import { applyEdits, editCaveat } from './edits/apply.ts';
import type { FoundEdit } from './edits/find-rows.ts';
import {
  accountOf,
  inDateOrder,
  type LedgerEntry,
  magnitude,
  type ResolvedAccount,
  type AccountStatement,
} from './entry.ts';
import { explainEntry } from './explain.ts';
import { groupBy } from './grouping.ts';
import { makeIdsUnique } from './ids.ts';
import { markTransfers } from './kinds.ts';
import type { DoubtfulMatch, Ledger, LedgerRow } from './ledger.ts';
import { Copies } from './matching/copies.ts';
import { findLinks } from './matching/links.ts';
import type { Forbids, Match } from './matching/matcher.ts';
import { PairEdits } from './matching/pair-edits.ts';
import { OwnMoney } from './own-money.ts';
import { KnownParties } from './parties.ts';
import { findRecurring } from './recurring.ts';
import { markRefunds } from './refunds.ts';
import { rolesOf } from './roles.ts';

interface Inputs {
  categories: Categories;
  currency: string | undefined;
  reviewBelow: number;
  pause: (() => Promise<void>) | undefined;
  /** The user's edits, oldest first, and those that found no row. */
  found: readonly FoundEdit<LedgerRow>[];
  problems: readonly EditProblem[];
}

type Built = Pick<
  Ledger,
  'rows' | 'accounts' | 'series' | 'duplicates' | 'dropped' | 'doubtful' | 'assumedCurrencies' | 'caveats' | 'explain'
>;

/** Every row once, in date order. Each is also put in its account. */
function countOnce(statements: readonly AccountStatement[], copies: Copies): LedgerEntry[] {
  for (const { entries, account } of statements) for (const { row } of entries) row.resolved_account = account.name;
  const entries = inDateOrder(statements, (entry) => !copies.dropped.has(entry));
  for (const [account, own] of groupBy(entries, accountOf)) account.entries = own;
  makeIdsUnique(entries);
  return entries;
}

function setKinds(accounts: readonly ResolvedAccount[], edits: readonly AccountEdit[], categories: Categories): void {
  const statements = accounts.flatMap((account) => account.statements);
  const chosen = new Map(
    edits.flatMap((edit) =>
      edit.edit === 'account_kind' ? [[accountMeant(edit.account, statements), edit.kind] as const] : [],
    ),
  );
  for (const account of accounts) {
    const kind = chosen.get(account);
    const found = kind ? ([kind, 'you said so'] as const) : kindOf(account, accounts, categories);
    if (!found) continue;
    account.kind = found[0];
    account.reasons.push(`Its kind is ${found[0]} because ${found[1]}.`);
  }
}

/** The pairs whose answer would change a total, largest first. */
function doubtfulMatches(suspects: readonly Match[], nearMisses: readonly Match[], copies: Copies): DoubtfulMatch[] {
  const counts = ({ row }: LedgerEntry): boolean => row.kind !== 'transfer' && row.flow !== 'excluded';
  const size = ({ rows: [row] }: DoubtfulMatch): bigint => magnitude(toUnits(row.amount));
  return [...suspects, ...nearMisses]
    .filter(({ a, b }) => (counts(a) || counts(b)) && !copies.dropped.has(a) && !copies.dropped.has(b))
    .filter(({ a, b }) => a.row.linked_id === null && b.row.linked_id === null)
    .map(({ relation, a, b }): DoubtfulMatch =>
      relation === 'transfer' ? { kind: relation, rows: [a.row, b.row] } : { kind: 'duplicate', rows: [b.row, a.row] },
    )
    .sort((x, y) => Number(size(y) - size(x)));
}

/** From statements to a ledger: accounts, then duplicates, then links, then kinds, and last the user's edits of rows. */
export async function buildLedger(
  statements: readonly AccountStatement[],
  { categories, currency, reviewBelow, pause, found, problems }: Inputs,
): Promise<Built> {
  const accountEdits = found.map(({ edit }) => edit).filter(isAccountEdit);
  const { accounts, doubts, unmet } = resolveAccounts(statements, accountEdits);

  await pause?.();
  const pairEdits = new PairEdits(found, statements);
  const [repeats, distinct] = pairEdits.latest('duplicate', 'not_duplicate');
  const copies = new Copies(statements, distinct);
  for (const account of accounts) copies.findIn(account);
  for (const pair of repeats) copies.declare(pair);
  await pause?.();
  const entries = countOnce(statements, copies);
  const assumedCurrencies = new AssumedCurrencies();
  assumedCurrencies.fill(accounts, currency);
  setKinds(accounts, accountEdits, categories);
  await applyBehaviour(entries, { categories, reviewBelow, kindOf: (entry) => accountOf(entry).kind ?? undefined });

  await pause?.();
  const kept = (entry: LedgerEntry): LedgerEntry => copies.keptFor(entry);
  const [paired, unpaired] = pairEdits.latest('pair', 'unpair', kept);
  const apart = [...unpaired, ...distinct.map((pair) => pair.map(kept))];
  const forbids: Forbids = (a, b) => apart.some((pair) => pair.includes(a) && pair.includes(b));
  const own = new OwnMoney(accounts, categories, rolesOf(categories, entries));
  const links = findLinks(entries, accounts, { own, paired, forbids });
  assumedCurrencies.fillFromTransfers(links.matcher);
  // After the matching, for which a made-up name is no evidence.
  const renamed = nameByKind(accounts);
  await pause?.();
  const parties = new KnownParties(links.matcher);
  const reasons = markTransfers(entries, links, { own, parties, categories });
  await pause?.();
  markRefunds(entries, own.roleOf, forbids, reasons);

  await pause?.();
  const rows = entries.map(({ row }) => row);
  const keptRow = (row: LedgerRow): LedgerRow => {
    const entry = pairEdits.entryOf(row);
    return entry ? kept(entry).row : row;
  };
  const unapplied = applyEdits(
    rows,
    found.map(({ edit, rows: named }) => ({ edit, rows: named.map(keptRow) })),
    categories,
  );

  await pause?.();
  const series = findRecurring(entries, categories);
  await pause?.();
  const passOn = new Set(
    links.matcher.matches.flatMap(({ relation, a }) => (relation === 'wallet' ? accountOf(a) : [])),
  );
  const described = accounts
    .map((account) => describeAccount(account, !passOn.has(account)))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const doubtful = doubtfulMatches(copies.suspects, links.nearMisses, copies);
  const accountOfUpload = new Map(statements.map(({ upload, account }) => [upload, account]));
  const twins = twinUploads([...accountOfUpload.keys()], (upload) => accountOfUpload.get(upload));
  return {
    rows,
    accounts: described,
    series,
    duplicates: copies.dropped.size,
    dropped: [...copies.dropped.keys()].map((entry) => ({ row: entry.row, kept: kept(entry).row })),
    doubtful,
    assumedCurrencies: new Map([...assumedCurrencies].map(([name, code]) => [renamed.get(name) ?? name, code])),
    caveats: [
      ...described.flatMap(gapCaveats),
      ...earlyEndCaveats(accounts),
      ...unseenCaveats(entries, accounts, described, parties),
      ...twins,
      ...doubts.filter(({ sharesRows }) => !sharesRows || twins.length === 0).map(accountCaveat),
      ...doubtCaveats(doubtful),
      ...unconfirmedCaveats(accounts),
      ...excludedCaveats(rows),
      ...[...problems, ...unapplied, ...unmet.map((edit) => editProblem(edit, 'no statement is of that account'))].map(
        editCaveat,
      ),
    ],
    explain(row) {
      const entry = statements.flatMap((one) => one.entries.find((each) => each.row === row) ?? [])[0];
      return entry ? explainEntry(entry, copies, links, reasons) : [];
    },
  };
}
