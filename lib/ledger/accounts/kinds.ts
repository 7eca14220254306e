import type { Categories } from '../../domain/categories.ts';
import type { AccountKind } from '../../domain/statement.ts';
import { between, isIncoming, isOutgoing, isSure, type LedgerEntry, type ResolvedAccount } from '../entry.ts';
import { commonest } from '../grouping.ts';
import { fundingTextsOf } from '../matching/wallet-rows.ts';
import { nameWordsOf } from '../text/names.ts';
import { anyOf, bankTextOf, plain, textOf } from '../text/plain.ts';
import { ANY_WALLET, EARNINGS, PAYMENT } from '../text/wording.ts';
import { namesOf } from './identity.ts';

/** Rows enough to judge an account by. */
const SAMPLE = 500;

/** The first that fits counts: a "PayPal credit card" is a card, and a "debit card" is a checking account. */
const NAMES: [AccountKind, RegExp][] = [
  [
    'checking',
    anyOf(
      'checking chequing current debit* giro* courant corriente corrente betaalrekening lönekonto brukskonto 借记卡 储蓄卡 普通預金',
    ),
  ],
  [
    'card',
    anyOf(
      'credit-?card cards? cc visa master-?card amex barclaycard *karte carte tarjeta cartão carta karta kort kredit*kort kredittkort luottokortti fatura 信用卡 カード 카드',
    ),
  ],
  ['wallet', new RegExp(`${ANY_WALLET.source}|${anyOf('wallet billetera monedero carteira portfel 钱包').source}`)],
  [
    'savings',
    anyOf(
      'savings? saver isa tagesgeld* festgeld* sparkonto sparbuch sparekonto livret épargne ahorros? poupança risparmio spaar* oszczędno*',
    ),
  ],
  ['loan', anyOf('(auto|car|home|student)?loans? mortgage darlehen prêt préstamo hipoteca mutuo hypothe*')],
  ['investment', anyOf('brokerage invest* depot pension')],
  ['cash', anyOf('cash bargeld espèces efectivo contanti')],
];

export const kindNamedBy = (names: readonly string[]): AccountKind | undefined =>
  NAMES.find(([, pattern]) => names.some((name) => pattern.test(name)))?.[0];

const BILL_PAID = anyOf(
  '(payment|pymt|pmt|autopay)(-received)?-thank-?you thank-you-for-your-payment paiement-merci su-pago-gracias',
);

/** A payment into any other account says who made it. */
const isBillPayment = (entry: LedgerEntry): boolean =>
  BILL_PAID.test(textOf(entry)) ||
  (PAYMENT.test(plain(bankTextOf(entry))) && nameWordsOf(bankTextOf(entry)).length === 0);

/** Other accounts' rows name it, and it shows each of those payments too: they passed through it. */
function passesPaymentsOn(account: ResolvedAccount, others: readonly ResolvedAccount[]): boolean {
  const names = namesOf(account.statements)
    .flatMap((name) => nameWordsOf(name)[0] ?? [])
    .filter((word) => word.length > 3);
  if (names.length === 0) return false;
  const [from, to] = [account.entries[0]?.day ?? 0, account.entries.at(-1)?.day ?? 0];
  const naming = others
    .filter((other) => other !== account)
    .flatMap(({ entries }) => between(entries, from, to + 5).slice(0, SAMPLE))
    .filter((entry) => isOutgoing(entry.row) && names.some((name) => bankTextOf(entry).toLowerCase().includes(name)));
  const shown = naming.filter(({ row, day }) =>
    between(account.entries, day - 5, day).some((own) => own.row.amount === row.amount),
  );
  return shown.length > 0 && shown.length * 2 > naming.length;
}

/** An account's kind with the reason: as its files state, or else as its name or its rows suggest. */
export function kindOf(
  account: ResolvedAccount,
  all: readonly ResolvedAccount[],
  categories: Categories,
): [AccountKind, string] | undefined {
  const stated = commonest(
    account.statements.flatMap(({ info }) => info.kind ?? []),
    (kind) => kind,
  );
  if (stated) return [stated, 'its files say so'];

  const recent = account.entries.slice(-10 * SAMPLE);
  const credits = recent.filter(({ row }) => isIncoming(row)).slice(-SAMPLE);
  const isIn = ({ row }: LedgerEntry, code: string): boolean => isSure(row) && categories.standsFor(row.category, code);
  const getsPay = credits.some((entry) => isIn(entry, 'income.salary') && EARNINGS.test(textOf(entry)));
  const names = [plain(account.name), ...namesOf(account.statements)];
  const named = kindNamedBy(names);
  if (named && !(named === 'card' && getsPay)) return [named, 'of its name'];
  if (getsPay) return ['checking', 'wages are paid into it'];

  const paid = credits.filter((entry) => isIn(entry, 'transfers.card_payment') || isBillPayment(entry));
  const earned = credits.filter((entry) => isIn(entry, 'income.interest') || isIn(entry, 'income.salary'));
  const isInCredit = Number(account.entries.at(-1)?.details?.balance ?? 0) > 0;
  if (
    paid.length > earned.length &&
    (!isInCredit || paid.some((entry) => BILL_PAID.test(textOf(entry)))) &&
    paid.length * 4 >= credits.length
  )
    return ['card', 'its bill is paid into it'];
  if (fundingTextsOf(account.entries.slice(-SAMPLE)).size > 0 || passesPaymentsOn(account, all))
    return ['wallet', "other accounts' payments pass through it"];
  const buys = recent.some(
    ({ row }) =>
      isOutgoing(row) &&
      isSure(row) &&
      !categories.standsFor(row.category, 'transfers') &&
      !categories.standsFor(row.category, 'fees'),
  );
  if (!buys && credits.some((entry) => isIn(entry, 'income.interest')))
    return ['savings', 'it earns interest and pays for nothing'];
  return undefined;
}
