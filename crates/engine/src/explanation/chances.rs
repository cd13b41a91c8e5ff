//! Each project's chance of being funded when the scores are drawn again.

use std::iter::repeat_n;

use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use rand_xoshiro::Xoshiro256PlusPlus;
use serde::{Deserialize, Serialize};

use super::Explainer;
use crate::{
    ballots::{Support, Voters, support},
    cities::Electorate,
    decision::Instance,
    knapsack::Effort,
    rules::Row,
};

/// With this many draws a chance is good to about three points, 19 times in 20.
const DRAWS: usize = 1_000;
/// With fewer, a chance would say too little to show.
const FEWEST_DRAWS: usize = 30;
/// More could not be listed in a browser's memory, to be drawn from.
const MOST_BALLOTS: usize = 10_000_000;
/// A project is safe from this chance up, and unlikely from 1 less this down.
const SAFE_PERCENT: usize = 80;

/// How often each project is funded when every score gets a fresh normal error.
///
/// The error's size is the score's stated uncertainty; else the spread of the project's scores; else, for a project
/// with one score, the typical spread of the others.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Chances {
    /// How many times the scores were drawn: 1,000, or fewer if time or memory ran out.
    pub draws: usize,
    /// For each project, in how many of them it is funded.
    pub funded: Vec<usize>,
    /// Whether some score's uncertainty was stated.
    pub stated: bool,
    /// Whether some score's uncertainty was taken from the disagreement between groups.
    pub observed: bool,
    /// The projects that so few ballots judged that no chance can be trusted.
    #[doc(hidden)]
    pub thinly_judged: Vec<usize>,
    /// Whether ballots were drawn at random from those that were cast, as they are for Equal Shares.
    #[doc(hidden)]
    pub resampled: bool,
}

/// Why there are no chances.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[non_exhaustive]
pub enum NoChances {
    /// No score has any uncertainty.
    #[error(
        "There is no telling how sure these scores are: none has a stated uncertainty, and there are no groups \
         that disagree. To see each project's chance, enter uncertainties or use several groups."
    )]
    NoUncertainty,
    /// Too few draws were solved before time or memory ran out.
    #[error(
        "The search hit its limit of time or memory before the scores had been drawn often enough to tell each \
         project's chance."
    )]
    OutOfTime,
}

/// A chance in a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outlook {
    /// 80% or more.
    Safe,
    /// Between the two.
    Borderline,
    /// 20% or less.
    Unlikely,
}

impl Chances {
    /// A project's chance, from 0 to 1.
    ///
    /// # Panics
    /// If the place is beyond the scenario's projects.
    pub fn of(&self, project: usize) -> f64 {
        self.funded[project] as f64 / self.draws as f64
    }

    /// A project's chance in a word. It goes by the whole per cent, so that the two agree wherever both are shown.
    ///
    /// A project that fewer than half of the ballots judged is borderline whatever its chance, which supposes that
    /// those few speak for all.
    ///
    /// # Panics
    /// If the place is beyond the scenario's projects.
    pub fn outlook(&self, project: usize) -> Outlook {
        if self.thinly_judged.contains(&project) {
            return Outlook::Borderline;
        }
        match (200 * self.funded[project] + self.draws) / (2 * self.draws) {
            SAFE_PERCENT.. => Outlook::Safe,
            percent if percent <= 100 - SAFE_PERCENT => Outlook::Unlikely,
            _ => Outlook::Borderline,
        }
    }
}

