import { plainCsv, testTotals } from './support.ts';

const two = (first, second) => ({ 'one/a.csv': plainCsv(first), 'two/a.csv': plainCsv(second) });
const one = (rows) => ({ 'bank/a.csv': plainCsv(rows) });
const inCurrency = (currency, rows) => `date,description,amount,currency\n${rows.replace(/$/gm, `,${currency}`)}`;
const abroad = ([a, first], [b, second]) => ({ 'one/a.csv': inCurrency(a, first), 'two/a.csv': inCurrency(b, second) });

describe('to someone else', () =>
  testTotals([
    [
      'German',
      'EUR',
      one(
        '2026-03-01,Gehalt Nordlicht,900.00\n2026-03-05,SEPA-Überweisung an Dachdeckerei Voss GmbH RE 2026-118,-480.00\n2026-03-09,Dauerauftrag Henrike Ahlers,-65.00',
      ),
      '-545.00 EUR',
      '900.00 EUR',
    ],
    [
      'French',
      'EUR',
      one(
        '2026-03-01,VIR SALAIRE ACME,900.00\n2026-03-05,VIR SEPA EMIS VERS SARL TOITURES MOREL,-480.00\n2026-03-09,VIREMENT INSTANTANE M LUC PERRIN,-65.00',
      ),
      '-545.00 EUR',
      '900.00 EUR',
    ],
    [
      'Spanish',
      'EUR',
      one(
        '2026-03-01,NOMINA ACME,900.00\n2026-03-05,TRANSFERENCIA A FAVOR DE REFORMAS IBARRA SL,-480.00\n2026-03-09,TRASPASO A CUENTA AHORRO,-65.00',
      ),
      '-480.00 EUR',
      '900.00 EUR',
    ],
    [
      'Polish',
      'PLN',
      one(
        '2026-03-01,Wynagrodzenie ACME,900.00\n2026-03-05,Przelew wychodzący Hydraulik Nowak faktura 12,-480.00\n2026-03-09,Przelew własny,-65.00',
      ),
      '-480.00 PLN',
      '900.00 PLN',
    ],
    [
      'Indian',
      'INR',
      one(
        '2026-03-01,SALARY ACME,900.00\n2026-03-05,NEFT DR-HDFC0001234-VERMA INTERIORS-FUND TRANSFER,-480.00\n2026-03-09,IMPS TRANSFER TO RAVI MENON ICICI BANK,-65.00',
      ),
      '-545.00 INR',
      '900.00 INR',
    ],
    ['Japanese', 'JPY', one('2026-03-01,給与,900\n2026-03-05,振込 タナカコウムテン,-480'), '-480.00 JPY', '900.00 JPY'],
    [
      'English',
      'GBP',
      one(
        '2026-03-01,ACME SALARY,900.00\n2026-03-05,BANK TRANSFER PELHAM JOINERY,-480.00\n2026-03-06,TFR J OKORO,-65.00\n2026-03-07,INTERNATIONAL TRANSFER VILLA SOLE,-5.00\n2026-03-20,TRANSFER FROM HALDEN STUDIO,70.00',
      ),
      '-550.00 GBP',
      '970.00 GBP',
    ],
  ]));

