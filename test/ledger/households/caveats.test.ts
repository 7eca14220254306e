import { ledgerOfFiles, plainCsv } from './support.ts';

const PAY = '2026-03-01,ACME PAYROLL,900.00';
const BALANCES = 'Date,Description,Amount,Balance\n';
const ledgerOf = (files) => ledgerOfFiles(files, { currency: 'USD' });

test.each([
  [
    'a card that has no statement',
    {
      'bank/a.csv': plainCsv(
        `${PAY}\n2026-03-20,CREDIT CARD AUTOPAY 8852,-1250.00\n2026-04-20,CREDIT CARD AUTOPAY 8852,-310.10`,
      ),
    },
    'unseen',
    '1,560.10 USD went to an account that has no statement here ("CREDIT CARD AUTOPAY 8852"), in 2 rows from 2026-03-20 to 2026-04-20.',
  ],
  [
    'the months that a savings account lacks',
    {
      'bank/a.csv': plainCsv([PAY, ...[3, 4, 5, 6].map((month) => `2026-0${month}-10,Kogumine,-150.00`)].join('\n')),
      'rainy/a.csv': plainCsv(
        ['2026-03-02,INTEREST PAID,1.00', ...[3, 4, 5].map((month) => `2026-0${month}-10,Laekumine,150.00`)].join('\n'),
      ),
    },
    'unseen',
    '150.00 USD went to rainy, whose statements here do not show it, in 1 row on 2026-06-10.',
  ],
  [
    'a pending row that never posted',
    {
      'bank/a.csv': `${BALANCES}2026-03-13,HERTZ,-200.00,\n2026-03-12,ALDI,-33.00,905.80\n2026-03-09,ALDI,-61.20,938.80\n${PAY},1000.00`,
      'bank/b.csv': `${BALANCES}2026-03-30,ALDI,-5.80,900.00\n2026-03-12,ALDI,-33.00,905.80`,
    },
    'unconfirmed',
    '200.00 USD in 1 row on 2026-03-13 was pending in bank and is not in its later export, so it may never have been paid.',
  ],
  [
    "one charge for two of a wallet's purchases",
    {
      'bank/a.csv': plainCsv(`${PAY}\n2026-03-06,KLARNA,-50.00`),
      'klarna/a.csv': plainCsv('2026-03-02,IKEA,-30.00\n2026-03-04,ZALANDO,-20.00'),
    },
    'unconfirmed',
    '50.00 USD in 1 row on 2026-03-06 went to klarna but matches none of its rows, so it may count twice.',
  ],
])('the totals tell of %s', async (_, files, kind, text) => {
  expect((await ledgerOf(files)).caveats).toMatchObject([{ kind, text }]);
});

test('a pair with too little evidence is offered, not made', async () => {
  const { doubtful, caveats } = await ledgerOf({
    'bank/a.csv': plainCsv(`${PAY}\n2026-03-19,ZQX,-250.00`),
    'card/a.csv': plainCsv('2026-03-02,ALDI,-9.00\n2026-03-03,ALDI,-8.00\n2026-03-20,PAYMENT THANK YOU,250.00'),
  });
  expect(doubtful).toMatchObject([
    { kind: 'transfer', rows: [{ amount: '-250.00', kind: 'spend' }, { amount: '250.00' }] },
  ]);
  expect(caveats.map(({ kind }) => kind)).toContain('doubtful_transfer');
});

test('a row can say why it was paired or dropped', async () => {
  const rows = `${PAY}\n2026-03-05,WIRE TRANSFER NOOR HADDAD,-500.00`;
  const ledger = await ledgerOf({
    'bank/a.csv': plainCsv(rows),
    'bank/b.csv': plainCsv(`${rows}\n2026-03-09,ALDI,-9.00`),
    'rainy/a.csv': plainCsv('2026-03-06,WIRE FROM NOOR HADDAD LESS FEE 15.00,485.00\n2026-03-31,INTEREST PAID,1.00'),
  });
  expect(ledger.explain(ledger.rows[1])).toEqual([
    'bank/b.csv has it too, and it counts once because the date, amount and text are the same.',
    expect.stringMatching(/485.00 on 2026-03-06 in rainy .* one transfer, because the difference is stated as a fee/),
    'Only 15.00 of it counts as spending.',
  ]);
  expect(ledger.explain(ledger.dropped[0].row)).toEqual([expect.stringContaining('left out as a duplicate of 900.00')]);
});

