//! What the captions, the lesson and the advice say of the curves. Each assertion names its words.

use knapsack_engine::{
    Rule::{self, *},
    simulation::{Figure, Results},
};

use super::simulate;

struct Chart {
    results: Results,
    caption: &'static str,
}

fn figure(id: &str, flags: &str) -> Chart {
    let caption = Figure::ALL.iter().find(|figure| figure.id == id).unwrap().caption;
    Chart { results: simulate(&format!("figure={id} {flags}")), caption }
}

impl Chart {
    /// A caption cannot change its words without its test.
    #[track_caller]
    fn says(&self, words: &str, holds: bool) {
        assert!(self.caption.contains(words), "the caption does not say: {words}");
        assert!(holds, "the curves do not bear out: {words}");
    }

    fn curve(&self, rule: Rule, variant: usize) -> Vec<f64> {
        let mut curves = self.results.curves.iter();
        let curve = curves.find(|curve| (curve.rule, curve.variant) == (rule, variant)).unwrap();
        curve.points.iter().map(|point| point.mean).collect()
    }

    fn of(&self, rule: Rule) -> Vec<f64> {
        self.curve(rule, 0)
    }

    /// The lead of one rule over another at each point.
    fn lead(&self, first: Rule, second: Rule) -> Vec<f64> {
        gaps(&self.of(first), &self.of(second))
    }

    fn order(&self, point: usize) -> Vec<Rule> {
        self.results.variants[0].rankings[point].iter().map(|standing| standing.rule).collect()
    }

    fn leads_wherever_groups_differ(&self, rule: Rule) -> bool {
        (1..self.results.xs.len()).all(|point| self.order(point)[0] == rule)
    }

    /// What a rule loses from the first point to the last.
    fn loss(&self, rule: Rule) -> f64 {
        self.of(rule)[0] - self.of(rule).last().unwrap()
    }

    /// What each further number of groups gains at the first point.
    fn gains(&self, rule: Rule) -> Vec<f64> {
        (1..5).map(|variant| self.curve(rule, variant)[0] - self.curve(rule, variant - 1)[0]).collect()
    }
}

fn gaps(first: &[f64], second: &[f64]) -> Vec<f64> {
    first.iter().zip(second).map(|(first, second)| first - second).collect()
}

fn positive(numbers: &[f64]) -> bool {
    numbers.iter().all(|&number| number > 0.0)
}

#[test]
fn figure_5() {
    let chart = figure("5", "beta=0:10:0.25");
    let peaks_at_ring = |variant: usize| {
        let curve = chart.curve(Delegation, variant);
        let peak = (0..curve.len()).max_by(|&a, &b| curve[a].total_cmp(&curve[b])).unwrap();
        (chart.results.xs[peak] - chart.results.variants[variant].beta_opt.unwrap()).abs() <= 0.25
    };
    chart.says("at the rings", (0..3).all(peaks_at_ring));
    chart.says("The mean only loses", chart.of(Mean).is_sorted_by(|a, b| a > b));
}

#[test]
fn figure_6a() {
    let chart = figure("6a", "beta=0,3,6,10");
    chart.says("Minimum variance leads wherever", chart.leads_wherever_groups_differ(MinVariance));
    let others = [Median, Trimmed, Winsorized, Borda, YesNo, MinMax, ZScore, StdDev];
    let at_first = &chart.results.variants[0].rankings[0];
    let beaten_by = &at_first.iter().find(|standing| standing.rule == Mean).unwrap().beaten_by;
    let is_best = others.iter().all(|rule| !beaten_by.contains(rule)) && chart.lead(Mean, Median)[0] > 0.0;
    chart.says("the mean is best while the groups are alike", is_best);
    chart.says("the median beats it once they differ", positive(&chart.lead(Median, Mean)[1..]));
    let sample = chart.results.settings.sample(0, 3.0, 0);
    let scores = sample.projects.iter().flat_map(|project| &project.scores);
    chart.says("nearly every project gets a yes", scores.filter(|&&score| score > 0.0).count() > 80);
}

#[test]
fn figure_6b() {
    let chart = figure("6b", "beta=0:10:2 samples=3000");
    chart.says("the Borda count stays behind the mean at every spread", positive(&chart.lead(Mean, Borda)));
    chart.says("does worst", (0..6).all(|point| chart.order(point)[11] == ZScore));
    let choices = chart.results.settings.sample(0, 3.0, 0).choices;
    let funded = &choices.iter().find(|choice| choice.rule == ZScore).unwrap().funded;
    chart.says("most projects fall below it and go unfunded", funded.iter().filter(|&&it| it).count() < 15);
}