describe('between own accounts', () =>
  testTotals([
    [
      'with a fee stated in German',
      'EUR',
      two(
        '2026-03-05,Auslandsüberweisung Mara Lindner,-1500.00',
        '2026-03-06,"Gutschrift Mara Lindner 1.500,00 abzgl. 12,50 Entgelt",1487.50',
      ),
      '-12.50 EUR',
      '',
    ],
    [
      'with a fee stated by the sender',
      'EUR',
      two(
        '2026-03-05,"BONIFICO A ELISA CONTI 800,00 + COMMISSIONI 3,50",-803.50',
        '2026-03-06,BONIFICO DA ELISA CONTI,800.00',
      ),
      '-3.50 EUR',
      '',
    ],
    [
      'with only the fee stated',
      'USD',
      two('2026-03-05,WIRE OUT 7731,-3000.00', '2026-03-05,WIRE IN NET OF $25 FEE,2975.00'),
      '-25.00 USD',
      '',
    ],
    [
      'with a fee in an unknown language',
      'EUR',
      two('2026-03-05,Makse Mari Tamm,-700.00', '2026-03-06,Laekumine Mari Tamm 700.00 teenustasu 4.00,696.00'),
      '-4.00 EUR',
      '',
    ],
    [
      'with a fee that nobody states',
      'USD',
      two('2026-03-05,WIRE TRANSFER TO NOOR HADDAD SAVINGS,-3000.00', '2026-03-05,INCOMING WIRE NOOR HADDAD,2982.00'),
      '-18.00 USD',
      '',
    ],
    [
      'across currencies, quoting amounts',
      'EUR',
      abroad(
        ['CHF', `2026-03-05,Zahlung Ausland Mara Lindner EUR 1'040.00,-1000.00`],
        ['EUR', '2026-03-07,Gutschrift Mara Lindner,1040.00'],
      ),
      '',
      '',
    ],
    [
      'across currencies, quoting a rate',
      'EUR',
      abroad(['SEK', '2026-03-05,"Utlandsbetalning kurs 11,25",-4500.00'], ['EUR', '2026-03-06,Tilisiirto SEK,400.00']),
      '',
      '',
    ],
    [
      'across currencies through a broker',
      'EUR',
      abroad(
        ['USD', '2026-03-05,WISE US INC TRANSFER NOOR HADDAD,-1000.00'],
        ['EUR', '2026-03-06,VIR SEPA NOOR HADDAD WISE,912.37'],
      ),
      '',
      '',
    ],
    [
      'every month, in an unknown language',
      'EUR',
      two(
        '2026-01-10,Kogumine,-150.00\n2026-02-10,Kogumine,-150.00\n2026-03-10,Kogumine,-150.00\n2026-04-10,Kogumine,-150.00',
        '2026-01-10,Laekumine,150.00\n2026-02-11,Laekumine,150.00\n2026-03-10,Laekumine,150.00\n2026-04-10,Laekumine,150.00',
      ),
      '',
      '',
    ],
  ]));

describe('equal amounts that are no transfer', () =>
  testTotals([
    [
      'a shop and a friend, in German',
      'EUR',
      two('2026-03-03,Kartenzahlung Zirbel und Quast,-83.17', '2026-03-05,Überweisung von Henrike Ahlers,83.17'),
      '-83.17 EUR',
      '83.17 EUR',
    ],
    [
      'a shop and a friend, in Dutch',
      'EUR',
      two('2026-03-03,Betaling Kwint en Zoon,-83.17', '2026-03-04,Overboeking van S de Wit,83.17'),
      '-83.17 EUR',
      '83.17 EUR',
    ],
    [
      'two people',
      'BRL',
      two('2026-03-03,Pix enviado Joana Prado,-150.00', '2026-03-03,Pix recebido Caio Nunes,150.00'),
      '-150.00 BRL',
      '150.00 BRL',
    ],
    [
      'two people with one first name',
      'EUR',
      two('2026-03-03,Transferencia a Maria Ortega,-150.00', '2026-03-03,Transferencia de Maria Beltran,150.00'),
      '-150.00 EUR',
      '150.00 EUR',
    ],
    [
      'a purchase abroad and a payment of its price',
      'EUR',
      abroad(
        ['GBP', '2026-03-05,ZORBEL LISBOA EUR 40.00,-34.61'],
        ['EUR', '2026-03-06,Transferencia de Rui Matos,40.00'],
      ),
      '-34.61 GBP',
      '40.00 EUR',
    ],
  ]));

describe('a reimbursement', () =>
  testTotals([
    [
      'in German',
      'EUR',
      two(
        '2026-03-03,MOTEL ONE,-238.60',
        '2026-03-01,Nordlicht GmbH Gehalt,900.00\n2026-03-25,Nordlicht GmbH Reisekostenerstattung,238.60',
      ),
      '',
      '900.00 EUR',
    ],
    [
      'in French, for several bills',
      'EUR',
      two(
        '2026-03-03,SNCF,-120.00\n2026-03-04,IBIS,-90.00',
        '2026-03-01,VIR ACME SALAIRE,900.00\n2026-03-25,VIR ACME NOTE DE FRAIS,200.00',
      ),
      '-10.00 EUR',
      '900.00 EUR',
    ],
    [
      'in no known words',
      'EUR',
      two('2026-03-03,RADISSON,-238.60', '2026-03-01,Tuulik OU palk,1900.00\n2026-03-25,Tuulik OU lahetus,238.60'),
      '',
      '1900.00 EUR',
    ],
    [
      'but not a tax refund',
      'EUR',
      one('2026-03-03,REWE,-10.00\n2026-03-25,Finanzamt Kiel Steuererstattung,412.00'),
      '-10.00 EUR',
      '412.00 EUR',
    ],
  ]));

const monthly = (text, amount) => [3, 4, 5].map((month) => `2026-0${month}-03,${text},${amount}`).join('\n');

