import fc from 'fast-check';
import { Categories } from '../../lib/domain/categories.ts';
import { loadLedger } from '../../lib/ledger/load.ts';
import { ledgerOf, row, storeOf } from './factories.ts';

const fare = (overrides) => row('03-02', '-2.80', 'CITY BUS', 'transport.public', overrides);
const week = [
  row('03-01', '-41.07', 'GROCER 12 LEEDS'),
  row('03-02', '-2.80', 'CITY BUS'),
  row('03-02', '-2.80', 'CITY BUS'),
  row('03-04', '-9.99', 'FILM CLUB'),
  row('03-06', '1200.00', 'WAGES'),
];
const numbered = (rows, prefix) => rows.map((one, at) => ({ ...one, bank_id: `${prefix}${at}` }));
const reworded = (rows) => rows.map((one) => row(one.date, one.amount, `POS ${one.description.slice(0, 3)}`));

const everyOtherDay = (from, count, amountAt) =>
  Array.from({ length: count }, (_, at) => row(`03-${String(from + 2 * at).padStart(2, '0')}`, amountAt(at), 'SHOP'));
const bought = everyOtherDay(1, 10, (at) => `-${at + 1}.25`);
const posted = everyOtherDay(4, 12, (at) => `-${at + 1}.25`);
const habits = (date) => Array.from({ length: 9 }, (_, at) => row(date, `-${at + 1}.00`, 'CANTEEN'));

test.each([
  ['weeks dated by purchase in one export and by posting in the next', bought, posted, 12],
  ['the same export twice', week, week, 5],
  ['exports that overlap', week.slice(0, 4), week.slice(1), 5],
  ['an export that ends between two identical purchases', week.slice(0, 2), week.slice(1), 5],
  ['two formats, one with bank ids', week, numbered(week, 'x'), 5],
  ['a bank that renumbers its ids', numbered(week, 'x'), numbered(week, 'y'), 5],
  ['a bank that numbers each export from 0', numbered(week.slice(0, 4), ''), numbered(week.slice(1), ''), 5],
  ['a stretch of days worded anew', week, reworded(week), 5],
  ['a description with another reference in it', [fare()], [row('03-02', '-2.80', 'CITY BUS 0042')], 1],
  ['an amount spelt another way', [fare()], [fare({ amount: '-2.8' })], 1],
  [
    'one bank id with a later date and new words',
    [fare({ bank_id: 'x' })],
    [row('03-04', '-2.80', 'TFL', undefined, { bank_id: 'x' })],
    1,
  ],
  ['a currency stated in one export only', [fare()], [fare({ currency: 'GBP' })], 1],
])('counts once: %s', async (_, first, second, expected) => {
  const ledger = await ledgerOf({ 'bank/a': first, 'bank/b': second });
  expect(ledger.rows).toHaveLength(expected);
  expect(ledger.duplicates).toBe(first.length + second.length - expected);
});

test.each([
  ['identical purchases in one file', { bank: [fare(), fare()] }, 2],
  [
    'the same purchases on the last day of one statement and the first of the next',
    { 'bank/a': habits('02-28'), 'bank/b': habits('03-01') },
    18,
  ],
  ['identical purchases in two accounts', { mine: [fare()], yours: [fare()] }, 2],
  [
    'identical purchases with distinct bank ids',
    { 'bank/a': [fare({ bank_id: 'x' })], 'bank/b': [fare({ bank_id: 'y' })] },
    2,
  ],
  [
    'a new id beside ids that the bank kept',
    { 'bank/a': numbered(week, 'x'), 'bank/b': numbered(week, 'x').with(2, { ...week[2], bank_id: 'new' }) },
    6,
  ],
  [
    'one id used again for another amount',
    { 'bank/a': [fare({ bank_id: '1' })], 'bank/b': [fare({ bank_id: '1', amount: '-3.00' })] },
    2,
  ],
  [
    'one id used again a month later',
    { 'bank/a': [fare({ bank_id: '1' })], 'bank/b': [fare({ bank_id: '1', date: '2026-04-02' })] },
    2,
  ],
  [
    'two shops that charge the same on one day',
    { 'default/a': week, 'default/b': [row('03-04', '-9.99', 'TAILOR')] },
    6,
  ],
  [
    'the same number in two currencies',
    { 'bank/a': [fare({ currency: 'EUR' })], 'bank/b': [fare({ currency: 'GBP' })] },
    2,
  ],
])('keeps apart: %s', async (_, files, expected) => {
  const { rows } = await ledgerOf(files);
  expect(rows).toHaveLength(expected);
  expect(new Set(rows.map(({ id }) => id)).size).toBe(expected);
});