impl Explainer<'_> {
    pub(super) fn chances(&self, effort: &mut Effort) -> Result<Chances, NoChances> {
        let thinly_judged = self.scenario.thinly_judged().into_iter().map(|(project, _)| project).collect();
        let funded = vec![0; self.projects().len()];
        let voters = self.instance.electorate.as_ref().map(|electorate| &electorate.voters);
        let resampled = voters.is_some_and(Voters::differ_within_a_group);
        let mut chances =
            Chances { draws: 0, funded, stated: false, observed: false, thinly_judged, resampled };
        let errors = self.errors(&mut chances);
        if !resampled && errors.iter().flatten().all(|&error| error == 0.0) {
            return Err(NoChances::NoUncertainty);
        }
        let ballots = voters.map_or(0, |voters| voters.holders().ballots as usize);
        if ballots > MOST_BALLOTS {
            return Err(NoChances::OutOfTime);
        }
        let steps = errors.iter().map(|row| 16 * (row.len() + 1)).sum::<usize>() + ballots;
        let mut random = Xoshiro256PlusPlus::seed_from_u64(self.scenario.seed);
        let mut drawn = self.instance.clone();
        while chances.draws < DRAWS && effort.spend(steps) {
            // In lot order, so that moving a row changes nothing.
            for &project in &self.instance.lot {
                let actual = self.instance.matrix.rows[project].opinions.iter().zip(&errors[project]);
                for (opinion, (actual, error)) in drawn.matrix.rows[project].opinions.iter_mut().zip(actual) {
                    opinion.score = actual.score + error * random.sample::<f64, _>(StandardNormal);
                }
            }
            drawn.update_worths();
            drawn.electorate = voters.map(|voters| {
                Electorate::new(voters.drawn_again(&drawn, &mut random), self.projects().len())
            });
            let funding = drawn.fund(&drawn.problem, effort).ok();
            let Some(funding) = funding.filter(|funding| funding.tied.is_some()) else { break };
            chances.draws += 1;
            for (count, funded) in chances.funded.iter_mut().zip(funding.funded) {
                *count += usize::from(funded);
            }
        }
        if chances.draws < FEWEST_DRAWS { Err(NoChances::OutOfTime) } else { Ok(chances) }
    }

    /// The standard deviation of each opinion. It notes in `chances` where they come from.
    fn errors(&self, chances: &mut Chances) -> Vec<Vec<f64>> {
        let matrix = &self.instance.matrix;
        let spreads: Vec<Option<f64>> = self.projects().map(|project| matrix.spread(project)).collect();
        let variances = spreads.iter().flatten().map(|spread| spread * spread);
        let typical = (variances.clone().sum::<f64>() / variances.count().max(1) as f64).sqrt();
        // A group whose ballots are drawn again needs no error of its own.
        let mut is_resampled = vec![false; matrix.weights.len()];
        for bloc in self.instance.electorate.iter().flat_map(|electorate| &electorate.voters.blocs) {
            is_resampled[bloc.group] |= bloc.ballots > 0;
        }
        let mut error = |project: usize, group: usize| {
            if is_resampled[group] {
                return 0.0;
            }
            let stated = self.scenario.projects[project].uncertainty.get(group);
            let error = stated.or(spreads[project]).unwrap_or(typical);
            chances.stated |= stated.is_some();
            chances.observed |= stated.is_none() && error > 0.0;
            error
        };
        let row = |project: usize| {
            matrix.rows[project].opinions.iter().map(|opinion| error(project, opinion.group)).collect()
        };
        self.projects().map(row).collect()
    }
}

impl Voters {
    fn differ_within_a_group(&self) -> bool {
        self.blocs.windows(2).any(|two| two[0].group == two[1].group && two[0].answer != two[1].answer)
    }

    /// Each group's ballots drawn at random from its own, as many as there are. One without has its `drawn` scores.
    fn drawn_again(&self, drawn: &Instance, random: &mut Xoshiro256PlusPlus) -> Self {
        let mut again = self.clone();
        for group in again.blocs.chunk_by_mut(|one, other| one.group == other.group) {
            if group[0].ballots == 0 {
                group[0].answer = again.answers.len();
                again.answers.push(drawn.answer_of(group[0].group));
                continue;
            }
            let each = group[0].weight / f64::from(group[0].ballots);
            let ballots = group.iter().enumerate().flat_map(|(at, bloc)| repeat_n(at, bloc.ballots as usize));
            let ballots: Vec<usize> = ballots.collect();
            group.iter_mut().for_each(|bloc| bloc.weight = 0.0);
            for _ in 0..ballots.len() {
                // Drawn as 64 bits, so that a browser draws the same.
                let at = usize::try_from(random.random_range(0..ballots.len() as u64)).unwrap_or(0);
                group[ballots[at]].weight += each;
            }
        }
        again
    }
}

impl Instance {
    fn answer_of(&self, group: usize) -> Vec<Support> {
        let scored = |(project, row): (usize, &Row)| {
            let opinion = row.opinion(group)?;
            Some(Support { project, amount: support(opinion.score, self.worst), is_yes: opinion.says_yes() })
        };
        self.matrix.rows.iter().enumerate().filter_map(scored).collect()
    }
}
