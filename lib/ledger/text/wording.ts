import { anyOf } from './plain.ts';

const OWN_ACCOUNT = '(savings?|sav|saver|checking|chequing|chk|current-account|credit-card|pot|vault|isa)';
/** Their other loans are named as such, as in "Capital One Auto". */
const CARD_ISSUER =
  '(amex|american-express|discover|capital-one|barclaycard|citi-?cards?|apple-?card|mbna|cardmember-serv*)';
const ISSUER_PAID = `${CARD_ISSUER}-((ach|online|mobile|gsbank|card|bank)-)?(e-?pay(ment)?|auto-?pay|payment|pymt|pmt|dd)`;

/** A bank account's payment of a card's bill. */
export const CARD_BILL = anyOf(`${ISSUER_PAID} (payment|pymt|pmt)-to-(_-)?(credit-card|card-ending)`);

/** Said only of money that stays the holder's. A bare "card payment" is how many banks describe a purchase. */
export const OWN_MONEY = anyOf(`
  (payment|pymt|pmt|autopay)(-received)?-thank-?you thank-you-for-your-payment
  (credit-ca?rd|cr-ca?rd|crcard|cc)-(auto-?pay|e-?pay(ment)?|repayment|bill*|pmt)
  ${ISSUER_PAID}
  (payment|pymt|pmt)-to-(_-)?(credit-card|card-ending) (transfer|xfer|tfr|trf)-(to|from)-(_-)?${OWN_ACCOUNT}
  (internal|own-account|self|overdraft)-(transfer|xfer) overdraft-protection-(from|to)
  between-(my-|your-|own-)?accounts (to|from)-(self|own-account)
  umbuchung eigenübertrag kontoübertrag eigene*-konto kreditkarten-?(abrechnung|ausgleich) abrechnung-(_-)?kreditkarte
  (übertrag|überweisung|dauerauftrag)-(_-)?(tagesgeld*|sparkonto|girokonto)
  vir(ement)?-interne paiement-merci compte-[àa]-compte vir(ement)?-(_-){0,2}(livret|ldds?) relevé-(_-)?carte
  traspaso entre-(mis-|sus-)?cuentas cuenta-propia liquidación-(_-){0,2}tarjeta pago-(de-)?tarjeta-de-crédito
  (pagamento|pagto|pgto|pag)-(d[ae]-)?fatura-(d[eo]-)?cartão pagamento-d[ae]-fatura entre-contas mesma-titularidade
  giroconto girofondi (addebito|saldo|estratto-conto)-(_-)?carta-di-credito eigen-rekening (naar|van)-(_-)?spaarrekening
  przelew-własny między-(_-)?(rachunkami|kontami) spłata-karty egen-(överföring|konto) e(get|gna|gne)-kont* oma-tilisiirto
  между-(своими-)?счетами 信用卡还款 本人转账 振替入金
`);

/** Said of transfers, but of payments to others too. */
export const MOVEMENT = anyOf(`
  transfers? xfer tfr trf wire deposit withdrawal standing-order savings? neft imps rtgs
  *überweisung ueberweisung übertrag dauerauftrag einzahlung auszahlung zahlungseingang virements? vir versement
  transferencias? transf ted pix spei bonifico overboeking overschrijving storting överföring overføring overførsel
  insättning tilisiirto przelew převod átutalás havale перевод 转账 转入 转出 汇款 振込 振替 送金 이체
`);

/** On money into a card, these mean that its bill was paid. */
export const PAYMENT = anyOf(`
  (re)?payments? pymt pmt (auto|direct|bill|easy|quick)-?pay e-?pay(ment)? direct-debit bpay bbps thank-you
  zahlung (ein|karten|teil|rück)zahlung *ausgleich *lastschrift *einzug abbuchung *abrechnung danke
  paiement règlement prélèvement prlv merci pago recibo liquidación gracias pagamento pagto pgto fatura obrigado
  addebito grazie *betaling *incasso geïncasseerd aflossing *betalning betalt autogiro avtalegiro maksu suoritus
  spłata wpłata platba splátka úhrada befizetés törlesztés plata ödeme* pembayaran thanh-toán πληρωμή
  платеж погашение оплата 还款 還款 繳款 缴款 支払 口座振替 入金 引落 引き落 返済 결제 납부
`);

