//! Results as CSV, the same from the page and the command line.

use super::{Axis, Results, Settings, settings::Point};

const HEADER: &str = "rule,groups,costs,noise,info_error,beta,performance,standard_error,samples,\
                      projects,budget,best_possible,share,share_standard_error,unproven,seed";

impl Results {
    /// A row for each rule and point. `performance` is always the true value, and `share` its share of the best.
    /// Members, and several cutoffs, add columns at the end.
    pub fn csv(&self) -> String {
        let settings = &self.settings;
        let costs = match &settings.own {
            Some(_) => "scenario".to_owned(),
            None if settings.is_exact() => "uniform".to_owned(),
            None => settings.get("costs").unwrap_or_default(),
        };
        let names = further(settings, settings.point(0, 0.0)).map(|(name, _)| format!(",{name}"));
        let mut csv = format!("{HEADER}{}\n", names.collect::<String>());
        for (index, variant) in self.variants.iter().enumerate() {
            for ((&x, ranking), &(best, unproven)) in
                self.xs.iter().zip(&variant.standings).zip(&variant.limits)
            {
                let point = settings.point(index, x);
                let [beta, groups, projects, noise, info_error] =
                    [Axis::Beta, Axis::Groups, Axis::Projects, Axis::Noise, Axis::InfoError]
                        .map(|axis| point[axis]);
                let further: String = further(settings, point).map(|(_, text)| format!(",{text}")).collect();
                let budget = decimal(settings.budget_share(point));
                let standing = |&rule| ranking.iter().find(|standing| standing.rule == rule);
                for standing in settings.methods().iter().filter_map(standing) {
                    let (rule, value, share) = (standing.rule, standing.performance, standing.share);
                    let [performance, error, best, share, share_error] =
                        [value.mean, value.standard_error, best, share.mean, share.standard_error]
                            .map(decimal);
                    csv += &format!(
                        "{rule},{groups},{costs},{noise},{info_error},{beta},{performance},{error},{},\
                         {projects},{budget},{best},{share},{share_error},{unproven},{}{further}\n",
                        self.samples, settings.seed,
                    );
                }
            }
        }
        csv
    }
}

/// The name and the value of each column that only some settings call for.
fn further(settings: &Settings, point: Point) -> impl Iterator<Item = (&'static str, String)> {
    let tiers = settings.is_in_play(Axis::Members).then(|| {
        [
            ("members", point[Axis::Members].to_string()),
            ("inner", point.inner.id().to_owned()),
            ("member_spread", settings.member_spread.to_string()),
        ]
    });
    // Released files with one cutoff have no such column.
    let varies = settings.is_in_play(Axis::Cutoff) && settings.values(Axis::Cutoff).len() > 1;
    tiers.into_iter().flatten().chain(varies.then(|| ("cutoff", point[Axis::Cutoff].to_string())))
}

fn decimal(number: f64) -> f64 {
    super::settings::text::rounded(number, 9)
}