describe('within the household', () =>
  testTotals([
    [
      'a standing order to oneself, which looks like rent',
      'GBP',
      two(monthly('R OKAFOR', '-650.00'), monthly('FASTER PAYMENT OKAFOR R', '650.00')),
      '',
      '',
    ],
    [
      'rent, and the same sum from a lodger',
      'GBP',
      two(monthly('R OKAFOR', '-650.00'), monthly('FASTER PAYMENT BRANDT L', '650.00')),
      '-1950.00 GBP',
      '1950.00 GBP',
    ],
    [
      'one partner pays the other',
      'USD',
      two('2026-03-04,ZELLE TO NOOR HADDAD,-450.00', '2026-03-04,ZELLE FROM SAMI HADDAD,450.00'),
      '',
      '',
    ],
    [
      'two relatives, days apart',
      'USD',
      two('2026-03-04,ZELLE TO NOOR HADDAD,-450.00', '2026-03-07,ZELLE FROM SAMI HADDAD,450.00'),
      '-450.00 USD',
      '450.00 USD',
    ],
    [
      'two people of one given name',
      'USD',
      two('2026-03-04,ZELLE TO MARY HADDAD,-450.00', '2026-03-04,ZELLE FROM MARY BRANDT,450.00'),
      '-450.00 USD',
      '450.00 USD',
    ],
    [
      "a loan's own statement, of which only the interest is spent",
      'USD',
      {
        'bank/a.csv': plainCsv('2026-04-05,AUTO LOAN PAYMENT,-380.00'),
        'carloan/a.csv': plainCsv(
          '2026-03-05,REGULAR,380.00\n2026-04-05,REGULAR,380.00\n2026-04-30,INTEREST CHARGE,-41.20',
        ),
      },
      '-41.20 USD',
      '',
    ],
  ]));

describe('a payment that failed', () =>
  testTotals([
    ['a direct debit', 'GBP', one('2026-03-02,ACME MORTGAGE,-800.00\n2026-03-03,UNPAID D/D,800.00'), '', ''],
    ['German', 'EUR', one('2026-03-02,Stadtwerke Abschlag,-90.00\n2026-03-04,Rücklastschrift,90.00'), '', ''],
    [
      'a round sum that is returned',
      'USD',
      one('2026-03-02,CHECK 1041,-500.00\n2026-03-03,RETURNED ITEM,500.00'),
      '',
      '',
    ],
    ['Indian', 'INR', one('2026-03-02,UPI-SWIGGY-55120,-400.00\n2026-03-03,REV-UPI-55120,400.00'), '', ''],
    [
      'not a name that looks like the word, weeks later',
      'USD',
      one('2026-03-02,ALDI,-50.00\n2026-03-24,ZELLE FROM REV TOM BRANDT,50.00'),
      '-50.00 USD',
      '50.00 USD',
    ],
  ]));

describe('a deposit or a transfer that failed', () =>
  testTotals([
    ['a cheque', 'USD', one('2026-03-02,MOBILE DEPOSIT,640.00\n2026-03-10,DEPOSITED ITEM RETURNED,-640.00'), '', ''],
    ['French', 'EUR', one('2026-03-02,REMISE CHEQUE 44,300.00\n2026-03-06,CHEQUE IMPAYE 44,-300.00'), '', ''],
    [
      "a card's bill, taken back in both accounts",
      'USD',
      {
        'bank/a.csv': plainCsv('2026-03-30,CREDIT CARD AUTOPAY,-410.00\n2026-03-31,RETURNED ITEM NSF,410.00'),
        'visa/a.csv': plainCsv(
          '2026-03-02,ALDI,-410.00\n2026-03-29,PAYMENT THANK YOU,410.00\n2026-04-02,PAYMENT REVERSAL,-410.00',
        ),
      },
      '-410.00 USD',
      '',
    ],
    [
      'not the fee for one',
      'USD',
      one('2026-03-02,MOBILE DEPOSIT,35.00\n2026-03-03,RETURNED ITEM FEE,-35.00'),
      '-35.00 USD',
      '35.00 USD',
    ],
    [
      'not a debt that is paid from savings',
      'USD',
      one('2026-03-02,TRANSFER FROM SAVINGS,120.00\n2026-03-03,CITY UNPAID TOLLS,-120.00'),
      '-120.00 USD',
      '',
    ],
  ]));

describe('between partners, with a remark', () =>
  testTotals([
    [
      'one surname',
      'USD',
      two('2026-03-04,Zelle to NOOR HADDAD for rent,-900.00', '2026-03-04,Zelle from SAMI HADDAD for rent,900.00'),
      '',
      '',
    ],
    [
      'two surnames, month after month',
      'USD',
      two(
        monthly('Zelle to NOOR HADDAD for mortgage', '-900.00'),
        monthly('Zelle from TOM BRANDT for mortgage', '900.00'),
      ),
      '',
      '',
    ],
  ]));