export const REFUND = anyOf(`
  refund(ed)? rfnd return(ed)? reversal reversed chargeback credit-voucher
  *erstattung retoure storn* rückbuchung remboursement avoir annulation reembolso devolución anulación estorno devolução
  rimborso reso terugbetaling terugstorting restitutie retour återbetalning återköp retur refusjon refusion
  tilbakebetaling tilbagebetaling palautus hyvitys zwrot vrácení visszatérítés iade возврат 退款 退货 返金 返品 환불 취소
`);

/** The bank takes back a payment or a deposit. These count only beside an earlier row of that amount. */
export const FAILED = anyOf(`
  returned return-(item|deposit|check|cheque) reversal reversed rvsl chargeback unpaid dishonou?r* bounced failed
  rejected recalled nsf insufficient-funds refer-to-(payer|drawer) rücklastschrift* rückläufer rückscheck storno impayés?
  rejet* devuelto impagado rechazad[oa] impagat[oa] insolut[oa] devolvid[oa] stornering geweigerd
`);

/** On money in, these are short for "reversal" and "return". On money out, the first is as often a tax office. */
export const FAILED_IN_SHORT = anyOf('rev rtn');

/** Services by which private people pay each other, and hardly ever a shop. */
export const BETWEEN_PEOPLE = /\b(?:zelle|quickpay|e-?transfer|e-?tfr|bizum|payid|osko|tikkie)\b/i;

/** A card issuer's own credits, which lower what was spent. */
export const CARD_CREDIT = anyOf(`
  adjust* dispute* fraud* statement-credit credit-for cash-?back rewards? goodwill courtesy rebate bonus waive*
  reklamation korrektur kulanz betrug* missbrauch* régularisation litige geste ajuste bonificación contestação
  rettifica correctie korekta reklamacja justering korrigering 调整 返现 調整 キャッシュバック
`);

/** Someone pays back what the holder laid out. */
export const REIMBURSEMENT = anyOf(`
  reimb* expenses? exp-claim *spesen* auslage* reisekosten* *kostenerstattung notes?-de-frais ndf remb*-(de-|des-)?frais
  frais-(pro*|de-déplacement|de-mission) (reembolso|reintegro|devolución|nota|liquidación)-(de-)?(gastos|despesas?)
  viáticos ressarcimento (rimborso|nota)-spese trasferta *declaratie* onkosten* zwrot-(kosztów|wydatków) delegacj*
  utlägg* utlegg* udlæg* reseräkning reiseregning kulukorvaus matkalasku возмещение 报销 報銷 経費 立替 경비
`);

/** Pay and the tax office's refunds are income, whatever else their text says. */
export const EARNINGS = anyOf(`
  payroll salary wages gehalt* lohn* bezüge salaire nómina salario sueldo stipendio salaris loon lön lønn? palkka
  wynagrodzenie зарплата 工资 給与 給料 급여
  tax irs hmrc *steuer* finanzamt impôts? dgfip aeat hacienda irpf belasting* skat* podatku
`);

/** Only another party sends one. */
export const INVOICE = anyOf(`
  invoice inv rechnung* facture factura fattura factuur faktur* lasku nota-fiscal rent miete loyer alquiler aluguel
  affitto huur czynsz hyra 发票 货款 請求書
`);

export const FEE = anyOf(`
  fees? charges? *gebühr* *entgelt* frais commissions? comisión comissão tarifa taxa commission[ei] spese *kosten *avgift
  *gebyr prowizj* opłat* комиссия 手续费 服务费 手数料 수수료
`);

/** A wallet is filled from, or emptied into, another account. */
export const TOP_UP = anyOf(`
  top-?up add(ed)?-(money|cash|funds) (money|dinheiro|dinero)-(added|adicionado|ingresado) added-to cash-?(in|out) (card|bank)-(deposit|withdrawal) general-withdrawal
  (standard|instant)-transfer (to|from)-bank funding aufladung *kartengutschrift bankgutschrift recharge* approvisionnement
  recarga ingreso-de-dinero retiro-de-dinero ricarica opwaard* doładowanie zasilenie påfyll* пополнение
  (allgemeine|eingeleitete)-abbuchung initiated-withdrawal retrait-standard retirada-general prelievo-generico algemene-opname
  充值 提现 チャージ 출금 충전
`);

