//! Settings' values to and from text.

use super::{Inner, MOST_POINTS, SettingFault};
use crate::{Method, Rule, limits::NUMBER, simulation::casts::to_count, sort_by_number};

type Parsed<T> = Result<T, SettingFault>;

/// The numbers that a setting accepts.
#[derive(Clone, Copy)]
pub(crate) struct Bounds {
    least: f64,
    most: f64,
    whole: bool,
}

impl Bounds {
    pub(super) const fn real(least: f64, most: f64) -> Self {
        Self { least, most, whole: false }
    }

    pub(super) const fn whole(least: f64, most: f64) -> Self {
        Self { least, most, whole: true }
    }

    /// The nearest number that is accepted.
    pub(crate) fn nearest(self, number: f64) -> f64 {
        if self.whole { number.round() } else { number }.max(self.least).min(self.most)
    }

    fn check(self, number: f64) -> Parsed<f64> {
        if !(self.least..=self.most).contains(&number) {
            Err(SettingFault::OutOfRange { least: self.least, most: self.most })
        } else if self.whole && number.fract() != 0.0 {
            Err(SettingFault::NotWhole)
        } else {
            Ok(number)
        }
    }

    pub(super) fn one(self, text: &str) -> Parsed<f64> {
        self.check(number(text)?)
    }

    /// Two numbers, the first below the second.
    pub(super) fn span(self, text: &str) -> Parsed<(f64, f64)> {
        let (low, high) = text.split_once([':', ',']).ok_or(SettingFault::NotASpan)?;
        let (low, high) = (self.one(low)?, self.one(high)?);
        if low < high { Ok((low, high)) } else { Err(SettingFault::NotASpan) }
    }

    /// Numbers and `first:last:step` ranges between commas, in rising order and each once.
    pub(super) fn list(self, text: &str) -> Parsed<Vec<f64>> {
        let mut list = Vec::new();
        for item in text.split(',') {
            match *item.splitn(4, ':').collect::<Vec<_>>() {
                [one] => list.push(number(one)?),
                [first, last] => list.extend(range(self.one(first)?, self.one(last)?, 1.0)?),
                [first, last, step] => list.extend(range(self.one(first)?, self.one(last)?, number(step)?)?),
                _ => return Err(SettingFault::NotARange),
            }
            if list.len() > MOST_POINTS {
                return Err(SettingFault::TooManyPoints);
            }
        }
        sort_by_number(&mut list, |&number| number);
        list.dedup();
        list.into_iter().map(|number| self.check(number)).collect()
    }
}

fn number(text: &str) -> Parsed<f64> {
    // Adding zero turns −0 into 0, which would otherwise print with its sign.
    let number = text.trim().parse::<f64>().map_err(|_| SettingFault::NotANumber)? + 0.0;
    if number.is_finite() { Ok(number) } else { Err(SettingFault::NotANumber) }
}

fn range(first: f64, last: f64, step: f64) -> Parsed<Vec<f64>> {
    if step <= 0.0 || last < first {
        return Err(SettingFault::NotARange);
    }
    let count = ((last - first) / step + 1e-9).floor() + 1.0;
    if count > MOST_POINTS as f64 {
        return Err(SettingFault::TooManyPoints);
    }
    Ok(steps(first, step, to_count(count)))
}

/// Evenly spaced numbers, as a person would write them: 0.3, not 0.30000000000000004.
pub(crate) fn steps(first: f64, step: f64, count: usize) -> Vec<f64> {
    (0..count).map(|index| rounded(first + step * index as f64, 12)).collect()
}

/// Round numbers that cover a range, in at most 26 steps.
pub(super) fn round_steps((low, high): (f64, f64)) -> Vec<f64> {
    let least = (high - low).max(1e-3 * high.abs()).max(1e-6) / 24.0;
    let unit = libm::exp10(libm::log10(least).floor());
    let step = [1.0, 2.0, 5.0].into_iter().map(|factor| factor * unit).find(|&step| step >= least);
    let step = step.unwrap_or(10.0 * unit);
    let (first, last) = ((low / step).floor(), (high / step).ceil());
    let within = |number: f64| number.clamp(-NUMBER, NUMBER) + 0.0;
    let multiples = (0..=to_count(last - first).max(1)).map(|index| (first + index as f64) * step);
    let mut list: Vec<f64> = multiples.map(|number| within(rounded(number, 12))).collect();
    list.dedup();
    list
}

pub(crate) fn rounded(number: f64, digits: usize) -> f64 {
    format!("{number:.*e}", digits - 1).parse().unwrap_or(number)
}

/// A number to four significant digits, for labels.
pub(crate) fn short(number: f64) -> String {
    rounded(number, 4).to_string()
}

/// The shortest text that [`Bounds::list`] reads back as `list`.
pub(super) fn list(list: &[f64]) -> String {
    if let [first, second, _, .., last] = *list {
        let step = rounded(second - first, 10);
        if range(first, last, step).is_ok_and(|range| range == list) {
            return format!("{first}:{last}:{step}");
        }
    }
    list.iter().map(f64::to_string).collect::<Vec<_>>().join(",")
}

/// The value whose name is `text`.
pub(super) fn choice<T: Copy>(text: &str, choices: &[(&'static str, T)]) -> Parsed<T> {
    let found = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(text));
    found
        .map(|&(_, value)| value)
        .ok_or_else(|| SettingFault::NotAChoice(choices.iter().map(|&(name, _)| name).collect()))
}

/// The name of `value`.
pub(crate) fn name<T: PartialEq>(value: T, choices: &[(&'static str, T)]) -> String {
    choices.iter().find(|(_, choice)| *choice == value).map_or("", |(name, _)| name).to_owned()
}

/// What `all` stands for.
pub(super) fn twelve() -> Vec<Method> {
    Rule::ALL.iter().copied().map(Method::Knapsack).collect()
}

/// Ids or `all` between commas; the paper's rules first, in its order, and each once.
pub(super) fn methods(text: &str) -> Parsed<Vec<Method>> {
    let mut named = Vec::new();
    for id in text.split(',') {
        named.extend(if id.trim().eq_ignore_ascii_case("all") { twelve() } else { vec![id.parse()?] });
    }
    Ok(Method::all().filter(|method| named.contains(method)).collect())
}

pub(super) fn method_ids(methods: &[Method]) -> String {
    let others = methods.strip_prefix(&twelve()[..]);
    let ids = others.unwrap_or(methods).iter().map(|method| method.id());
    others.map(|_| "all").into_iter().chain(ids).collect::<Vec<_>>().join(",")
}

/// Inner rules between commas, each once.
pub(super) fn inner_rules(text: &str) -> Parsed<Vec<Inner>> {
    let choices = Inner::ALL.map(|inner| (inner.id(), inner));
    let named = text.split(',').map(|id| choice(id.trim(), &choices)).collect::<Parsed<Vec<_>>>()?;
    Ok(Inner::ALL.into_iter().filter(|inner| named.contains(inner)).collect())
}
