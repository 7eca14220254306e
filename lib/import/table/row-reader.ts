import { reject, skip, unsettled, type Candidate, type Entry, type Reading } from '../reading.ts';
import { currencyOf } from '../values/currency.ts';
import { dateMemo, type DateReadings } from '../values/date.ts';
import { parseFigure } from '../values/money.ts';
import { plainWords, hasWords, quoted } from '../values/text.ts';
import { mixedOrders } from './date-order.ts';
import { fillDown, openingRows } from './journal.ts';
import { moneyIndexes } from './money-columns.ts';
import type { SectionPlan } from './plan.ts';
import type { Profile } from './profile.ts';
import { rowBalance, rowMoney } from './row-amount.ts';
import { detailsReader, type DetailsReader } from './row-details.ts';
import { misfit, rowFitter } from './row-fit.ts';
import { fieldReader, type FieldReader } from './row-text.ts';
import { dropSplitParents, mentionsSplit } from './splits.ts';
import { StatedBalances } from './stated-balances.ts';
import { StatementSurvey } from './statement-info.ts';
import { PENDING, statusReason } from './status-words.ts';
import { cellAt, isBlank, looksLikeData, type Mend, type Row, type Section } from './table.ts';
import { withheldRows, type Withheld } from './withheld.ts';
import { isBalanceLine, isOnlyKind, mentionsSummary, SUMMARY } from './wording.ts';

/** Some banks print "Pending" where the date will be. */
const statusInDates = (first: string, second: string): string | null | undefined =>
  first || second
    ? [first, second].map((text) => statusReason(text.slice(0, 50).replace(/[\s:-]+\d.*/, ''))).find(Boolean)
    : null;

/** Turns the rows of one section into entries, by its plan. */
export class RowReader {
  /** The last transaction has another date than the one before it. */
  startsDay = true;
  readonly #balances: StatedBalances;
  readonly #statement: StatementSurvey;
  readonly #plan: SectionPlan;
  readonly #section: Section;
  readonly #reading: Reading;
  readonly #dates = dateMemo();
  readonly #fields: FieldReader;
  readonly #fitted: (row: Row) => Row | null;
  readonly #moneyIndexes: number[];
  readonly #textIndexes: number[];
  /** Where a row may say that it is a balance. */
  readonly #labelIndexes: number[];
  readonly #carriesDates: boolean;
  readonly #withheld: Withheld;
  readonly #details: DetailsReader;
  readonly #filled: Mend | null;
  readonly #opens: ((row: Row) => boolean) | null;
  readonly #hasSplits: boolean;
  #last: Candidate | null = null;
  /** The line after the last transaction and its continuations. */
  #next = 0;

