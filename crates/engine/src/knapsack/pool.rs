//! Filling one budget from one pool of items.
//!
//! The best portfolio differs from the greedy one mostly near the place in the ranking where the money runs
//! out. So the items are taken outwards from there, and bounds soon empty the list of states or rule the
//! remaining items out. Where many items have the same worth per cost, bounds say nothing and the list
//! doubles with each. Then a second list is made from the next items, and every state is paired with its best
//! partner: that tries the square of the number of states, and soon finds a portfolio that meets the bound.

use super::{
    Effort,
    frontier::{self, MAX_STATES, State, Trail},
    goal::Goal,
    ladder::{Item, Ladder, common_unit, float},
};

/// The length of the list at which pairing is first tried.
const FIRST_PAIRING: usize = 128;

/// Partial portfolios over projects outside the pool, one of which is to be completed.
pub(super) struct Start {
    pub(super) states: Vec<State>,
    pub(super) trail: Trail,
    /// What a state without departures funds.
    pub(super) expected: Vec<bool>,
}

struct Fill<'a> {
    /// Ranked, and all of positive worth.
    items: &'a [Item],
    /// The items that the main list has not yet seen, and bounds have not settled.
    open: Vec<bool>,
    budget: i128,
    trail: Trail,
    expected: Vec<bool>,
    goal: &'a mut Goal,
}

/// Offers `goal` the best completion of any starting state.
pub(super) fn fill(items: &[Item], start: Start, budget: i128, goal: &mut Goal, effort: &mut Effort) {
    let Start { mut states, trail, mut expected } = start;
    let mut ladder = Ladder::new(items);
    let bounds = states.iter().map(|state| (state.worth + ladder.bound(budget - state.cost), state.cost));
    let Some((_, spent)) = bounds.max_by(|a, b| a.0.total_cmp(&b.0)).filter(|best| best.1 <= budget) else {
        return;
    };
    let (split, rung) = ladder.climb(budget - spent);
    for item in &items[..split] {
        expected[item.project] = true;
    }

    // Departing from the greedy choice of an item lowers `top` by at least the item's surplus.
    let price = rung.ratio;
    let worth_at_price = |state: &State| state.worth + price * float(budget - state.cost - rung.cost);
    let top = rung.worth + states.iter().map(worth_at_price).fold(f64::NEG_INFINITY, f64::max);
    let mut queue = outwards(split, items.len());
    let mut fill = Fill { items, open: vec![true; items.len()], budget, trail, expected, goal };
    fill.complete_greedily(&states);

    let (mut settled_at, mut pair_at, mut work) = (f64::NAN, FIRST_PAIRING, 0);
    loop {
        if fill.goal.floor != settled_at {
            settled_at = fill.goal.floor;
            if top < settled_at {
                return;
            }
            fill.settle(&mut states, &mut queue, |item| top - item.surplus(price).abs() < settled_at);
        }
        let Some(index) = queue.pop() else { return fill.complete_greedily(&states) };
        fill.open[index] = false;
        let steps = states.len() + items.len() / 4;
        work += steps;
        states = fill.extend_main(&states, index);
        if states.is_empty() {
            return;
        }
        let full = states.len() > MAX_STATES || !fill.trail.tidy(&mut states);
        if full || states.len() >= pair_at {
            pair_at = 3 * states.len();
            if fill.pair(&states, &queue, work, effort) {
                return;
            }
        }
        if !effort.spend(steps) || full {
            let mut ladder = fill.ladder();
            let bounds = states.iter().map(|state| state.worth + ladder.bound(fill.budget - state.cost));
            return fill.goal.give_up(bounds.fold(f64::NEG_INFINITY, f64::max));
        }
    }
}

/// The places below `count`, alternately above and below `split`, with the nearest last.
fn outwards(split: usize, count: usize) -> Vec<usize> {
    let both = |step: usize| [split.checked_sub(step + 1), Some(split + step).filter(|&index| index < count)];
    (0..count).rev().flat_map(both).flatten().collect()
}

