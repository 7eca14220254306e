import type { Categories } from '../domain/categories.ts';
import {
  accountOf,
  isCardCredit,
  isIncoming,
  isNamedByFile,
  isOutgoing,
  isSure,
  isUsersChoice,
  type LedgerEntry,
  type ResolvedAccount,
} from './entry.ts';
import type { RoleOf } from './roles.ts';
import { nameWordsOf } from './text/names.ts';
import { plain, textOf } from './text/plain.ts';
import {
  ANY_WALLET,
  CARD_CREDIT,
  CONVERSION,
  FEE,
  INVOICE,
  MOVEMENT,
  OWN_CATEGORY,
  OWN_MONEY,
  REIMBURSEMENT,
  PAYMENT,
  REFUND,
  TOP_UP,
} from './text/wording.ts';

/** YNAB and Quicken put the other account where the payee or the category would be. */
const TOOL_TRANSFER = /^(?:transfer ?: |\[.+\]$)/i;
/** A doubtful category with this score is still more likely than not. */
const LIKELY = 0.5;
const CARD = /card|kart|kort|cart|tarjeta/;
const WALLET_PRODUCT = /\b(?:savings?|invest\w*|credit|crd|mastercard|synchrony|syncb)\b/;
const BANK = /\b(?:bank|banque|banco|banca|credit union)\b/;

/** What a single row says for being the holder's own money, moved from one account to another. */
export class OwnMoney {
  readonly roleOf: RoleOf;
  /** The rows by which a wallet is filled, emptied or converted. */
  readonly ofWallets = new Set<LedgerEntry>();
  readonly #categories: Categories;
  readonly #holders: string[][];

  constructor(accounts: readonly ResolvedAccount[], categories: Categories, roleOf: RoleOf) {
    this.roleOf = roleOf;
    this.#categories = categories;
    const holders = new Set(accounts.flatMap(({ statements }) => statements.flatMap(({ info }) => info.holder ?? [])));
    this.#holders = [...holders].map(nameWordsOf).filter((words) => words.length > 1);
  }

  /** Whether a row is confidently a purchase, pay or the like. Most rows are, and their text is then not looked at. */
  isSomethingElse({ row }: LedgerEntry): boolean {
    const role = this.roleOf(row);
    return role !== 'own' && role !== 'handed' && isSure(row);
  }

  /** Whether a payment is filed as rent or a loan by the offline tables, which take any large regular one for that. */
  isAssumedBill({ row }: LedgerEntry): boolean {
    const isBill = ['home.rent', 'loans'].some((code) => this.#categories.standsFor(row.category, code));
    return isBill && isOutgoing(row) && row.source === 'offline';
  }

  /** Whether the other party has the name of an account's holder. */
  namesHolder({ row }: LedgerEntry): boolean {
    const words = this.#holders.length > 0 ? nameWordsOf(row.merchant) : [];
    return words.length > 1 && this.#holders.some((holder) => words.filter((word) => holder.includes(word)).length > 1);
  }

  /** Completes "a transfer because ...". Undefined when the row does not show that by itself. */
  reasonFor(entry: LedgerEntry): string | undefined {
    const { row } = entry;
    const role = this.roleOf(row);
    if (isUsersChoice(row)) return role === 'own' ? 'you filed it as a transfer' : undefined;
    if (role === 'own' && row.source === 'history' && isSure(row)) return 'your history files it as a transfer';
    if (this.ofWallets.has(entry)) return 'it only moves money into, out of or within a wallet';
    if (this.#isFiledAsTransfer(entry)) return 'the tool that exported it files it as a transfer';
    if (!isCardCredit(entry) && this.isSomethingElse(entry)) return undefined;

    const text = textOf(entry);
    if (isCardCredit(entry)) {
      const isCredit =
        REFUND.test(text) || CARD_CREDIT.test(text) || REIMBURSEMENT.test(text) || (role === 'expense' && isSure(row));
      if (OWN_MONEY.test(text) || (PAYMENT.test(text) && !isCredit)) return "it pays a card's bill";
      // Whether it gives back a purchase is looked at before its category is believed.
      return undefined;
    }
    if (OWN_MONEY.test(text) && (!INVOICE.test(text) || CARD.test(text)))
      return 'its words say that the money stays yours';
    if (isIncoming(row) && ANY_WALLET.test(text) && TOP_UP.test(text)) return 'it empties a wallet';
    if (this.namesHolder(entry) && !INVOICE.test(text)) return "it bears an account holder's name";
    return role === 'own' && this.#staysOwn(entry, text) ? 'its category is that of your own money' : undefined;
  }

  #isFiledAsTransfer({ row, statement, details }: LedgerEntry): boolean {
    const category = details?.bank_category;
    if (TOOL_TRANSFER.test(row.description) && (isNamedByFile(statement) || row.description.includes(' : ')))
      return true;
    // A bank's own "Transfers" holds payments to anyone.
    if (!category || !(isNamedByFile(statement) || row.source === 'history')) return false;
    return TOOL_TRANSFER.test(category) || OWN_CATEGORY.test(plain(category)) || OWN_MONEY.test(plain(category));
  }

  /** The word "transfer" earns a row that category, but does not say whose the money is afterwards. */
  #staysOwn(entry: LedgerEntry, text: string): boolean {
    const { row } = entry;
    const isSpecific = ['transfers.savings', 'transfers.card_payment'].some((code) =>
      this.#categories.standsFor(row.category, code),
    );
    if (INVOICE.test(text) && !(isSpecific && PAYMENT.test(text))) return false;
    const paysWallet = isOutgoing(row) && accountOf(entry).kind !== 'wallet' && ANY_WALLET.test(text);
    // Wallets offer cards and savings too, but then the text says so.
    if (isSpecific && isSure(row) && (!paysWallet || WALLET_PRODUCT.test(text))) return true;
    if (paysWallet) return false;
    if (isSpecific) return row.score >= LIKELY && isOutgoing(row) && accountOf(entry).kind !== 'wallet';
    if (isSure(row) && (row.source === 'model' || !row.category.startsWith('transfers'))) return true;
    if (!isSure(row) && !MOVEMENT.test(text)) return false;
    if (TOP_UP.test(text) || (CONVERSION.test(text) && !FEE.test(text))) return true;
    const party = nameWordsOf(`${row.description} ${row.counterparty ?? ''}`);
    return (
      party.length === 0 ||
      (party.length <= 2 && BANK.test(plain(row.merchant)) && BANK.test(text.replace(/^bank/, '')))
    );
  }
}