test('the totals tell of rows that are missing inside a file with a running balance', async () => {
  const rows = [
    '01-02,ALDI,-10.00,990.00',
    '01-12,ALDI,-10.00,980.00',
    '03-02,ALDI,-10.00,500.00',
    '03-12,ALDI,-5.00,495.00',
  ];
  const { caveats } = await ledgerOf({ 'bank/a.csv': BALANCES + rows.map((row) => `2026-${row}`).join('\n') });
  expect(caveats.map(({ text }) => text)).toEqual([
    expect.stringContaining('a.csv does not add up to its own balances'),
  ]);
});

describe('bills that are worded alike', () => {
  const bill = ([day, amount]) => `2026-${day},CREDIT CARD AUTOPAY,-${amount}`;
  const caveatsOf = async (shown, others) => {
    const card = shown.flatMap(([day, amount]) => [
      `2026-${day},ALDI,-${amount}`,
      `2026-${day},PAYMENT THANK YOU,${amount}`,
    ]);
    const bank = [PAY, ...[...shown, ...others].map(bill)].sort();
    const ledger = await ledgerOf({ 'bank/a.csv': plainCsv(bank.join('\n')), 'visa/a.csv': plainCsv(card.join('\n')) });
    return ledger.caveats.map(({ text }) => text);
  };

  // prettier-ignore
  test.each([
    ['one month', [['03-20', '61.10']], [['03-24', '700.25']], '700.25'],
    ['each month', [['03-20', '61.10'], ['04-20', '72.30']], [['03-24', '700.25'], ['04-24', '100.00']], '800.25'],
  ])("are a second card's when they come between the first's, in %s", async (_, shown, others, sum) => {
    expect(await caveatsOf(shown, others)).toEqual([expect.stringContaining(`${sum} USD went to an account that has no`)]);
  });

  test('are those of the one card if it is paid every week', async () => {
    // prettier-ignore
    expect(await caveatsOf([['03-06', '61.10'], ['03-13', '72.30']], [['03-20', '55.45']])).toEqual([]);
  });
});

describe('a card whose export lists no payment of its bill', () => {
  const card = plainCsv(
    '2026-03-04,ALDI,-31.17\n2026-03-19,ZARA,-60.00\n2026-03-25,REFUND ZARA,20.00\n2026-04-08,ALDI,-44.05\n2026-04-21,SHELL,-52.40',
  );
  const caveatsOf = async (...bills) => {
    const bank = plainCsv(
      [PAY, ...bills.map((bill) => `2026-${bill.replace(' ', ',CREDIT CARD AUTOPAY,-')}`)].join('\n'),
    );
    return (await ledgerOf({ 'bank/a.csv': bank, 'visa/a.csv': card })).caveats.flatMap(
      ({ amounts }) => amounts[0].amount,
    );
  };

  test.each([
    ['is known by bills that are the sums of its months', ['04-02 71.17', '05-02 96.45'], []],
    ['also has the bill before its export, and one with a fee', ['03-02 18.99', '04-02 71.17', '05-02 99.45'], []],
    ['does not have bills of other sums', ['04-02 71.18', '05-02 96.46'], ['-167.64']],
    ['does not have a second bill in a month', ['04-02 71.17', '04-09 310.55'], ['-310.55']],
    ['does not have bills long after its export', ['04-02 71.17', '07-02 310.55'], ['-310.55']],
  ])('%s', async (_, bills, unseen) => {
    expect(await caveatsOf(...bills)).toEqual(unseen);
  });
});

