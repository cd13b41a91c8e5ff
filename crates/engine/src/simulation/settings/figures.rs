//! The paper's figures, as settings.

/// One of the paper's figures.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Figure {
    /// The value of the `figure` setting, such as `6b`.
    pub id: &'static str,
    /// What it shows, in a few words.
    pub title: &'static str,
    /// What to notice in it.
    pub caption: &'static str,
    pub(super) pairs: &'static [(&'static str, &'static str)],
}

const DECREASING: (&str, &str) = ("costs", "decreasing");
const ERRING_RULES: (&str, &str) = ("rules", "min-variance,delegation");
const ERRORS: (&str, &str) = ("info-error", "0,0.5,1");
const MANY_GROUPS: (&str, &str) = ("groups", "3:11:2");
const PANELS: (&str, &str) = ("panels", "yes");

impl Figure {
    /// Every figure that has a preset.
    pub const ALL: &[Self] = &[
        Self {
            id: "5",
            title: "Two projects, worked out exactly",
            caption: "Only one of two projects can be funded. Asking the nearest expert works best when the \
                      groups share the range of project types evenly between them, at the rings. The mean \
                      only loses as the groups move apart.",
            pairs: &[
                ("method", "exact"),
                ("rules", "mean,median,min-variance,individual,delegation"),
                ("groups", "3,5,7"),
                ("compare", "delegation"),
            ],
        },
        Self {
            id: "6a",
            title: "3 groups, equal costs",
            caption: "Minimum variance leads wherever the groups differ. Among the rules that hear several \
                      groups and need no knowledge of expertise, the mean is best while the groups are alike, \
                      and the median beats it once they differ. Yes-or-no voting is below the scale, because \
                      nearly every project gets a yes.",
            pairs: &[],
        },
        Self {
            id: "6b",
            title: "3 groups, better projects cost less",
            caption: "When the best projects are the cheapest, the Borda count stays behind the mean at every \
                      spread. z-score scaling, below the scale, does worst: a few bargains lift the average so \
                      far that most projects fall below it and go unfunded.",
            pairs: &[DECREASING],
        },
        Self {
            id: "6c",
            title: "9 groups, equal costs",
            caption: "More groups cancel more error, and every project has an expert nearby, so delegation stays \
                      close to minimum variance over a wide range. Relying on one central group gains nothing.",
            pairs: &[("groups", "9")],
        },
        Self {
            id: "6d",
            title: "9 groups, better projects cost less",
            caption: "With nine groups the mean hardly loses as they spread out, and from β = 4 on delegation \
                      all but matches minimum variance. The Borda count loses most: more groups do not tell it \
                      how much better a cheap project is.",
            pairs: &[("groups", "9"), DECREASING],
        },
        Self {
            id: "7a",
            title: "Asking the wrong expert, equal costs",
            caption: "With chance r, nobody knows who the expert for a project is. Minimum variance then \
                      counts all groups alike, so its curve for r = 1 is the plain mean. Delegation asks a \
                      group at random, and already at r = 0.5 falls below that curve.",
            pairs: &[ERRING_RULES, ERRORS],
        },
        Self {
            id: "7b",
            title: "Asking the wrong expert, better projects cost less",
            caption: "Unequal costs do not change the lesson. Minimum variance never falls below its curve for \
                      r = 1, which is the plain mean, and delegation at r = 0.5 stays below it.",
            pairs: &[ERRING_RULES, ERRORS, DECREASING],
        },
        Self {
            id: "8a",
            title: "Four times the noise, equal costs",
            caption: "Large errors widen the gaps between the rules. Soon after β = 1 the Borda count \
                      overtakes the mean, because a rank limits the harm that one wild score can do.",
            pairs: &[("noise", "4")],
        },
        Self {
            id: "8b",
            title: "Four times the noise, better projects cost less",
            caption: "Even with unequal costs, the Borda count overtakes the mean, between β = 4 and β = 5. It \
                      does not catch the median, and minimum variance still leads.",
            pairs: &[("noise", "4"), DECREASING],
        },
        Self {
            id: "9",
            title: "Each rule with 3 to 11 groups, equal costs",
            caption: "Every rule that listens to all the groups gains from having more of them, by less with each \
                      pair added. The individual rule asks the same central group however many there are.",
            pairs: &[MANY_GROUPS, PANELS],
        },
        Self {
            id: "10",
            title: "Each rule with 3 to 11 groups, better projects cost less",
            caption: "More groups cancel noise here too, and lift the Borda count and yes-or-no voting most. What \
                      z-score scaling loses by leaving money unspent, no number of groups wins back.",
            pairs: &[MANY_GROUPS, PANELS, DECREASING],
        },
    ];
}
