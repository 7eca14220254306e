import { terminal } from '../support/cli.ts';
import { csvOf, merchantNames, purchases } from '../support/statements.ts';

const ROWS = purchases(merchantNames(10));
const EXPORT = ['export', '--format', 'csv'];

it('counts once a file that was first imported with no account', async () => {
  const user = terminal();
  await user.run(['categorize', user.write('a.csv', ROWS)]);
  expect((await user.run(['categorize', 'a.csv', '--account', 'joint'])).err).toContain('10 transactions in 1 account');
});

it('warns of one file under two accounts until one is forgotten', async () => {
  const user = terminal();
  const twins = /(?:mine|joint)\/a\.csv and (?:mine|joint)\/a\.csv are the same file/;
  expect((await user.run(['categorize', user.write('a.csv', ROWS), '--account', 'mine'])).err).not.toContain('warning');
  expect((await user.run(['categorize', 'a.csv', '--account', 'joint'])).err).toMatch(twins);
  for (const command of [['report'], EXPORT]) expect((await user.run(command)).err).toMatch(twins);
  await user.run(['forget', 'mine/a.csv']);
  expect((await user.run(['report'])).err).not.toContain('warning');
});

it('leaves other uploads alone when one import or question brings its own config', async () => {
  const user = terminal();
  await user.run(['categorize', user.write('a.csv', ROWS), '--account', 'a']);
  const config = ['--config', user.write('c.yaml', 'accounts:\n  a: { currency: GBP }\n')];
  const before = await user.store.head('results/a/a.csv/transactions.jsonl');
  await user.run(['categorize', user.write('b.csv', ROWS.slice(5)), '--account', 'b', ...config]);
  expect((await user.run(['totals', ...config])).err).toMatch(/1 upload are out of date.*spendsort sweep/);
  expect(await user.store.head('results/a/a.csv/transactions.jsonl')).toEqual(before);
});

it('names the uploads that the totals lack', async () => {
  const user = terminal();
  await user.run(['categorize', user.write('a.csv', ROWS), user.write('empty.csv', '')]);
  await user.store.put('uploads/card/stopped.csv', csvOf(ROWS.slice(1)));
  for (const command of [['report'], EXPORT]) {
    expect((await user.run(command)).err).toMatch(/empty\.csv was refused.*card\/stopped\.csv is not categorised yet/s);
  }
});

it('loses no row to a shorter file of the same name, and counts the rows that an edit changes', async () => {
  const user = terminal();
  await user.run(['categorize', user.write('a.csv', ROWS)]);
  const edited = ROWS.with(3, { ...ROWS[3], amount: '-0.01' });
  expect((await user.run(['categorize', user.write('a.csv', edited)])).err).toContain('date or amount in 1 row');
  await user.run(['categorize', user.write('a.csv', edited.slice(1))]);
  expect(await user.ledger()).toHaveLength(10);
});

it("points out an account's settings that a misspelling leaves unused", async () => {
  const user = terminal();
  const config = ['--config', user.write('c.yaml', 'accounts:\n  Amexx: { currency: GBP }\n')];
  const sort = async (account) => (await user.run(['categorize', 'a.csv', '--account', account, ...config])).err;
  user.write('a.csv', ROWS);
  expect(await sort('amex')).toContain('has some for Amexx');
  expect(await sort('joint')).not.toContain('Amexx');
});

it('keeps pay, card payments and corrections when the labels of a card export are adopted', async () => {
  const user = terminal();
  const rows = [
    { date: '2026-03-01', description: 'FERNLEIGH PAYROLL', amount: '2000.00' },
    { date: '2026-03-02', description: 'CREDIT CARD PAYMENT', amount: '-300.00' },
    { date: '2026-03-03', description: 'VARNOCK', amount: '-9.00' },
  ];
  await user.run(['categorize', user.write('a.csv', rows)]);
  await user.run(['correct', 'Varnock', 'groceries.specialty']);
  user.write('old.csv', 'date,description,amount,category\n2025-01-20,LIDL,-8.00,Groceries\n');
  await user.run(['learn', './old.csv', '--adopt-categories']);
  expect((await user.ledger()).map(({ category, kind }) => `${category} ${kind}`)).toEqual([
    'income.salary income',
    'transfers.card_payment transfer',
    'groceries.specialty spend',
  ]);
  expect((await user.run(['undo', './old.csv'])).err).toContain('Took back all of old');
});

it('says why files with no currency are totalled apart, until the config gives them one', async () => {
  const user = terminal();
  await user.run(['categorize', user.write('a.csv', ROWS.slice(0, 5)), '--account', 'a', '--currency', 'GBP']);
  await user.run(['categorize', user.write('b.csv', ROWS.slice(5)), '--account', 'b']);
  expect((await user.run(['totals'])).err).toMatch(/The files of b state no currency.*`currency`/s);
  await user.store.put('config/spendsort.yaml', 'currency: GBP\n');
  expect((await user.run(['totals'])).err).toBe('');
});
