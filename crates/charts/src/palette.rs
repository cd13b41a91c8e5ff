//! Colours and dashes. Related rules share a hue and differ by dash.

use knapsack_engine::{
    ExhaustiveRule, Method,
    cities::CityMethod,
    simulation::{Line, Results},
};

/// `0xRRGGBB`.
pub(crate) type Colour = u32;

/// Lengths of ink and gap in turn, in line widths; empty for a solid line.
pub(crate) type Dash = &'static [f64];

pub(crate) const DASHES: [Dash; 5] = [&[], &[3.5, 2.0], &[1.0, 1.6], &[5.0, 1.5, 1.0, 1.5], &[7.0, 3.0]];

/// How a rule's line looks.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct RuleStyle {
    /// Its colour on a light ground, as `0xRRGGBB`.
    pub light: u32,
    /// Its colour on a dark ground.
    pub dark: u32,
    /// Lengths of ink and gap in turn, in line widths; empty for a solid line.
    pub dash: &'static [f64],
    /// The share of its colour in a map's cells, which tells rules of one hue apart where there is no dash.
    pub(crate) depth: f64,
}

const AMBER: Colour = 0xB8770A;

impl RuleStyle {
    /// The style of a rule or a city's method.
    pub fn of(method: Method) -> Self {
        // Each hue on a light and on a dark ground.
        const BLUE: [Colour; 2] = [0x0072B2, 0x5AB4F0];
        const YELLOW: [Colour; 2] = [AMBER, 0xE8B04A];
        const RED: [Colour; 2] = [0xC4451C, 0xFF8A65];
        const GREY: [Colour; 2] = [0x5B6470, 0xAAB4C0];
        const GREEN: [Colour; 2] = [0x00835F, 0x45CFA0];
        const PINK: [Colour; 2] = [0xA2478A, 0xE591CD];
        const INDIGO: [Colour; 2] = [0x3F4DB8, 0xA0A8FF];
        const BROWN: [Colour; 2] = [0x6B4226, 0xD9B99B];
        const TEAL: [Colour; 2] = [0x007C91, 0x6FE3F2];
        // A dash, and the depth that goes with it.
        const SOLID: (Dash, f64) = (DASHES[0], 0.46);
        const DASHED: (Dash, f64) = (DASHES[1], 0.33);
        const DOTTED: (Dash, f64) = (DASHES[2], 0.2);
        let ([light, dark], (dash, depth)) = match method {
            Method::City(CityMethod::Greedy) => (BROWN, DASHED),
            Method::City(CityMethod::GreedyStop) => (BROWN, DOTTED),
            Method::City(CityMethod::EqualShares) => (TEAL, (DASHES[3], SOLID.1)),
            Method::Knapsack(rule) => match rule.exhaustive() {
                ExhaustiveRule::Mean => (BLUE, SOLID),
                ExhaustiveRule::Median => (YELLOW, SOLID),
                ExhaustiveRule::Trimmed => (YELLOW, DASHED),
                ExhaustiveRule::Winsorized => (YELLOW, DOTTED),
                ExhaustiveRule::MinVariance => (RED, SOLID),
                ExhaustiveRule::Individual => (GREY, SOLID),
                ExhaustiveRule::Delegation => (GREEN, SOLID),
                ExhaustiveRule::Borda => (PINK, SOLID),
                ExhaustiveRule::YesNo => (PINK, DASHED),
                ExhaustiveRule::MinMax => (INDIGO, SOLID),
                ExhaustiveRule::ZScore => (INDIGO, DASHED),
                ExhaustiveRule::StdDev => (INDIGO, DOTTED),
            },
        };
        Self { light, dark, dash, depth }
    }

    /// The style of a curve. Where a rule has several, the dash tells them apart.
    pub fn of_curve(results: &Results, curve: &Line) -> Self {
        let varies = results.lines().iter().filter(|other| other.method == curve.method).count() > 1;
        let style = Self::of(curve.method);
        Self { dash: if varies { DASHES[curve.variant % DASHES.len()] } else { style.dash }, ..style }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Palette {
    dark: bool,
    pub(crate) ground: Colour,
    pub(crate) text: Colour,
    pub(crate) muted: Colour,
    pub(crate) grid: Colour,
}

impl Palette {
    pub(crate) fn new(dark: bool) -> Self {
        let [ground, text, muted, grid] = if dark {
            [0x1C232B, 0xE8ECF0, 0xA7B2BF, 0x323C47]
        } else {
            [0xFFFFFF, 0x1C2530, 0x566170, 0xE9E7E0]
        };
        Self { dark, ground, text, muted, grid }
    }

    pub(crate) fn rule(self, method: Method) -> Colour {
        let style = RuleStyle::of(method);
        if self.dark { style.dark } else { style.light }
    }

    /// A step on an ordered scale from 0 to 1, for curves that differ by one setting.
    pub(crate) fn ordered(self, share: f64) -> Colour {
        let [first, middle, last] =
            if self.dark { [0xE8B04A, 0x45CFA0, 0xA0A8FF] } else { [AMBER, 0x00835F, 0x2B2F8F] };
        if share < 0.5 { mix(first, middle, share * 2.0) } else { mix(middle, last, share * 2.0 - 1.0) }
    }

    /// A line's colour as text, which needs a contrast of 4.5:1 where a line needs 3:1.
    pub(crate) fn ink(self, line: Colour) -> Colour {
        if line == AMBER { 0x966000 } else { line }
    }
}

pub(crate) fn mix(from: Colour, to: Colour, share: f64) -> Colour {
    let channel = |shift: u32| {
        let [from, to] = [from, to].map(|colour| f64::from(colour >> shift & 0xFF));
        ((from + (to - from) * share).round() as u32) << shift
    };
    channel(16) | channel(8) | channel(0)
}
