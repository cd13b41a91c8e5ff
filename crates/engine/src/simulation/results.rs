//! Curves, rankings and winners.

use super::{Axis, Estimate, Settings, settings::Inner, tally::Tally, two_projects};
use crate::{Method, Rule, sort_by_number};

/// Standard errors by which a rule must lead to be called better: more than the usual two, since many pairs are
/// compared at once.
const CLEAR_LEAD: f64 = 3.0;
/// With fewer samples, the standard error is itself too unsure to call anything.
const FEWEST_SAMPLES: u64 = 30;
/// The accuracy of the exact method, as a share of the difference between the two projects.
const EXACT_ACCURACY: f64 = 1e-4;

/// A simulation's numbers so far.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Results {
    /// What was simulated.
    pub settings: Settings,
    /// The values along the horizontal axis.
    pub xs: Vec<f64>,
    /// For each of the paper's rules, a curve for each variant. [`Results::csv`] also has the cities' methods.
    pub curves: Vec<Curve>,
    city_curves: Vec<(Method, usize, Vec<Estimate>)>,
    /// Each combination of the listed settings; just one if nothing is listed.
    pub variants: Vec<Variant>,
    /// The samples that every point has; 0 for the exact method.
    pub samples: u64,
    /// The most samples at any one point in which a knapsack was the best found, not proven best.
    pub unproven: u64,
}

/// One rule's performance along the horizontal axis.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Curve {
    /// The rule.
    pub rule: Rule,
    /// Its place in [`Results::variants`].
    pub variant: usize,
    /// For each of [`Results::xs`], the true value funded, or its share if the settings show that.
    pub points: Vec<Estimate>,
}

/// The curve of a rule or of a city's method.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line<'a> {
    /// Whose it is.
    pub method: Method,
    /// As in [`Curve`].
    pub variant: usize,
    /// As in [`Curve`].
    pub points: &'a [Estimate],
}

/// One combination of the settings that hold lists.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Variant {
    /// What sets it apart, such as `r = 0.5`; empty if it is the only one.
    pub label: String,
    /// The best possible for each of [`Results::xs`], in the unit of the curves.
    pub best: Vec<f64>,
    /// The β near which delegation peaks, if β is the horizontal axis and the groups are evenly spaced.
    pub beta_opt: Option<f64>,
    /// For each of [`Results::xs`], the paper's rules from best to worst.
    pub rankings: Vec<Vec<Standing>>,
    /// The same with the cities' methods among them.
    #[doc(hidden)]
    pub standings: Vec<Vec<Standing<Method>>>,
    /// For each of [`Results::xs`], the best possible true value and the count of unproven samples.
    pub(super) limits: Vec<(f64, u64)>,
}

/// A rule's place at one point.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Standing<R = Rule> {
    /// The rule.
    pub rule: R,
    /// The true value that it funds.
    pub performance: Estimate,
    /// That as a share of the best possible; 1 where nothing of value can be funded.
    pub share: Estimate,
    /// How far it is behind the first rule, in true value, paired sample by sample.
    pub behind: Estimate,
    /// The rules that are better beyond sampling error: by three standard errors of the paired difference.
    pub beaten_by: Vec<R>,
}

/// The best rule at one point.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Winner<R = Rule> {
    /// The rule with the highest performance.
    pub rule: R,
    /// The rules that it does not beat beyond sampling error. If there are any, it is too close to call.
    pub rivals: Vec<R>,
}

impl Results {
    pub(super) fn new(settings: &Settings, tallies: &[Tally], samples: u64) -> Self {
        let xs = settings.values(settings.x()).to_vec();
        let variants = tallies.chunks(xs.len()).enumerate();
        let variants: Vec<_> = variants.map(|(index, row)| Variant::new(settings, index, row)).collect();
        let (mut curves, mut city_curves) = (Vec::new(), Vec::new());
        for &method in settings.methods() {
            for (variant, Variant { standings, .. }) in variants.iter().enumerate() {
                let points = standings.iter().map(|ranking| {
                    let standing = ranking.iter().find(|standing| standing.rule == method)?;
                    Some(if settings.share { standing.share } else { standing.performance })
                });
                match (method, points.collect()) {
                    (_, None) => {}
                    (Method::Knapsack(rule), Some(points)) => curves.push(Curve { rule, variant, points }),
                    (Method::City(_), Some(points)) => city_curves.push((method, variant, points)),
                }
            }
        }
        let unproven = tallies.iter().map(|tally| tally.unproven).max().unwrap_or(0);
        Self { settings: settings.clone(), xs, curves, city_curves, variants, samples, unproven }
    }

