import { MONTHS } from '../../merchants/words/banking.ts';
import { DEFAULT_ACCOUNT } from '../../store/keys.ts';
import { isNamedByFile, type AccountStatement } from '../entry.ts';
import { remembered } from '../grouping.ts';
import { plain } from '../text/plain.ts';

const DATES = /(?<!\d)(?:(?:19|20)\d\d(?:\D?[01]\d(?:\D?[0-3]\d(?:\D?\d{4,6})?)?)?|\d\d\D?\d\d\D?20\d\d)(?!\d)/g;

export const isNamedByUser = (statement: AccountStatement): boolean =>
  !isNamedByFile(statement) && statement.label !== DEFAULT_ACCOUNT;

/** Neither the user nor the file named its account. */
export const isUnnamed = ({ label }: AccountStatement): boolean => label === DEFAULT_ACCOUNT;

/** The words of a file's path that stay the same from one download to the next: no dates, counters or extension. */
export const stemOf = remembered(({ upload }: AccountStatement): string[] =>
  plain(upload.file.replace(/(?:\.\w{2,5}){1,2}(?:~\d+)?$/, '').replace(DATES, ' '))
    .replace(/(?<=\D)(?=\d)|(?<=\d)(?=\D)/g, ' ')
    .split(' ')
    .filter((word) => word.length > (/^\d/.test(word) ? 3 : 1) && !MONTHS.has(word)),
);

/** Four digits that are not a day or a month are likely the end of an account's number. */
export const numbersInName = (statement: AccountStatement): string[] =>
  stemOf(statement).filter(
    (word) => /^\d{4}$/.test(word) && !/^(?:(?:0\d|1[0-2])[0-3]\d|[0-3]\d(?:0\d|1[0-2]))$/.test(word),
  );

/** The digits that end an account's number, however much of it is masked. */
export const lastDigits = (identifier: string): string | undefined =>
  /\d{4,}$/.exec(identifier.replace(/[\s./-]/g, ''))?.[0];

/** One may be masked, or be the account number inside the other's IBAN. */
export function isSameNumber(a: string, b: string): boolean {
  const [one, other] = [lastDigits(a), lastDigits(b)];
  return one && other ? one.endsWith(other) || other.endsWith(one) : plain(a) === plain(b);
}

export const identifiersOf = (statements: readonly AccountStatement[]): string[] => [
  ...new Set(statements.flatMap(({ info }) => info.identifiers ?? [])),
];

/** The last four digits by which other accounts' rows may name this one. Its name or a file's often has them. */
export function lastFoursOf(statements: readonly AccountStatement[]): string[] {
  const named = statements.flatMap((one) =>
    isNamedByFile(one)
      ? plain(one.label).split(' ')
      : [...plain(one.label.replace(DATES, ' ')).split(' '), ...stemOf(one)],
  );
  return [...new Set([...identifiersOf(statements), ...named].flatMap((text) => lastDigits(text)?.slice(-4) ?? []))];
}

/** The names that the user, the bank and the files give an account, made plain. */
export const namesOf = (statements: readonly AccountStatement[]): string[] =>
  [
    ...new Set(
      statements.flatMap((one) => [
        isUnnamed(one) ? stemOf(one).join(' ') : plain(one.label.split('/').at(-1) ?? ''),
        plain(one.info.institution ?? ''),
      ]),
    ),
  ].filter(Boolean);