impl Fill<'_> {
    fn open_items(&self) -> impl Iterator<Item = &Item> {
        self.items.iter().zip(&self.open).filter(|(_, open)| **open).map(|(item, _)| item)
    }

    fn ladder(&self) -> Ladder {
        Ladder::new(self.open_items())
    }

    /// Gives the queued items that are `certain` their expected choice for good.
    fn settle(&mut self, states: &mut [State], queue: &mut Vec<usize>, certain: impl Fn(&Item) -> bool) {
        let (mut cost, mut worth) = (0, 0.0);
        queue.retain(|&index| {
            let item = &self.items[index];
            self.open[index] = !certain(item);
            if !self.open[index] && self.expected[item.project] {
                cost += item.cost;
                worth += item.worth;
            }
            self.open[index]
        });
        for state in &mut *states {
            state.cost += cost;
            state.worth += worth;
        }
        // Money that no sum of the remaining costs can use would only loosen the bounds.
        if let Some(first) = states.first().filter(|first| first.cost <= self.budget) {
            let differences = states.iter().map(|state| state.cost - first.cost);
            let unit = common_unit(self.open_items().map(|item| item.cost).chain(differences));
            self.budget -= (self.budget - first.cost) % unit;
        }
    }

    /// Offers the best state, completed by going down the ranking and skipping what does not fit.
    fn complete_greedily(&mut self, states: &[State]) {
        let mut ladder = self.ladder();
        let affordable = states.iter().filter(|state| state.cost <= self.budget);
        let worths =
            affordable.map(|state| (state.worth + ladder.climb(self.budget - state.cost).1.worth, state));
        let Some((_, &State { mut cost, mut worth, trace })) = worths.max_by(|a, b| a.0.total_cmp(&b.0))
        else {
            return;
        };
        let mut funded = self.expected.clone();
        self.trail.apply(trace, &mut funded);
        for item in self.open_items() {
            funded[item.project] = cost + item.cost <= self.budget;
            if funded[item.project] {
                cost += item.cost;
                worth += item.worth;
            }
        }
        self.goal.offer(funded, worth);
    }

    fn extend_main(&mut self, states: &[State], index: usize) -> Vec<State> {
        let (item, mut ladder) = (&self.items[index], self.ladder());
        let (budget, floor) = (self.budget, self.goal.floor);
        let mut improved = false;
        let next =
            frontier::extend(states, (item, self.expected[item.project]), 0, &mut self.trail, |state| {
                let left = budget - state.cost;
                improved |= left >= 0 && state.worth + ladder.climb(left).1.worth >= floor;
                state.worth + ladder.bound(left) >= floor
            });
        if improved {
            self.complete_greedily(&next);
        }
        next
    }

    /// Pairs the states with a list over the next queued items. Returns true if that covered them all.
    fn pair(&mut self, states: &[State], queue: &[usize], work: usize, effort: &mut Effort) -> bool {
        // A partner's bound lets the main list's own items vary again, between its cheapest and dearest state.
        let (cheapest, dearest) = (states[0], states[states.len() - 1]);
        let price = queue.last().map_or(0.0, |&index| self.items[index].ratio);
        let surplus = |state: &State| state.worth - price * float(state.cost - cheapest.cost);
        let base = states.iter().map(surplus).fold(f64::NEG_INFINITY, f64::max);
        let spread = dearest.cost - cheapest.cost;
        let stand_in = Item { project: 0, cost: spread, worth: price * float(spread), ratio: price };
        let (budget, floor) = (self.budget - cheapest.cost, self.goal.floor - base);

        let was_open = self.open.clone();
        let (mut partners, mut waiting, mut spent) = (vec![State::EMPTY], queue, 0);
        while let Some((&index, rest)) = waiting.split_last() {
            let steps = partners.len() + self.items.len() / 4;
            spent += steps;
            if partners.len() > (2 * states.len()).min(MAX_STATES / 2)
                || spent > 4 * work
                || !effort.spend(steps)
            {
                break;
            }
            (waiting, self.open[index]) = (rest, false);
            let above = self.open_items().filter(|item| item.ratio > price);
            let below = self.open_items().filter(|item| item.ratio <= price);
            let mut ladder = Ladder::new(above.chain([&stand_in]).chain(below));
            let item = &self.items[index];
            partners = frontier::extend(
                &partners,
                (item, self.expected[item.project]),
                0,
                &mut self.trail,
                |state| state.worth + ladder.bound(budget - state.cost) >= floor,
            );
        }
        self.offer_best_pair(states, &partners);
        self.open = was_open;
        waiting.is_empty() || partners.is_empty()
    }

    /// The items that neither list has seen keep their expected choice.
    fn offer_best_pair(&mut self, states: &[State], partners: &[State]) {
        let unseen = self.open_items().filter(|item| self.expected[item.project]);
        let (cost, worth) =
            unseen.fold((0, 0.0), |(cost, worth), item| (cost + item.cost, worth + item.worth));
        let mut partners = partners.iter().rev().peekable();
        let pairs = states.iter().map_while(|state| {
            while partners.next_if(|partner| cost + state.cost + partner.cost > self.budget).is_some() {}
            partners.peek().map(|partner| (worth + state.worth + partner.worth, [state.trace, partner.trace]))
        });
        if let Some((worth, traces)) = pairs.max_by(|a, b| a.0.total_cmp(&b.0)) {
            let mut funded = self.expected.clone();
            for trace in traces {
                self.trail.apply(trace, &mut funded);
            }
            self.goal.offer(funded, worth);
        }
    }
}