test('overlapping files that are given a currency keep their latest balance, and show a gap after them', async () => {
  const [first, second, third] = [
    '2026-03-02,ALDI,-10.00,90.00',
    '2026-03-09,ALDI,-20.00,70.00',
    '2026-03-12,ALDI,-5.00,65.00',
  ];
  const { accounts } = await ledgerOf({
    'bank/a.csv': `${BALANCES}${first}\n${second}\n${third}`,
    'bank/b.csv': `${BALANCES}${second}\n${third}\n2026-03-20,ALDI,-1.00,64.00`,
    'bank/c.csv': `${BALANCES}2026-03-25,ALDI,-1.00,23.00\n2026-03-26,ALDI,-2.00,21.00`,
  });
  expect(accounts[0].balances.map(({ amount }) => amount)).toEqual(['65.00', '64.00', '21.00']);
  expect(accounts[0].gaps).toMatchObject([{ amount: '-40.00' }]);
});

test('short files of one layout stay two accounts when their names give two kinds', async () => {
  const { accounts } = await ledgerOf({
    'checking.csv': plainCsv(`${PAY}\n2026-03-20,ZIRBEL,-33.00`),
    'zirbel card.csv': plainCsv('2026-03-21,ZIRBEL,-12.00\n2026-03-22,ALDI,-9.00'),
  });
  expect(accounts.map(({ kind }) => kind).sort()).toEqual(['card', 'checking']);
});

test('one payment between two people of different surnames is doubted', async () => {
  const { caveats } = await ledgerOf({
    'hers/a.csv': plainCsv('2026-03-04,ZELLE TO TOM BRANDT,-900.00'),
    'his/a.csv': plainCsv('2026-03-04,ZELLE FROM NOOR HADDAD,900.00'),
  });
  expect(caveats.map(({ kind }) => kind)).toEqual(['doubtful_transfer']);
});

test('a bill that comes straight back went nowhere', async () => {
  const rows = `${PAY}\n2026-03-10,CREDIT CARD AUTOPAY,-410.00\n2026-03-11,REVERSAL CREDIT CARD AUTOPAY,410.00`;
  expect((await ledgerOf({ 'bank/a.csv': plainCsv(rows) })).caveats).toEqual([]);
});

test("bills that give another card's digits are not laid at the door of the card that is here", async () => {
  const bill = (day, digits, amount) => `2026-${day},Payment to Zirbel card ending in ${digits},-${amount}`;
  const { caveats } = await ledgerOf({
    'bank/a.csv': plainCsv(
      [
        bill('03-02', 5120, 61.15),
        bill('03-04', 9934, 70.25),
        bill('03-09', 5120, 12.35),
        bill('04-09', 9934, 9.75),
      ].join('\n'),
    ),
    'Zirbel 5120/a.csv': plainCsv(
      '2026-03-01,ALDI,-73.50\n2026-03-02,PAYMENT THANK YOU,61.15\n2026-03-09,PAYMENT THANK YOU,12.35',
    ),
  });
  expect(caveats.map(({ text }) => text)).toEqual([
    expect.stringMatching(/^80\.00 USD went to an account that has no.*9934/),
  ]);
});

test.each([
  ['a month', 3, '04-30', [{ from: '2026-04-01', to: '2026-04-30' }]],
  ['two weeks', 3, '04-14', []],
  ['half a year, as when it was closed', 3, '09-30', []],
  ['a month, if it is seldom used', 10, '04-30', []],
])('of a card whose statements end early by %s, the totals tell accordingly', async (_, step, end, periods) => {
  const days = Array.from({ length: 30 / step + 1 }, (_, at) => String(1 + at * step).padStart(2, '0'));
  const { caveats } = await ledgerOf({
    'bank/a.csv': plainCsv(`${PAY}\n2026-${end},SHELL,-40.00`),
    'visa/a.csv': plainCsv(days.map((day) => `2026-03-${day},ALDI,-1${day}.10`).join('\n')),
  });
  expect(caveats.map(({ period }) => period)).toEqual(periods);
});

test('two quiet cards of one layout stay two, though both thank for a payment', async () => {
  const card = (shop, day, amount) =>
    plainCsv(`2026-03-15,${shop},-${amount}\n2026-04-${day},PAYMENT THANK YOU,${amount}`);
  const { accounts, rows } = await ledgerOf({
    'zirbel.csv': card('ZIRBEL', 10, '90.00'),
    'owl.csv': card('TIN OWL', 11, '95.00'),
  });
  expect([accounts.length, rows.length]).toEqual([2, 4]);
});