    /// [`Results::curves`], and then those of the cities' methods.
    #[doc(hidden)]
    pub fn lines(&self) -> Vec<Line<'_>> {
        let rules = self.curves.iter().map(|curve| (curve.rule.into(), curve.variant, &curve.points));
        let cities = self.city_curves.iter().map(|(method, variant, points)| (*method, *variant, points));
        rules.chain(cities).map(|(method, variant, points)| Line { method, variant, points }).collect()
    }

    /// The values that set a variant apart, of which [`Variant::label`] is the English.
    #[doc(hidden)]
    pub fn variant_values(&self, variant: usize) -> Vec<(Axis, f64)> {
        let point = self.settings.point(variant, 0.0);
        self.settings.varied().map(|axis| (axis, point[axis])).collect()
    }

    /// The id of a variant's inner rule, if that sets it apart too.
    #[doc(hidden)]
    pub fn variant_inner(&self, variant: usize) -> Option<&'static str> {
        (self.settings.inner_rules().len() > 1).then(|| self.settings.point(variant, 0.0).inner.id())
    }

    /// The best of the paper's rules in a variant at a place in [`Results::xs`]: one cell of the map.
    pub fn winner(&self, variant: usize, point: usize) -> Option<Winner> {
        Winner::of(self.variants.get(variant)?.rankings.get(point)?)
    }

    /// The same with the cities' methods among them.
    #[doc(hidden)]
    pub fn leader(&self, variant: usize, point: usize) -> Option<Winner<Method>> {
        Winner::of(self.variants.get(variant)?.standings.get(point)?)
    }
}

impl<R: Copy + PartialEq> Winner<R> {
    fn of(ranking: &[Standing<R>]) -> Option<Self> {
        let (first, rest) = ranking.split_first()?;
        let rivals = rest.iter().filter(|other| !other.beaten_by.contains(&first.rule));
        Some(Self { rule: first.rule, rivals: rivals.map(|other| other.rule).collect() })
    }
}

impl Variant {
    fn new(settings: &Settings, index: usize, tallies: &[Tally]) -> Self {
        let point = settings.point(index, 0.0);
        let mut labels: Vec<_> = settings.varied().map(|axis| axis.label(point[axis])).collect();
        labels.extend((settings.inner_rules().len() > 1).then(|| inner_label(point.inner).to_owned()));
        let best = |tally: &Tally| tally.mean(settings.methods().len()).unwrap_or(0.0);
        let (low, high) = settings.types;
        let groups = point[Axis::Groups];
        let even = !settings.random_expertise && settings.own.is_none() && point[Axis::Members] == 1.0;
        let beta_opt =
            settings.centre.unwrap_or(settings.middle_type()) - low - (high - low) / (2.0 * groups);
        Self {
            label: labels.join(", "),
            best: tallies.iter().map(|tally| if settings.share { 1.0 } else { best(tally) }).collect(),
            beta_opt: (settings.x() == Axis::Beta && even && groups > 1.0 && beta_opt > 0.0)
                .then_some(beta_opt),
            rankings: tallies.iter().map(|tally| ranking(settings, settings.rules(), index, tally)).collect(),
            standings: tallies
                .iter()
                .map(|tally| ranking(settings, settings.methods(), index, tally))
                .collect(),
            limits: tallies.iter().map(|tally| (best(tally), tally.unproven)).collect(),
        }
    }
}

fn inner_label(inner: Inner) -> &'static str {
    match inner {
        Inner::Mean => "group means first",
        Inner::Median => "group medians first",
        Inner::None => "all together",
    }
}

/// `rules` are the tally's first columns.
fn ranking<R: Copy + Into<Method>>(
    settings: &Settings,
    rules: &[R],
    variant: usize,
    tally: &Tally,
) -> Vec<Standing<R>> {
    let drawn = (0..rules.len()).filter(|&column| settings.draws(rules[column].into(), variant));
    let mut order: Vec<_> = drawn.filter_map(|column| Some((column, tally.mean(column)?))).collect();
    sort_by_number(&mut order, |&(_, mean)| -mean);
    let (a, b) = two_projects::values(settings);
    let is_clear = |lead: Estimate| {
        if settings.is_exact() {
            lead.mean > EXACT_ACCURACY * (b - a)
        } else {
            tally.samples >= FEWEST_SAMPLES && lead.mean > CLEAR_LEAD * lead.standard_error
        }
    };
    let standings = order.iter().enumerate().filter_map(|(place, &(column, _))| {
        let better = order[..place].iter().map(|&(other, _)| other);
        let better = better.filter(|&other| tally.difference(other, 1.0, column).is_some_and(is_clear));
        Some(Standing {
            rule: rules[column],
            performance: tally.difference(column, 0.0, column)?,
            share: share(tally, column, settings.methods().len())?,
            behind: tally.difference(order[0].0, 1.0, column)?,
            beaten_by: better.map(|other| rules[other]).collect(),
        })
    });
    standings.collect()
}

/// A ratio of two means, with its first-order error: the best possible may vary from sample to sample too.
fn share(tally: &Tally, column: usize, best_column: usize) -> Option<Estimate> {
    let best = tally.mean(best_column)?;
    if best <= 0.0 {
        return Some(Estimate { mean: 1.0, standard_error: 0.0 });
    }
    let mean = tally.mean(column)? / best;
    Some(Estimate {
        mean,
        standard_error: tally.difference(column, mean, best_column)?.standard_error / best,
    })
}
