import { DEFAULT_ACCOUNT } from '../../store/keys.ts';
import type { ResolvedAccount, AccountStatement } from '../entry.ts';
import { commonest } from '../grouping.ts';
import { ANY_DOWNLOAD } from '../text/wording.ts';
import { identifiersOf, isNamedByUser, isUnnamed, lastDigits, stemOf } from './identity.ts';

/** Accounts that have only a name such as "activity" or "export 2210", each with its last digits. */
const vaguelyNamed = new WeakMap<ResolvedAccount, string>();

function ownName(account: ResolvedAccount, isOnlyUnnamed: boolean): string {
  const { statements } = account;
  // Of two names that the user gave, the later export is the bank's own, and the earlier another tool's history.
  const named = statements.toSorted((a, b) => b.last - a.last || a.label.localeCompare(b.label, 'en'));
  const given = named.find(isNamedByUser) ?? named.find((one) => !isUnnamed(one));
  if (given) return given.label;
  if (isOnlyUnnamed) return DEFAULT_ACCOUNT;

  const institution = statements.find(({ info }) => info.institution)?.info.institution;
  const stem = commonest(named, (one) => stemOf(one).join(' ')) ?? '';
  const digits =
    identifiersOf(named)
      .map((one) => lastDigits(one)?.slice(-4))
      .find(Boolean) ??
    /\d{4}\b/.exec(stem)?.[0] ??
    '';
  const start = institution ?? stem;
  if (
    start.split(' ').every((word) => /^(?:\d*|account|date|range|year|to|last)$/.test(word) || ANY_DOWNLOAD.test(word))
  )
    vaguelyNamed.set(account, digits);
  return (start.includes(digits) ? start : `${start} ${digits}`).trim() || 'account';
}

/** Gives each account a name that no other has. `chosen` are the user's names, each for some statements, oldest first. */
export function nameAccounts(
  accounts: readonly ResolvedAccount[],
  chosen: readonly [AccountStatement[], string][],
): void {
  const usersNames = new Map(
    chosen.map(([statements, name]) => [commonest(statements, ({ account }) => account), name]),
  );
  const unnamed = accounts.filter(({ statements }) => statements.every(isUnnamed));
  const rank = (account: ResolvedAccount): number => (usersNames.has(account) ? 0 : unnamed.includes(account) ? 2 : 1);
  const taken = new Set<string>();
  for (const account of accounts.toSorted((a, b) => rank(a) - rank(b))) {
    vaguelyNamed.delete(account);
    const wanted = usersNames.get(account) ?? ownName(account, unnamed.length === 1);
    claim(account, wanted, taken);
  }
}

function claim(account: ResolvedAccount, wanted: string, taken: Set<string>): void {
  account.name = wanted;
  for (let number = 2; taken.has(account.name.toLowerCase()); number++) account.name = `${wanted} ${number}`;
  taken.add(account.name.toLowerCase());
}

/** Once kinds are known, "card 2210" says more than "export 2210". Returns each former name with the new one. */
export function nameByKind(accounts: readonly ResolvedAccount[]): Map<string, string> {
  const taken = new Set(accounts.map(({ name }) => name.toLowerCase()));
  const renamed = new Map<string, string>();
  for (const account of accounts) {
    const [former, digits] = [account.name, vaguelyNamed.get(account)];
    if (digits === undefined || !account.kind) continue;
    claim(account, `${account.kind} ${digits}`.trim(), taken);
    renamed.set(former, account.name);
    for (const { entries } of account.statements) for (const { row } of entries) row.resolved_account = account.name;
  }
  return renamed;
}
