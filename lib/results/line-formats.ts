import type { Reject } from '../import/checks/intake.ts';
import type { RowGroup, PlacedRow } from '../categorize/grouping.ts';
import { needsReview, PENDING } from '../categorize/decision.ts';
import type { Categories } from '../domain/categories.ts';
import { BYTE_ORDER_MARK, CSV_LINE_END, textCell } from '../domain/csv.ts';
import { CategorizedTransaction } from '../domain/result-row.ts';
import type { Transaction } from '../domain/transaction.ts';

/** The fields of a result row that a whole row group shares. */
export type DecisionFields = Omit<CategorizedTransaction, keyof Transaction | 'id'>;

export function decisionFields(
  { merchant, decision = PENDING }: RowGroup,
  categories: Categories,
  reviewBelow: number,
): DecisionFields {
  return {
    merchant: merchant.name,
    merchant_key: merchant.key,
    category: decision.category,
    parent_category: categories.parentOf(decision.category),
    score: decision.score,
    rationale: decision.rationale,
    citations: decision.citations,
    needs_review: needsReview(decision, reviewBelow),
    source: decision.source,
  };
}

/** A result row as two halves: the bank's part is written while reading, and the decision's once for each row group. */
export interface LineFormat {
  header: string;
  start(placed: PlacedRow): string;
  ending(decision: DecisionFields): string;
}

/** Most text needs no escaping, and finding that out is faster than JSON.stringify. */
const NEEDS_ESCAPE = /[^ !#-[\]-\ud7ff]/;
const json = (text: string | null): string =>
  text === null ? 'null' : NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;

type Cell = string | null;

/**
 * Fields that most rows share with the row before are written once, as one piece: a line costs by its pieces. It takes
 * a `join` of two or more to make one flat string.
 */
function shared(pieces: (a: Cell, b: Cell, c: Cell) => string[]): (a: Cell, b: Cell, c?: Cell) => string {
  let last: { a: Cell; b: Cell; c: Cell; text: string } | undefined;
  return (a, b, c = null) => {
    if (last?.a !== a || last.b !== b || last.c !== c) last = { a, b, c, text: pieces(a, b, c).join('') };
    return last.text;
  };
}

const jsonAccount = shared((currency, account) => [
  `","currency":${json(currency)},"account":${json(account)}`,
  ',"description":',
]);
const jsonOthers = shared((counterparty, memo, bankId) => [
  `,"counterparty":${json(counterparty)},"memo":${json(memo)}`,
  `,"bank_id":${json(bankId)},`,
]);
const csvAccount = shared((currency, account) => [`,${currency ?? ''},`, `${textCell(account)},`]);
const csvOthers = shared((counterparty, memo, bankId) => [
  `,${textCell(counterparty)},${textCell(memo)},`,
  `${textCell(bankId)},`,
]);

export const JSONL: LineFormat = {
  header: '',
  start: ({ id, account, row }) =>
    `{"id":"${id}","date":"${row.date}","amount":"${row.amount}${jsonAccount(row.currency, account)}${json(row.description)}${jsonOthers(row.counterparty, row.memo, row.bank_id)}`,
  ending: (decision) => `${JSON.stringify(decision).slice(1)}\n`,
};

export const CSV: LineFormat = {
  header: BYTE_ORDER_MARK + Object.keys(CategorizedTransaction.shape).join() + CSV_LINE_END,
  start: ({ id, account, row }) =>
    `${id},${row.date},${row.amount}${csvAccount(row.currency, account)}${textCell(row.description)}${csvOthers(row.counterparty, row.memo, row.bank_id)}`,
  ending: (decision) =>
    [
      ...[decision.merchant, decision.merchant_key, decision.category, decision.parent_category].map(textCell),
      decision.score,
      textCell(decision.rationale),
      textCell(decision.citations.join(' ')),
      decision.needs_review,
      decision.source,
    ].join() + CSV_LINE_END,
};

export const REJECTS_HEADER = `${BYTE_ORDER_MARK}line,field,reason,raw${CSV_LINE_END}`;

export const rejectLine = ({ line, field, reason, raw }: Reject): string =>
  `${line},${textCell(field)},${textCell(reason)},${textCell(raw)}${CSV_LINE_END}`;
