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
            caption: "Minimum variance leads at every spread. Among the rules that need no knowledge of \
                      expertise, the mean is best while the groups are alike and the median once they differ. \
                      Yes-or-no voting is far behind, because nearly every project gets a yes.",
            pairs: &[],
        },
        Self {
            id: "6b",
            title: "3 groups, better projects cost less",
            caption: "When costs differ, the Borda count falls behind the mean. z-score scaling does worst: \
                      a few bargains lift the average so far that most projects fall below it and go unfunded.",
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
            caption: "Nine groups bring most rules close to the best possible, but cannot mend z-score scaling. \
                      Yes-or-no voting improves with the spread, since only noise makes a group say no.",
            pairs: &[("groups", "9"), DECREASING],
        },
        Self {
            id: "7a",
            title: "Asking the wrong expert, equal costs",
            caption: "With chance r, nobody knows who the expert for a project is. Minimum variance then falls \
                      back on the mean and loses little; delegation asks a group at random and loses much more.",
            pairs: &[ERRING_RULES, ERRORS],
        },
        Self {
            id: "7b",
            title: "Asking the wrong expert, better projects cost less",
            caption: "Unequal costs do not change the lesson: delegation pays only if the expert is known almost \
                      surely, while minimum variance is never worse than the mean.",
            pairs: &[ERRING_RULES, ERRORS, DECREASING],
        },
        Self {
            id: "8a",
            title: "Four times the noise, equal costs",
            caption: "Large errors widen the gaps between the rules. At a wide spread the Borda count overtakes \
                      the mean, because a rank limits the harm that one wild score can do.",
            pairs: &[("noise", "4")],
        },
        Self {
            id: "8b",
            title: "Four times the noise, better projects cost less",
            caption: "Minimum variance still leads. Yes-or-no voting does better than with little noise, because \
                      weak projects now draw some votes against.",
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
