//! The world at one point of a chart: everything that does not change from sample to sample.

use super::{
    Axis, Settings,
    casts::to_count,
    settings::{Costs, Impact, Inner, Point},
};
use crate::{decision::units, equality::first_least, knapsack::common_unit, rules::Parameters};

/// No normal draw is further than this from zero. The chance of one is 1e-15, and it is then cut short.
pub(super) const NORMAL_REACH: f64 = 8.0;

/// The rounds of the solver that one knapsack of a sample may take: about a millisecond, so that a hard scenario still
/// gives curves.
const WORK_LIMIT: u32 = 1;

/// Projects, money and groups at one point.
pub(super) struct Model<'a> {
    pub(super) settings: &'a Settings,
    /// The score that a faultless group would give each project.
    pub(super) merits: Vec<f64>,
    /// Whether a score is value for money, so that the value is score × cost.
    pub(super) per_cost: bool,
    /// Costs as the user knows them.
    pub(super) costs: Vec<f64>,
    pub(super) budget: f64,
    /// Costs in the largest unit that makes them all whole.
    pub(super) whole_costs: Vec<i128>,
    pub(super) whole_budget: i128,
    /// The budget in that unit, before it is rounded down.
    pub(super) pot: f64,
    pub(super) members: Members,
    /// Each group's position, unless they are drawn at random. Without tiers, each member counts as a group.
    pub(super) expertise: Vec<f64>,
    pub(super) centre: f64,
    pub(super) beta: f64,
    pub(super) weights: Vec<f64>,
    pub(super) cutoffs: Vec<f64>,
    pub(super) noise: f64,
    pub(super) info_error: f64,
}

/// The people in each group.
pub(super) struct Members {
    /// Each one's position about the group's.
    pub(super) offsets: Vec<f64>,
    /// It is [`Inner::None`] for a lone member.
    pub(super) inner: Inner,
}

impl Members {
    fn new(count: usize, spread: f64, inner: Inner) -> Self {
        let offsets = (0..count).map(|member| spread * even_place(member, count)).collect();
        Self { offsets, inner: if count == 1 { Inner::None } else { inner } }
    }

    pub(super) fn count(&self) -> usize {
        self.offsets.len()
    }

    /// The offset of each score that a group hands to the rule.
    pub(super) fn seats(&self) -> &[f64] {
        if self.inner == Inner::None { &self.offsets } else { &[0.0] }
    }

    /// The positions of all seats, given the groups'.
    pub(super) fn seated(&self, groups: impl Iterator<Item = f64>) -> Vec<f64> {
        groups.flat_map(|group| self.seats().iter().map(move |offset| group + offset)).collect()
    }

    /// A number for each seat, given one for each group.
    fn repeated(&self, groups: impl Iterator<Item = f64>) -> Vec<f64> {
        groups.flat_map(|number| std::iter::repeat_n(number, self.seats().len())).collect()
    }
}

/// Where one of `count` evenly spaced places lies, from −1 to 1.
fn even_place(index: usize, count: usize) -> f64 {
    (2.0 * index as f64 - (count - 1) as f64) / (count - 1).max(1) as f64
}

