import { fromUnits, toUnits } from '../../domain/money.ts';
import { howToSet } from '../reading.ts';
import { amountOf, isNegative, isZero, negated, parseFigure, scaled, unsigned, type Figure } from '../values/money.ts';
import { quoted } from '../values/text.ts';
import { markedDirection } from './amount-rule.ts';
import { markFor } from './decimal-mark.ts';
import type { SectionPlan } from './plan.ts';
import { hasValue, type Profile } from './profile.ts';
import { cellAt, isBlank, type Row } from './table.ts';

export interface Money {
  amount: string;
  currency: string | null;
}

/** A string says why the amount cannot be read; null means that the row has none. */
type OrReason<T> = T | string | null;

/** A cell's amount with the sign that it prints. */
function cellMoney(row: Row, column: Profile | undefined, plan: SectionPlan): OrReason<Money & { figure: Figure }> {
  const text = cellAt(row, column?.index);
  if (!column || isBlank(text)) return null;
  const figure = parseFigure(text);
  if (!figure) return `${quoted(text)} is not an amount`;
  const decimal = row.numeric?.[column.index] ? 'point' : markFor(figure, plan.decimal);
  // A balance is only compared, and some banks print it with the other mark.
  const printed =
    amountOf(figure, decimal) ??
    (column === plan.money.balance ? amountOf(figure, decimal === 'point' ? 'comma' : 'point') : null);
  const amount = printed && plan.places > 0 ? scaled(printed, plan.places) : printed;
  if (amount !== null) return { amount, currency: figure.currency ?? column.currency, figure };
  if (figure.digits.length > 9 && !/[.,]\d\d?$/.test(figure.digits)) return `${quoted(text)} has too many digits`;
  return `${quoted(text)} does not have the decimal ${decimal} of its column. ${howToSet('decimal')}`;
}

const minus = (a: string, b: string): string => (isZero(b) ? a : fromUnits(toUnits(a) - toUnits(b)));

function fromColumns(row: Row, plan: SectionPlan, negativeDebits: boolean, negativeCredits: boolean): OrReason<Money> {
  const [debit, credit] = [cellMoney(row, plan.money.debit, plan), cellMoney(row, plan.money.credit, plan)];
  if (typeof debit === 'string') return debit;
  if (typeof credit === 'string') return credit;
  if (!debit && !credit) return null;
  const out = debit ? (negativeDebits ? negated(debit.amount) : debit.amount) : '0.00';
  const into = credit ? (negativeCredits ? negated(credit.amount) : credit.amount) : '0.00';
  const side = isZero(out) ? (credit ?? debit) : debit;
  return { amount: isZero(into) ? negated(out) : minus(into, out), currency: side?.currency ?? null };
}

function directed(row: Row, { amount, figure }: Money & { figure: Figure }, plan: SectionPlan): string | null {
  const { rule, money, directions } = plan;
  const marked = directions.stated(row) ?? markedDirection(figure);
  if (marked) return marked === 'out' ? negated(unsigned(amount)) : unsigned(amount);
  if (isZero(amount)) return amount;
  if (rule.by === 'sign') return rule.sign.value === 'spend-positive' ? negated(amount) : amount;
  if (rule.by === 'plus') return figure.mark === 'plus' || isNegative(amount) ? amount : negated(amount);
  const flag = cellAt(row, money.direction?.index);
  const direction =
    rule.by === 'flag'
      ? (directions.flagged(row) ?? (isBlank(flag) ? rule.unflagged : null))
      : rule.by === 'balance' && rule.directions.get(row.line);
  const size = rule.by === 'flag' && rule.ignoresSigns ? unsigned(amount) : amount;
  return direction ? (direction === 'out' ? negated(size) : size) : null;
}

function beforeFee(row: Row, plan: SectionPlan): OrReason<Money> {
  const { rule, money } = plan;
  if (rule.by === 'columns') return fromColumns(row, plan, rule.negativeDebits, rule.negativeCredits);
  const column = money.amounts.length > 1 ? money.amounts.find((one) => hasValue(row, one)) : null;
  const cell = cellMoney(row, column ?? money.amounts[0], plan);
  if (cell === null || typeof cell === 'string') return cell;
  const amount = directed(row, cell, plan);
  if (amount === null) {
    const flag = cellAt(row, money.direction?.index);
    return `${flag ? `${quoted(flag)} does not say` : 'nothing says'} whether this is money in or out`;
  }
  return { amount, currency: cell.currency };
}

/** A row's amount, with money out negative. */
export function rowMoney(row: Row, plan: SectionPlan): OrReason<Money> {
  const own = beforeFee(row, plan);
  const fee = cellMoney(row, plan.money.fee, plan);
  if (typeof own === 'string' || fee === null) return own;
  if (typeof fee === 'string') return fee;
  if (isZero(fee.amount)) return own;
  const charged = plan.money.negativeFees ? negated(fee.amount) : fee.amount;
  return { amount: minus(own?.amount ?? '0.00', charged), currency: (own ?? fee).currency };
}

/** The row's running balance; `DR` and `OD` mark an overdraft. */
export function rowBalance(row: Row, plan: SectionPlan): string | undefined {
  const cell = cellMoney(row, plan.money.balance, plan);
  if (cell === null || typeof cell === 'string') return undefined;
  return cell.figure.mark === 'debit' ? negated(unsigned(cell.amount)) : cell.amount;
}
