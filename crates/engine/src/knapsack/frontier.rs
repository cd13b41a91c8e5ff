//! Lists of partial portfolios in which none is both dearer and worth less than another.

use super::ladder::Item;

/// The longest list that is kept. With its copies and its trail, a search then stays near 600 MB.
pub(super) const MAX_STATES: usize = 1 << 21;

/// A choice among the items seen so far. Lists of them run from the cheapest to the dearest.
#[derive(Clone, Copy, Debug)]
pub(super) struct State {
    pub(super) cost: i128,
    pub(super) worth: f64,
    /// Where its choices are in the [`Trail`].
    pub(super) trace: u32,
}

impl State {
    pub(super) const EMPTY: Self = Self { cost: 0, worth: 0.0, trace: 0 };
}

/// For each state, the chain of projects on which it departs from what was expected of them.
///
/// Good states depart in few places and share most of those, so this is far smaller than a set for each.
pub(super) struct Trail {
    /// A project and the link before it. Link 0 ends every chain.
    links: Vec<(u32, u32)>,
    tidy_at: usize,
}

impl Trail {
    pub(super) fn new() -> Self {
        Self { links: vec![(0, 0)], tidy_at: 1 << 20 }
    }

    fn push(&mut self, project: usize, before: u32) -> u32 {
        self.links.push((project as u32, before));
        (self.links.len() - 1) as u32
    }

    /// One trace for the departures of both.
    pub(super) fn join(&mut self, mut joined: u32, mut other: u32) -> u32 {
        while other != 0 {
            let (project, before) = self.links[other as usize];
            joined = self.push(project as usize, joined);
            other = before;
        }
        joined
    }

    /// Turns the expected choices into those of a state.
    pub(super) fn apply(&self, mut trace: u32, funded: &mut [bool]) {
        while trace != 0 {
            let (project, before) = self.links[trace as usize];
            funded[project as usize] ^= true;
            trace = before;
        }
    }

    /// Now and then forgets the links that none of `states` uses. Returns false if too many remain.
    pub(super) fn tidy(&mut self, states: &mut [State]) -> bool {
        if self.links.len() < self.tidy_at {
            return true;
        }
        let mut places = vec![0_u32; self.links.len()];
        for state in &*states {
            places[state.trace as usize] = 1;
        }
        for link in (1..places.len()).rev() {
            places[self.links[link].1 as usize] |= places[link];
        }
        places[0] = 0;
        let mut kept = 1;
        for link in 1..places.len() {
            if places[link] != 0 {
                let (project, before) = self.links[link];
                self.links[kept] = (project, places[before as usize]);
                places[link] = kept as u32;
                kept += 1;
            }
        }
        self.links.truncate(kept);
        for state in states {
            state.trace = places[state.trace as usize];
        }
        self.tidy_at = self.tidy_at.max(2 * kept);
        kept <= 6 * MAX_STATES
    }
}

/// Passes on each state with and without the item, cheapest first, and says whether it has the item.
///
/// A state is left out if one that costs no more is worth as much. One that costs less than `least` may
/// never reach a minimum spend, so it displaces only those of the very same cost.
#[inline]
pub(super) fn merge(states: &[State], item: &Item, least: i128, mut visit: impl FnMut(State, bool)) {
    let (mut without, mut with) = (0, 0);
    let mut best = f64::NEG_INFINITY;
    while let Some(source) = states.get(with) {
        let taken = State { cost: source.cost + item.cost, worth: source.worth + item.worth, ..*source };
        let (state, has_item) = match states.get(without) {
            Some(&left) if left.cost < taken.cost => {
                without += 1;
                (left, false)
            }
            Some(&left) if left.cost == taken.cost => {
                without += 1;
                with += 1;
                if left.worth >= taken.worth { (left, false) } else { (taken, true) }
            }
            _ => {
                with += 1;
                (taken, true)
            }
        };
        if state.worth > best {
            if state.cost >= least {
                best = state.worth;
            }
            visit(state, has_item);
        }
    }
}

/// The list after one more item, without the states that `keep` refuses.
#[inline]
pub(super) fn extend(
    states: &[State],
    (item, expected): (&Item, bool),
    least: i128,
    trail: &mut Trail,
    mut keep: impl FnMut(&State) -> bool,
) -> Vec<State> {
    let mut next = Vec::with_capacity(2 * states.len());
    merge(states, item, least, |mut state, has_item| {
        if keep(&state) {
            if has_item != expected {
                state.trace = trail.push(item.project, state.trace);
            }
            next.push(state);
        }
    });
    next
}
