/** The part of a text of labelled fields that names the other side. */
export interface NameField {
  text: string;
  /** A `party` may be a private person. A `remark` serves only when nothing else names anyone. */
  role: 'seller' | 'party' | 'remark';
}

const label = (labels: string): RegExp =>
  new RegExp(
    `(?<![A-Za-zÀ-ž])(?:${labels
      .trim()
      .split(/\s*,\s*/)
      .join('|')}) ?[:=] *`,
    'i',
  );

const SELLER = label(`
  merchant(?: name)?, (?:orig )?co(?:mpany)? name, (?:location|lokalizacja) ?: ?add?ress?, händler, comercio, commerçant,
  esercente, estabelecimento, obchodník, obchodní místo, butik, место операции`);
const PARTY = label(`
  (?:payee|payer|recipient|sender|beneficiary|counterparty|creditor|debtor)(?: name)?, bnf, orig, naam, begunstigde,
  auftraggeber, (?:zahlungs)?empf(?:ä|ae)nger, bénéficiaire, beneficiari[oa], ordinante, ordenante, favorecido,
  (?:nazwa|dane) (?:odbiorcy|nadawcy), odbiorca, nadawca, příjemce, mottagare, mottaker, modtager, saaja, получатель,
  отправитель, 收款人, 付款人`);
/** After a name that has no label, these are the holder's name and a note. */
const BARE_NAME = label('name, nom, nome, nombre, nazwa, navn, namn');
const REMARKS = [
  label('title, tytuł, description, details, omschrijving, verwendungszweck, concepto, libellé, causale'),
  label('add?ress?e?, location'),
];
/** The Dutch banks' form of SEPA's fields. */
const SLASHED_NAME = /\/NAME\//i;
const STARTS_WITH_LABEL = /^[^\d:*]{2,28}:/;
/**
 * A label's last word is the one before its colon. These are the words that come before that. `Kto/IBAN:` may follow a
 * name with no space.
 */
const NEXT_LABEL =
  /\s(?:(?:co|orig|entry|desc|ind|card|account|transaction|data|wykonania|nazwa|numer|rachunek|adres|oryginalna|kwota) )*(?!\S+kto\/iban:)[^\s\d:=]+ ?[:=]|[;|]|kto\/iban:|\/[A-Z]{3,4}\/|\b(?:buchungstext|kto)\b/i;

/** US direct debits name a company, a purpose, an id and the holder. A wallet puts the seller in the id. */
const ACH_PURPOSE = label('entry descr');
const ACH_ID = label('(?:ind |(?<!(?:co|orig|web|ppd|ccd|tel) ))id');
const WALLET = /^(?:paypal|venmo|cash app)\b/i;
/** The same fields with no labels: the purpose ends at a date, and the holder's name comes last. */
const BARE_ACH = /^[a-z ]+ \d{6} +(.+?) +[a-z'-]+(?: [a-z])? [a-z'-]+$/i;

function valueOf(text: string, pattern: RegExp): string | undefined {
  const found = pattern.exec(text);
  const value =
    found &&
    text
      .slice(found.index + found[0].length)
      .split(NEXT_LABEL, 1)[0]
      ?.trim();
  return value && /\p{L}/u.test(value) ? value : undefined;
}

function walletField(wallet: string, id = ''): NameField {
  return { text: /[a-z]{3}/i.test(id) ? `${wallet} *${id}` : wallet, role: 'seller' };
}

/** Undefined for a text that is not made of fields, or that starts with its name. */
export function nameField(text: string): NameField | undefined {
  const wallet = WALLET.exec(text)?.[0];
  const bare = wallet && BARE_ACH.exec(text);
  if (bare) return walletField(wallet, bare[1]);
  if (!/[:=]|\/NAME\//i.test(text)) return undefined;
  if (wallet && / DES:/i.test(text)) return walletField(wallet, valueOf(text, ACH_ID));

  const seller = valueOf(text, SELLER);
  if (seller && WALLET.test(seller)) return walletField(seller, valueOf(text, ACH_ID));
  if (seller) return { text: `${seller} | ${valueOf(text, ACH_PURPOSE) ?? ''}`, role: 'seller' };
  const party = valueOf(text, SLASHED_NAME) ?? valueOf(text, PARTY);
  if (party) return { text: party, role: 'party' };
  const first = STARTS_WITH_LABEL.exec(text)?.[0];
  if (!first || ![BARE_NAME, ...REMARKS].some((pattern) => pattern.exec(first)?.index === 0)) return undefined;
  const name = valueOf(text, BARE_NAME);
  if (name) return { text: name, role: 'party' };
  return { text: REMARKS.map((pattern) => valueOf(text, pattern)).find(Boolean) ?? '', role: 'remark' };
}