  constructor(section: Section, plan: SectionPlan, reading: Reading) {
    this.#plan = plan;
    this.#section = section;
    this.#reading = reading;
    this.#fields = fieldReader(plan, reading.format);
    this.#fitted = rowFitter(plan, section.table.separator);
    this.#moneyIndexes = moneyIndexes(plan.money);
    const { descriptions, counterparties, payee, payer, memos, type } = plan.text;
    this.#textIndexes = [...descriptions.flat(), ...counterparties, payee, payer, type, ...memos].flatMap(
      (one) => one?.index ?? [],
    );
    this.#labelIndexes = [...this.#textIndexes, ...plan.picker.free().map(({ index }) => index)];
    this.#carriesDates = this.#printsEachDateOnce();
    this.#withheld = withheldRows(section, plan, section.table.settled ? [] : reading.options.skip_rows);
    this.#details = detailsReader(section, plan);
    this.#filled = plan.journal && fillDown(plan.date, [...this.#textIndexes, plan.text.id?.index ?? -1]);
    const filled = this.#filled ? section.sample.map(this.#filled) : [];
    this.#opens = plan.journal && openingRows(plan.journal, filled, plan.date, this.#textIndexes);
    this.#hasSplits = section.sample.some(({ raw }) => mentionsSplit(raw));
    this.#statement = new StatementSurvey(section, plan);
    this.#balances = new StatedBalances(plan);
    for (const row of section.above) this.#balances.see(row, false);
  }

  /** Statements laid out for print give the date on each day's first row only. */
  #printsEachDateOnce(): boolean {
    const { sample, table } = this.#section;
    const rows = sample.filter((row) => this.#moneyIndexes.some((at) => parseFigure(cellAt(row, at))));
    const dates = rows.map((row) => cellAt(row, this.#plan.date.index));
    const printed = dates.filter(Boolean);
    const gaps = dates.slice(0, dates.findLastIndex(Boolean)).length + 1 - printed.length;
    const isPattern = gaps >= Math.max(2, rows.length / 10) && new Set(printed).size === printed.length;
    return isPattern && Boolean(dates[0]) && !table.header;
  }

  read(source: Row): Entry {
    const plan = this.#plan;
    const row = this.#fitted(this.#filled?.(source) ?? source);
    if (!row) return misfit(source, plan);
    const dateText = cellAt(row, plan.date.index);
    const secondText = cellAt(row, plan.secondDate?.index);
    const second = secondText ? this.#dates(secondText) : null;
    const readings = this.#dates(dateText) ?? (isBlank(dateText) ? second : null);

    const withheld = this.#withheld(row) ?? statusInDates(readings ? '' : dateText, second ? '' : secondText);
    if (withheld) return skip(row.line, withheld);
    if (this.#opens?.(row)) return skip(row.line, SUMMARY);
    const account = cellAt(row, plan.journal?.column.index);
    if (account && !plan.journal?.isOwn(account)) return skip(row.line, 'the other side of a double entry');
    let date = readings ? this.#dateOf(readings, row) : undefined;
    if (!readings) {
      const entry = this.#undated(row, dateText);
      if (entry) return entry;
      date = this.#last?.fields.date;
    }
    if (!date) return reject(row, 'date', `${quoted(dateText)} is not a date in the order ${plan.dateOrder?.value}`);

    const money = rowMoney(row, plan);
    const balance = plan.money.balance && rowBalance(row, plan);
    if (this.#isBalance(row) || (money === null && row.cells.some(isBalanceLine))) return this.#summary(row);
    if (money === null && balance && this.#onlyRestates(row, balance))
      return skip(row.line, 'a balance with no amount');
    if (money === null && row.cells.filter(Boolean).length === 1 && row.cells.length > 1)
      return skip(row.line, 'a heading or note');
    if (money === null || typeof money === 'string') return reject(row, 'amount', money ?? 'the amount is empty');

    if (row.cells.length < plan.width - 1 && this.#section.names.length === 0 && !hasWords(row.raw))
      return reject(row, '', `it has ${row.cells.length} cells where the table has ${plan.width}, and no text`);

    const code = cellAt(row, plan.money.currency?.index);
    const stated = code ? (currencyOf(code) ?? (/^[A-Z]{3}$/.test(code) ? code : null)) : null;
    const fields = this.#fields(row, date, money.amount, money.currency ?? stated ?? plan.currency);
    if (!this.#isSettled && /^pending ?[-:]/i.test(fields.description)) return skip(row.line, PENDING);
    this.startsDay = date !== this.#last?.fields.date;
    this.#next = row.line + 1;
    const secondDate = second?.[plan.dateOrder?.value ?? 'dmy'];
    const details = this.#details(row, fields, balance, secondDate);
    if (details) fields.details = details;
    return (this.#last = { kind: 'transaction', place: row, fields, balance, secondDate });
  }

  /** Leaves out of a batch what only its neighbours show to be no payment, and takes note of the rest. */
  settle(entries: Entry[]): Entry[] {
    if (!this.#isSettled && (this.#hasSplits || this.#plan.text.categories.length > 0))
      dropSplitParents(entries, this.#hasSplits);
    for (const entry of entries) {
      if (entry.kind !== 'transaction') continue;
      this.#balances.add(entry.fields.amount);
      this.#statement.add(entry.fields);
    }
    return entries;
  }

  /** As `settle`, for the section's last batch. */
  finish(entries: Entry[]): Entry[] {
    this.settle(entries);
    const totals = this.#balances.totals();
    this.#reading.statements.push(...this.#statement.statements(totals[0]));
    return [...entries, ...totals];
  }

  get #isSettled(): boolean {
    return this.#section.table.settled ?? this.#plan.known?.own ?? false;
  }

  /** A payment to someone may well have "balance" for its reference. */
  #isBalance(row: Row): boolean {
    const { text } = this.#plan;
    const label = this.#isSettled ? undefined : this.#labelIndexes.find((at) => isBalanceLine(cellAt(row, at)));
    if (label === undefined) return false;
    const saysMore = (column?: Profile): boolean =>
      hasWords(cellAt(row, column?.index)) && !isBalanceLine(cellAt(row, column?.index));
    if ([...text.counterparties, text.payee, text.payer].some(saysMore)) return false;
    return label === text.type?.index || !saysMore(text.descriptions[0]?.[0]);
  }

  #dateOf(readings: DateReadings, row: Row): string | undefined {
    const { dateOrder, dates } = this.#plan;
    const sighting = (): { line: number; text: string } => ({
      line: row.line,
      text: cellAt(row, this.#plan.date.index),
    });
    if (!dateOrder) {
      if (!readings.dmy || !readings.mdy || readings.dmy === readings.mdy)
        return readings.dmy ?? readings.mdy ?? readings.ymd;
      const cause = `${quoted(sighting().text)} on line ${row.line} is not written like the dates before it`;
      throw unsettled('date_order', `cannot tell the date order: ${cause}`);
    }
    const date = readings[dateOrder.value];
    // If one date is in the other order, so may be any of those that fit both.
    const proof = date || this.#reading.options.date_order ? undefined : dates.against(readings.dmy ? 'dmy' : 'mdy');
    if (proof) throw mixedOrders(proof, sighting());
    return date;
  }

  /** Null when the row is a transaction on the date above it. */
  #undated(row: Row, dateText: string): Entry | null {
    const amounts = this.#moneyIndexes.map((at) => cellAt(row, at)).join('');
    const cause = /^\d\d?[\s./-]+(?:\d\d?|[a-z]{3,9})\.?$/i.test(dateText) ? 'has no year' : 'is not a date';
    const fault = reject(row, 'date', dateText ? `${quoted(dateText)} ${cause}` : 'the date is empty');
    if (this.#section.table.header || /^\d+[-/.]\d+[-/.]/.test(dateText)) return fault;
    const hasAmount = /\d/.test(amounts);
    const mayBePart =
      !this.#carriesDates ||
      !this.#textIndexes.some((at) => cellAt(row, at) && !this.#plan.text.memos.some(({ index }) => index === at));
    if (hasAmount && !dateText && mayBePart && row.line === this.#next && mentionsSplit(this.#last?.place.raw ?? '')) {
      this.#next++;
      return skip(row.line, 'a part of the split above');
    }
    const texts = row.cells.filter((cell) => !isBlank(cell) && !parseFigure(cell) && !currencyOf(cell));
    const isLabel = (text: string): boolean => mentionsSummary(plainWords(text.slice(0, 200)));
    if (
      hasAmount &&
      this.#carriesDates &&
      !dateText &&
      texts.length > 0 &&
      !texts.some((text) => isBalanceLine(text) || /^totals?:?$/i.test(text))
    )
      return null;
    if (/\d/.test(dateText) && hasAmount ? isLabel(dateText) : texts.some(isLabel) || texts.length === 0)
      return this.#summary(row);
    if (hasAmount && (row.cells.length >= this.#plan.width - 1 || /\d/.test(dateText))) return fault;
    if (looksLikeData(row) && row.cells.filter(Boolean).length > 2)
      return reject(row, '', 'its cells are not under their columns');

    const last = this.#last;
    const continues =
      !dateText && row.line === this.#next && texts.some((text) => this.#textIndexes.includes(row.cells.indexOf(text)));
    if (!continues || !last || (last.fields.memo?.length ?? 0) > 2000) return skip(row.line, 'a heading or note');
    if (isOnlyKind(last.fields.description)) last.fields.description += ` ${texts.join(' ')}`;
    else last.fields.memo = [last.fields.memo ?? [], texts].flat().join(' ');
    this.#next++;
    return skip(row.line, 'more text for the row above');
  }

  /** A row with no amount is whole if its balance opens the list or repeats its neighbour's. Otherwise one is missing. */
  #onlyRestates(row: Row, balance: string): boolean {
    const { sample } = this.#section;
    const isAmount = (cell: string): boolean =>
      /[1-9]/.test(cell) && /[.,]\d\d?$/.test(parseFigure(cell)?.digits ?? '');
    const unused = this.#plan.picker.free().filter(({ meaning }) => meaning?.role !== 'balance');
    if (unused.some(({ index }) => isAmount(cellAt(row, index)))) return false;
    if (!this.#last || this.#last.balance === balance) return true;
    if (row.line > (sample.at(-1)?.line ?? 0)) return false;
    const next = sample.find(({ line }) => line > row.line);
    return next ? [balance, undefined].includes(rowBalance(next, this.#plan)) : !this.#section.rest;
  }

  #summary(row: Row): Entry {
    this.#balances.see(row, true);
    return skip(row.line, SUMMARY);
  }
}
