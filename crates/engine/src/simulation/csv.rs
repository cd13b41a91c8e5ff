//! Results as CSV, the same from the page and the command line.

use super::Results;

const HEADER: &str = "rule,groups,costs,noise,info_error,beta,performance,standard_error,samples,\
                      projects,budget,best_possible,share,share_standard_error,unproven,seed\n";

impl Results {
    /// A row for each rule and point. `performance` is always the true value, and `share` its share of the best.
    pub fn csv(&self) -> String {
        let settings = &self.settings;
        let costs = match &settings.own {
            Some(_) => "scenario".to_owned(),
            None if settings.is_exact() => "uniform".to_owned(),
            None => settings.get("costs").unwrap_or_default(),
        };
        let mut csv = HEADER.to_owned();
        for (index, variant) in self.variants.iter().enumerate() {
            for ((&x, ranking), &(best, unproven)) in
                self.xs.iter().zip(&variant.rankings).zip(&variant.limits)
            {
                let point @ [beta, groups, projects, _, noise, info_error] = settings.point(index, x);
                let budget = decimal(settings.budget_share(point));
                let standing = |&rule| ranking.iter().find(|standing| standing.rule == rule);
                for standing in settings.rules().iter().filter_map(standing) {
                    let (rule, value, share) = (standing.rule, standing.performance, standing.share);
                    let [performance, error, best, share, share_error] =
                        [value.mean, value.standard_error, best, share.mean, share.standard_error]
                            .map(decimal);
                    csv += &format!(
                        "{rule},{groups},{costs},{noise},{info_error},{beta},{performance},{error},{},\
                         {projects},{budget},{best},{share},{share_error},{unproven},{}\n",
                        self.samples, settings.seed,
                    );
                }
            }
        }
        csv
    }
}

fn decimal(number: f64) -> f64 {
    super::settings::text::rounded(number, 9)
}
