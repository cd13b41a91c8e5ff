//! The signs and codes that may stand beside an amount.
//!
//! The lists are closed, because taking any word for a currency would read "5 million" as 5.

/// Each sign, in lower case, and the currency that it stands for. A sign that several share stands for itself.
const SIGNS: &str = "€=EUR euro=EUR euros=EUR $=$ us$=USD c$=CAD ca$=CAD a$=AUD au$=AUD nz$=NZD hk$=HKD \
    mx$=MXN r$=BRL £=GBP ¥=¥ ￥=¥ 円=JPY 元=CNY ₹=INR rs=Rs zł=PLN zl=PLN kč=CZK ft=HUF kr=kr fr=Fr sfr=CHF \
    lei=RON лв=BGN ₴=UAH грн=UAH ₽=RUB руб=RUB ₺=TRY tl=TRY ₪=ILS ₩=KRW ₦=NGN ₱=PHP ฿=THB ₫=VND rp=IDR";

const CODES: &str = "AED ALL ARS AUD BAM BDT BGN BOB BRL CAD CHF CLP CNY COP CRC CZK DKK DOP EGP ETB EUR GBP \
    GEL GHS HKD HRK HUF IDR ILS INR ISK JPY KES KRW KZT LKR MAD MDL MKD MXN MYR NGN NOK NZD PEN PHP PKR PLN \
    RON RSD RUB SAR SEK SGD THB TND TRY TWD TZS UAH UGX USD UYU VND XAF XOF ZAR";

/// The currency that a sign or code stands for.
pub(crate) fn named(text: &str) -> Option<&'static str> {
    let text = text.trim_end_matches('.').to_lowercase();
    let mut signs = SIGNS.split(' ').filter_map(|pair| pair.split_once('='));
    let by_sign = signs.find(|(sign, _)| *sign == text).map(|(_, currency)| currency);
    by_sign.or_else(|| CODES.split(' ').find(|code| code.eq_ignore_ascii_case(&text)))
}

/// Whether two results of [`named`] can be one currency, as "$" and "USD" can.
pub(crate) fn may_be_same(one: &str, other: &str) -> bool {
    const SHARED: [&str; 5] = [
        "$ USD CAD AUD NZD HKD SGD MXN ARS CLP COP",
        "kr SEK NOK DKK ISK",
        "¥ JPY CNY",
        "Fr CHF",
        "Rs INR PKR LKR",
    ];
    let covers = |sign: &str, code: &str| {
        SHARED
            .iter()
            .filter_map(|family| family.split_once(' '))
            .any(|(shared, codes)| shared == sign && codes.split(' ').any(|each| each == code))
    };
    one == other || covers(one, other) || covers(other, one)
}
