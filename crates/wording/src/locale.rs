//! How numbers are written.

use knapsack_engine::Money;

/// The functions that write numbers. The page passes the browser's own.
#[derive(Clone, Copy, Debug)]
pub struct Locale {
    /// A number with at most three decimals (two from 1,000 up), or three significant digits below one.
    pub number: fn(f64) -> String,
    /// A number with all its digits.
    pub exact: fn(f64) -> String,
    /// A share from 0 to 1 as a percentage with this many decimals.
    pub percent: fn(f64, usize) -> String,
    /// An exact amount in a currency.
    pub money: fn(Money, &str) -> String,
}

impl Locale {
    /// `1,234.5`, `12%` and `60,000.50 EUR`.
    pub const ENGLISH: Self = Self {
        number,
        exact: |value| value.to_string(),
        percent: |share, decimals| format!("{:.decimals$}%", 100.0 * share),
        money,
    };
}

fn number(value: f64) -> String {
    let size = value.abs();
    if size == 0.0 {
        return "0".into();
    }
    let decimals = if size < 1.0 { 2 - size.log10().floor() as i32 } else { 2 + i32::from(size < 1000.0) };
    // Halves go up, as they do in a browser, and not to the even digit.
    let text = format!("{:.*}", decimals as usize, size.next_up());
    let sign = if value < 0.0 { "-" } else { "" };
    sign.to_owned() + &grouped(text.trim_end_matches('0').trim_end_matches('.'))
}

fn money(amount: Money, currency: &str) -> String {
    let text = amount.to_string();
    let padding = if text.chars().rev().nth(1) == Some('.') { "0" } else { "" };
    format!("{}{padding} {}", grouped(&text), unit(amount, currency)).trim_end().to_owned()
}

/// The currency as it stands after an amount: `1 coin`, `20 coins`. A word that is not known here stays as it was typed.
pub fn unit(amount: Money, currency: &str) -> &str {
    const PLURALS: &str = "beans chips coins credits days dollars dots euros francs hours minutes months pesos points \
                           pounds rupees seats slots stars tickets tokens units votes weeks";
    let is_known = || PLURALS.split(' ').any(|plural| plural.eq_ignore_ascii_case(currency));
    if amount == Money::whole(1) && is_known() { &currency[..currency.len() - 1] } else { currency }
}

fn grouped(decimal: &str) -> String {
    let mut text = decimal.to_owned();
    for place in (1..decimal.find('.').unwrap_or(decimal.len()).saturating_sub(2)).rev().step_by(3) {
        text.insert(place, ',');
    }
    text
}

#[test]
fn english_numbers_are_grouped_and_rounded() {
    let numbers = [0.0, 100.0, -1234.5, 4.0625, 0.003_124, 0.9999, 1_234_567.891].map(number);
    assert_eq!(numbers, ["0", "100", "-1,234.5", "4.063", "0.00312", "1", "1,234,567.89"]);
    let amounts = ["999", "60000.5", "0.000001"].map(|text| money(text.parse().unwrap(), "EUR"));
    assert_eq!(amounts, ["999 EUR", "60,000.50 EUR", "0.000001 EUR"]);
}

#[test]
fn one_of_a_known_unit_is_singular() {
    let amounts =
        [("1", "coins"), ("1", "Hours"), ("1.5", "coins"), ("0", "coins"), ("1", "reais"), ("1", "")];
    let written = amounts.map(|(amount, unit)| money(amount.parse().unwrap(), unit));
    assert_eq!(written, ["1 coin", "1 Hour", "1.50 coins", "0 coins", "1 reais", "1"]);
}