impl<'a> Model<'a> {
    #[expect(
        clippy::cast_possible_truncation,
        reason = "a budget is rounded down to whole units, and is at most the sum of the costs"
    )]
    pub(super) fn new(settings: &'a Settings, point: Point) -> Self {
        let [beta, groups, projects, share_given] =
            [Axis::Beta, Axis::Groups, Axis::Projects, Axis::Budget].map(|axis| point[axis]);
        let share = settings.budget_share(point);
        let own = settings.own.as_deref();
        let (merits, mut whole_costs) = match own {
            Some(own) => (own.mean_scores.clone(), own.costs.iter().map(|cost| units(*cost)).collect()),
            None => paper_projects(settings, to_count(projects)),
        };
        let total: i128 = whole_costs.iter().sum();
        let unit = if own.is_some() { 1e-6 } else { projects / total as f64 };
        let costs = whole_costs.iter().map(|&cost| cost as f64 * unit).collect();
        let (budget, whole_budget) = match own {
            Some(own) if share == share_given && share == own.point[Axis::Budget as usize] => {
                (own.budget.to_f64(), units(own.budget))
            }
            // The nudge keeps 0.7 × 10 from falling short of 7.
            _ => (share * total as f64 * unit, (share * total as f64 * (1.0 + 1e-14)) as i128),
        };
        let divisor = common_unit(whole_costs.iter().copied());
        whole_costs.iter_mut().for_each(|cost| *cost /= divisor);

        let groups = to_count(groups);
        let own_groups = own.filter(|own| own.weights.len() == groups);
        let stated = own.and_then(|own| own.expertise.as_ref());
        let centre = settings.centre();
        let place = |group: usize| match stated.filter(|_| own_groups.is_some()) {
            Some((_, places)) => places[group],
            None => even_place(group, groups),
        };
        let cutoff = |group: usize| match own_groups {
            Some(own) if !settings.has_cutoff => own.cutoffs[group],
            _ => point[Axis::Cutoff],
        };
        let members = Members::new(to_count(point[Axis::Members]), settings.member_spread, point.inner);
        Self {
            settings,
            merits,
            per_cost: own.is_some_and(|own| own.per_cost),
            costs,
            budget,
            whole_costs,
            whole_budget: whole_budget.min(total) / divisor,
            pot: budget / unit / divisor as f64,
            expertise: members.seated((0..groups).map(|group| centre + beta * place(group))),
            centre,
            beta,
            weights: members
                .repeated((0..groups).map(|group| own_groups.map_or(1.0, |own| own.weights[group]))),
            cutoffs: members.repeated((0..groups).map(cutoff)),
            noise: point[Axis::Noise],
            info_error: point[Axis::InfoError],
            members,
        }
    }

    pub(super) fn projects(&self) -> usize {
        self.merits.len()
    }

    /// The scores that a rule sees for each project.
    pub(super) fn groups(&self) -> usize {
        self.expertise.len()
    }

    pub(super) fn weighs_groups_alike(&self) -> bool {
        self.weights.iter().all(|&weight| weight == self.weights[0])
    }

    /// The work allowed for one knapsack, in the solver's rounds. Only a user's scenario has a limit.
    pub(super) fn work_limit(&self) -> Option<u32> {
        self.settings.own.is_some().then_some(WORK_LIMIT)
    }

    pub(super) fn parameters(&self) -> Parameters {
        Parameters { alpha: self.settings.trim, gamma: self.settings.weight_power }
    }

    /// The perception error σ of a group this far from a project's type.
    pub(super) fn sigma(&self, distance: f64) -> f64 {
        self.settings.error_floor + self.noise * libm::pow(distance, self.settings.error_power)
    }

    /// A project's type if the scenario states it.
    pub(super) fn stated_type(&self, project: usize) -> Option<f64> {
        self.settings.own.as_ref()?.types[project]
    }

    /// The score that gives no support.
    pub(super) fn worst(&self) -> f64 {
        self.settings.own.as_ref().map_or(0.0, |own| own.worst)
    }

    /// What turns a project's score into its value.
    pub(super) fn value_factor(&self, project: usize) -> f64 {
        if self.per_cost { self.costs[project] } else { 1.0 }
    }

    /// The size δ of tangible impacts, or 0 if there are none.
    pub(super) fn impact_size(&self) -> f64 {
        if self.settings.impact == Impact::None { 0.0 } else { self.settings.impact_size }
    }

    /// The group that `individual` asks, of groups at these positions: the first of the most central.
    pub(super) fn central_group(&self, expertise: &[f64]) -> usize {
        let middle = self.settings.middle_type();
        first_least(expertise.iter().map(|position| (position - middle).abs()))
    }

    /// The true value that one count of a tally stands for: a power of two, so that whole values stay exact, and
    /// large enough that no portfolio is worth 2^29 counts, with 0.1% to spare for rounding each project. The products
    /// of eight lanes then add up within an `i64`.
    pub(super) fn tick(&self) -> f64 {
        let reach = if self.settings.impact == Impact::Normal { NORMAL_REACH } else { 1.0 };
        let most = |project: usize| {
            (self.merits[project].abs() + reach * self.impact_size()) * self.value_factor(project)
        };
        power_of_two_above(1.001 * (0..self.projects()).map(most).sum::<f64>()) / f64::from(1 << 29)
    }
}

/// A unit for numbers up to `size`. Dividing by it rounds nothing.
pub(super) fn power_of_two_above(size: f64) -> f64 {
    libm::ldexp(1.0, libm::frexp(size.max(1e-200)).1)
}

fn paper_projects(settings: &Settings, count: usize) -> (Vec<f64>, Vec<i128>) {
    let (low, high) = settings.values.unwrap_or((1.0, count as f64));
    let step = (high - low) / (count - 1).max(1) as f64;
    let cost = |index: usize| match settings.costs {
        Costs::Uniform => 1,
        Costs::Decreasing => (count - index) as i128,
        Costs::Increasing => index as i128 + 1,
    };
    (0..count).map(|index| (low + step * index as f64, cost(index))).unzip()
}
