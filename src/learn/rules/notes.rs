//! Each rule's formula, working and use.

use knapsack_engine::Rule;

pub struct Notes {
    /// The worth of project i, as HTML.
    pub formula: &'static str,
    /// How the example's playground gets its worth, up to the sign of equality.
    pub working: &'static str,
    pub advice: &'static str,
}

pub fn notes(rule: Rule) -> Notes {
    let [formula, working, advice] = match rule {
        Rule::Median => [
            "the middle of <i>v<sub>i</sub></i><sub>1</sub>, …, <i>v<sub>iN</sub></i>; with an even <i>N</i>, the mean of the middle two",
            "In order the scores are 2, 3, 4, 8 and 10. The middle one",
            "The groups differ widely and you do not know who is expert in what, or someone may exaggerate.",
        ],
        Rule::Trimmed => [
            "the mean without the <i>p</i> lowest and <i>p</i> highest <i>v<sub>ij</sub></i>, where <i>p</i> ≈ α<i>N</i> and α is a fifth",
            "Drop the 2 and the 10. (3 + 4 + 8) / 3",
            "There are five groups or more, and you want something between the mean and the median.",
        ],
        Rule::Winsorized => [
            "the mean after the <i>p</i> lowest and <i>p</i> highest <i>v<sub>ij</sub></i> become the nearest score kept",
            "The 2 becomes 3 and the 10 becomes 8. (3 + 3 + 4 + 8 + 8) / 5",
            "You would use the trimmed mean, but want every group's score to count for something.",
        ],
        Rule::MinVariance => [
            "Σ<i><sub>j</sub></i> (<i>v<sub>ij</sub></i> / σ<i><sub>ij</sub></i>²) / Σ<i><sub>j</sub></i> (1 / σ<i><sub>ij</sub></i>²)",
            "The groups are 1, 2, 4, 5 and 8 away from its type. \
             (8/1 + 10/4 + 3/16 + 4/25 + 2/64) / (1/1 + 1/4 + 1/16 + 1/25 + 1/64)",
            "You know who is expert in what, even roughly. It does best in the paper's simulations, and at worst it is the mean.",
        ],
        Rule::Individual => [
            "<i>v<sub>ik</sub></i>, where <i>k</i> is the group nearest the middle of the types",
            "Group C stands in the middle, at 5. Its score",
            "One generalist has to decide alone. It is mostly a yardstick for the other rules.",
        ],
        Rule::Delegation => [
            "<i>v<sub>ik</sub></i>, where <i>k</i> is the group with the smallest σ<i><sub>ik</sub></i>",
            "Group A, at 2, is nearest its type of 1. Its score",
            "You are almost sure who the expert for each project is. A wrong guess costs much.",
        ],
        Rule::Borda => [
            "<i>w<sub>i</sub></i> × Σ<i><sub>j</sub></i> (the number of projects that group <i>j</i> ranks below <i>i</i> by <i>q</i>)",
            "By score per cost, A and B rank it first and the others last. Its cost times its points is 2 × (2 + 2 + 0 + 0 + 0)",
            "Groups can rank projects but not value them, and the costs are alike. It does badly when costs differ much.",
        ],
        Rule::YesNo => [
            "<i>w<sub>i</sub></i> × the number of groups whose <i>v<sub>ij</sub></i> is above their cutoff",
            "Two groups score it above the cutoff of 5. Its cost times those votes is 2 × 2",
            "A show of hands is all that you can get. It works only if the groups often say no.",
        ],
        Rule::MinMax => [
            "<i>w<sub>i</sub></i> × Σ<i><sub>j</sub></i> (<i>q<sub>ij</sub></i> − min<i><sub>j</sub></i>) / (max<i><sub>j</sub></i> − min<i><sub>j</sub></i>)",
            "Its score per cost is the highest for A and B, and the lowest for the others. Times its cost, that is 2 × (1 + 1 + 0 + 0 + 0)",
            "The groups score on different scales. One extreme score squeezes all of that group's others.",
        ],
        Rule::ZScore => [
            "<i>w<sub>i</sub></i> × Σ<i><sub>j</sub></i> (<i>q<sub>ij</sub></i> − μ<i><sub>j</sub></i>) / <i>s<sub>j</sub></i>",
            "For A, its score per cost of 4 is 1.336 standard deviations above A's mean; likewise for the others. \
             2 × (1.336 + 1.336 − 1.298 − 1.225 − 1.225)",
            "Some groups are harsh and others generous, and the costs are alike. Projects below average go unfunded, even with money left.",
        ],
        Rule::StdDev => [
            "<i>w<sub>i</sub></i> × Σ<i><sub>j</sub></i> <i>q<sub>ij</sub></i> / <i>s<sub>j</sub></i>",
            "Divide its score per cost by each group's standard deviation. \
             2 × (4/1.247 + 5/1.247 + 1.5/1.027 + 2/0.8165 + 1/0.8165)",
            "The groups score in different units, but zero means the same to all.",
        ],
        _ => [
            "Σ<i><sub>j</sub></i> <i>v<sub>ij</sub></i> / <i>N</i>",
            "(8 + 10 + 3 + 4 + 2) / 5",
            "The groups know the projects about equally well, and score in good faith.",
        ],
    };
    Notes { formula, working, advice }
}

/// What the letters in a rule's formula stand for, as HTML.
pub fn symbols(rule: Rule) -> String {
    let formula = notes(rule).formula;
    let mut symbols = "<i>v<sub>ij</sub></i> is group <i>j</i>'s score for project <i>i</i>.".to_owned();
    for (letter, meaning) in [
        ("<i>N</i>", " <i>N</i> is the number of groups."),
        ("<i>w<", " <i>w<sub>i</sub></i> is the cost."),
        ("<i>q<", " <i>q<sub>ij</sub></i> is the score per cost."),
    ] {
        symbols.extend(formula.contains(letter).then_some(meaning));
    }
    symbols += match rule {
        Rule::MinVariance | Rule::Delegation => {
            " σ<i><sub>ij</sub></i> is the group's typical error: its distance from the project's type."
        }
        Rule::MinMax => " The lowest and highest are among that group's <i>q</i>.",
        Rule::ZScore | Rule::StdDev => {
            " μ<i><sub>j</sub></i> and <i>s<sub>j</sub></i> are the mean and standard deviation of that group's <i>q</i>."
        }
        _ => "",
    };
    symbols
}