export const CASH_MACHINE = anyOf('atm cash *automat* bargeld* bancomat bankomat* cajero distributeur dab saque');

export const HOLD = anyOf(`
  hold authori[sz]ation einbehalt* *autorisierung reservierung suspension blocage autorisation retención retenção bloqueo
  bloqueio autorização blocco trattenuta sospensione autorizzazione vastgehouden blokkering reservering blokad*
  wstrzyman* released? freigabe liberación libération liberação rilascio vrijgave zwolnienie reservation reservasjon 冻结 解冻 预授权 保留
`);

export const CONVERSION = anyOf(`
  conver(sion|ted|são|sione|tido)* exchanged? *umrechnung umtausch* *wechsel cambio (om)?wissel* *omrekening
  przewalutowanie wymiana *växling *veksling конвертация обмен 兑换 换汇 购汇 両替 通貨換算 환전
`);

/** As a wallet names itself when a payment came from its own balance. */
export const OWN_BALANCE = anyOf(`
  balance wallet your-cash guthaben solde saldo dinero-(disponible|en-cuenta) 余额 零钱 残高 잔액 머니
`);

/** What other tools call a category of moves between the holder's accounts. */
export const OWN_CATEGORY = new RegExp(
  `^(?:${
    anyOf(`
      (internal-|account-)?transfers?(-(in|out))? savings? investments? (credit-)?card-payments? umbuchung(en)? übertrag
      virements?(-internes?)? transferts? traspasos? transferencias?(-(internas?|entre-_))? giroconto trasferiment[oi]
      overboeking(en)? interne-overboeking(en)? przelewy?-(własn|wewnętrzn)* överföring(ar)? overføring(er)? overførsel
      переводы? 转账 振替 이체
    `).source
  })$`,
);

/** Words around a name that do not tell one party from another. */
export const FILLER = anyOf(`
  the and for from to of ref online mobile bank faster instant sent received purchase credit debit card pos via web ppd
  account acct ending domestic international incoming outgoing requested scheduled recurring automatic funds money inst
  zelle venmo paypal cash app interac sepa ach bizum swish pix upi mr mrs ms inc ltd llc gmbh x+
  erhalten recibido ricevuto ontvangen mottagen mottatt modtaget otrzyman[aoy] efetuado
  von auf konto gutschrift karte pour vers par reçu émis compte carte para por con favor cuenta tarjeta recibida emitida
  conta enviad[oa] recebid[oa] per conto favore carta van naar rekening till från til fra przychodzący wychodzący
`);

/** What banks call any download. */
export const ANY_DOWNLOAD = anyOf(`
  default (account)?activity transactions? statements? downloads? export* (account|transaction)?history data stmt
  umsätze umsatzanzeige movimientos movimenti extrato relevé opérations
`);

/** Wallets and pay-later services, each with the spellings that banks print. */
export const WALLETS = `
  pay-?pal|pypl|pp venmo cash-?app|sq(uare)?-cash apple-cash google-pay|gpay|google-wallet amazon-pay skrill neteller
  klarna afterpay|clearpay ali-?pay|支付宝 wechat*|weixin|tenpay|财付通|微信 paypay|ペイペイ line-pay rakuten-pay|楽天ペイ
  merpay|メルペイ kakao-?pay|카카오페이 naver-?pay|네이버페이 paytm phonepe mobikwik mercado-?pago|mercado-?li[bv]re|mercpago|merpago|mp picpay
  pagseguro|pagbank nequi satispay lydia twint mobilepay vipps swish mb-way gcash grab-?pay go-?pay shopee-?pay m-?pesa
  yoomoney|юmoney payoneer
`
  .trim()
  .split(/\s+/)
  .map((spellings) => anyOf(spellings.replaceAll('|', ' ')));

export const ANY_WALLET = new RegExp(WALLETS.map(({ source }) => source).join('|'));