#[test]
fn figure_6c() {
    let (chart, few) = (figure("6c", "beta=3:8 samples=3000"), figure("6a", "beta=3:8 samples=3000"));
    chart.says("More groups cancel more error", positive(&gaps(&chart.of(Mean), &few.of(Mean))));
    chart.says("delegation stays close", chart.lead(MinVariance, Delegation).iter().all(|&gap| gap < 0.2));
    let gain = gaps(&chart.of(Individual), &few.of(Individual));
    chart.says("one central group gains nothing", gain.iter().all(|gain| gain.abs() < 0.3));
}

#[test]
fn figure_6d() {
    let chart = figure("6d", "beta=0,4,7,10 samples=3000");
    chart.says("the mean hardly loses", chart.loss(Mean) < 0.5);
    let behind = chart.lead(MinVariance, Delegation);
    chart.says("from β = 4 on delegation all but matches", behind[1..].iter().all(|&gap| gap < 0.1));
    chart.says(
        "The Borda count loses most",
        Rule::ALL.iter().all(|&rule| chart.loss(rule) <= chart.loss(Borda)),
    );
}

#[test]
fn figure_7() {
    for (id, words) in
        [("7a", "at r = 0.5 falls below that curve"), ("7b", "delegation at r = 0.5 stays below it")]
    {
        let chart = figure(id, "beta=0:10:2 rules=mean,min-variance,delegation samples=10000");
        let mean = chart.curve(MinVariance, 2);
        chart.says("the plain mean", mean == chart.of(Mean));
        chart.says(words, positive(&gaps(&mean, &chart.curve(Delegation, 1))));
        let never_below =
            (0..2).all(|variant| positive(&gaps(&chart.curve(MinVariance, variant), &mean)[1..]));
        chart.says("Minimum variance", never_below);
    }
}

#[test]
fn figure_8a() {
    let (chart, quiet) =
        (figure("8a", "beta=0.5,1.5,3,10 samples=5000"), figure("6a", "beta=0.5,1.5,3,10 samples=5000"));
    let wider = gaps(&chart.lead(MinVariance, Mean), &quiet.lead(MinVariance, Mean));
    chart.says("widen the gaps", positive(&wider));
    let lead = chart.lead(Borda, Mean);
    chart.says("Soon after β = 1 the Borda count overtakes the mean", lead[0] < 0.0 && positive(&lead[1..]));
}

#[test]
fn figure_8b() {
    let chart = figure("8b", "beta=0,4,5,10");
    let lead = chart.lead(Borda, Mean);
    chart.says("between β = 4 and β = 5", lead[0] < 0.0 && lead[1] < 0.0 && positive(&lead[2..]));
    chart.says("does not catch the median", positive(&chart.lead(Median, Borda)));
    chart.says("minimum variance still leads", chart.leads_wherever_groups_differ(MinVariance));
}

#[test]
fn figure_9() {
    let chart = figure("9", "beta=6");
    let all_are_heard =
        [Mean, MinVariance, Borda, YesNo, MinMax, ZScore, StdDev].map(|rule| chart.gains(rule));
    chart.says("gains from having more of them", all_are_heard.iter().all(|gains| positive(gains)));
    chart.says("by less with each pair", all_are_heard.iter().all(|gains| gains.is_sorted_by(|a, b| a > b)));
    chart.says("the same central group", chart.gains(Individual).iter().all(|gain| gain.abs() < 0.15));
}

#[test]
fn figure_10() {
    let chart = figure("10", "beta=4 samples=3000");
    let gain = |rule: Rule| chart.gains(rule).iter().sum::<f64>();
    let mut others = Rule::ALL.iter().filter(|rule| ![Borda, YesNo].contains(rule));
    let least = gain(Borda).min(gain(YesNo));
    chart.says("lift the Borda count and yes-or-no voting most", others.all(|&rule| gain(rule) < least));
    chart.says("no number of groups wins back", chart.curve(ZScore, 4)[0] < 200.0);
}

fn first_points(flags: &str) -> Vec<f64> {
    super::firsts(&simulate(flags)).iter().map(|point| point.mean).collect()
}

#[test]
fn where_interests_clash_the_mean_beats_trusting_the_expert() {
    let found = first_points("rules=mean,min-variance,delegation impact=zero-sum impact-size=5 beta=3");
    // As another program measured them.
    assert!((found[0] - 342.6).abs() < 0.15 && (found[1] - 338.9).abs() < 0.2, "{found:?}");
    assert!(found[2] < found[1]);
}

#[test]
fn where_the_best_projects_are_dearest_the_borda_count_beats_the_mean() {
    let found = first_points("rules=mean,borda costs=increasing beta=10 samples=3000");
    assert!(found[1] > found[0] && (found[1] - 231.94).abs() < 0.03, "{found:?}");
}