test.each([
  ['pending', 'model', 'model'],
  ['model', 'pending', 'model'],
  ['model', 'correction', 'correction'],
])('of a %s row and its %s duplicate, keeps the decision of the %s one', async (first, second, kept) => {
  const decided = (source) => [fare({ source, category: source })];
  const { rows } = await ledgerOf({ 'bank/a': decided(first), 'bank/b': decided(second) });
  expect(rows).toMatchObject([{ source: kept, category: kept }]);
});

test('any exports of whole days that cover a history add up to that history', async () => {
  const purchase = fc.tuple(
    fc.integer({ min: 10, max: 19 }),
    fc.constantFrom('-1.00', '-2.50'),
    fc.constantFrom('BUS', 'TEA'),
  );
  const period = fc.tuple(fc.integer({ min: 10, max: 19 }), fc.nat(9), fc.boolean());
  const property = fc.asyncProperty(
    fc.array(purchase, { maxLength: 40 }),
    fc.array(period, { maxLength: 4 }),
    async (purchases, periods) => {
      const history = purchases.map(([day, amount, text]) => row(`03-${day}`, amount, text));
      const exports = [[10, 4, false], ...periods, [15, 4, true]].map(([from, length, withIds], at) => [
        `bank/${at}`,
        (withIds ? numbered(history, 'x') : history).filter(
          (_, n) => purchases[n][0] >= from && purchases[n][0] <= from + length,
        ),
      ]);
      const facts = (rows) => rows.map(({ date, amount, description }) => date + amount + description).sort();
      expect(facts((await ledgerOf(Object.fromEntries(exports))).rows)).toEqual(facts(history));
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 60 });
});

test.each([
  ['inside the other export', '03-14', ['redated']],
  ['at the seam of two statements', '03-10', []],
])('rows that may be re-dated repeats %s are kept', async (_, last, doubts) => {
  const purchases = (one, two) => [row(one, '-12.34', 'HARBOUR BOOKS'), row(two, '-56.78', 'TIN OWL')];
  const earlier = [...purchases('03-10', '03-10'), row(last, '-4.00', 'KIOSK')];
  const ledger = await ledgerOf({ 'bank/a.csv': earlier, 'bank/b.ofx': purchases('03-11', '03-12') });
  expect([ledger.duplicates, ledger.caveats.map(({ kind }) => kind)]).toEqual([0, doubts]);
});

test.each(['bank', 'default'])('an export of one account overlaps one of several, under %s', async (name) => {
  const within = (part) => ({ account: name === 'default' ? part : `${name}/${part}` });
  const shared = [row('03-01', '-54.20', 'HARBOUR BOOKS'), row('03-02', '2000.00', 'FERNLEIGH')];
  const ledger = await ledgerOf({
    [`${name}/one.ofx`]: [row('02-27', '-1.00', 'KIOSK'), ...shared],
    [`${name}/two.ofx`]: [
      ...shared.map((one) => ({ ...one, ...within('111') })),
      row('03-03', '-9.00', 'TIN OWL', 'dining', within('222')),
    ],
  });
  expect([ledger.rows.map(({ amount }) => amount), ledger.duplicates]).toEqual([
    ['-1.00', '-54.20', '2000.00', '-9.00'],
    2,
  ]);
});

test.each([
  ['an odd amount counts once', '-47.13', '03-11', [], 1, []],
  ['a round amount is doubted', '-40.00', '03-11', [], 0, ['redated']],
  ['a round amount paid again after a weekend and more is not', '-40.00', '03-15', [], 0, []],
  ['a habit is not', '-40.00', '03-11', [row('03-18', '-40.00', 'TIN OWL')], 0, []],
])('where one format ends and another starts, %s', async (_, amount, date, more, duplicates, doubts) => {
  const files = {
    'bank/a.csv': [row('03-02', '-4.00', 'KIOSK'), row('03-10', amount, 'TIN OWL')],
    'bank/b.ofx': [row(date, amount, 'TIN OWL'), ...more, row('03-20', '-5.00', 'KIOSK')],
  };
  const store = await storeOf(files, { 'bank/b.ofx': { format: 'ofx' } });
  const ledger = await loadLedger(store, { categories: new Categories() });
  expect([ledger.duplicates, ledger.caveats.map(({ kind }) => kind)]).toEqual([duplicates, doubts]);
});
