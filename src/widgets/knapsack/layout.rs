//! Where each project's block stands. Lengths are shares: of the picture's width, and of the height of a row.

use knapsack_engine::sort_by_number;

/// More blocks than this in a row could not be told apart, and would slow every edit.
const MOST: usize = 250;
/// Between the knapsack and the losers beside it.
const GAP: f64 = 0.03;
/// The width that keeps a free project in sight, and the most that all such widths may add up to.
const SLIVER: f64 = 0.006;
const ALL_SLIVERS: f64 = 0.1;
/// A loser gets no more room than this many times the budget, or the middle cost if that is more.
const VAST: f64 = 3.0;
/// A knapsack with a row of its own leaves room for its edge to be dragged outwards.
const WIDEST_KNAPSACK: f64 = 0.88;
/// Far more than the error in a sum of widths, and far less than a pixel.
const ROUNDING: f64 = 1e-9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// The losers stand to the right of the knapsack.
    Beside,
    /// They have a row below it.
    Stacked,
    /// They are left out.
    Alone,
}

#[derive(Clone, Copy)]
pub struct Item {
    pub cost: f64,
    pub worth: Option<f64>,
    pub is_funded: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot {
    /// Among the items. None for the one block that stands for the winners beyond [`MOST`].
    pub place: Option<usize>,
    pub is_funded: bool,
    pub left: f64,
    pub width: f64,
    pub height: f64,
    /// Whether it would go on past the picture's edge.
    pub is_cut: bool,
}

#[derive(Debug, Default, PartialEq)]
pub struct Layout {
    /// The money that the whole width stands for.
    pub span: f64,
    /// The knapsack's width.
    pub wall: f64,
    /// Where the losers begin.
    pub outside: f64,
    /// The winners and then the losers, each from the tallest down.
    pub spots: Vec<Spot>,
    /// The winners that share one block.
    pub merged: usize,
    /// The losers that lie wholly past the edge.
    pub undrawn: usize,
}

/// All blocks have one scale. `held` is a span to keep, in place of the one that suits them.
pub fn lay_out(items: &[Item], budget: f64, shape: Shape, held: Option<f64>) -> Layout {
    let worth = |place: usize| items[place].worth.unwrap_or(0.0).max(0.0);
    let tallest = (0..items.len()).map(worth).fold(0.0, f64::max);
    let height = |place: usize| if tallest > 0.0 { worth(place) / tallest } else { 0.0 };
    let mut order: Vec<usize> = (0..items.len()).collect();
    sort_by_number(&mut order, |&place| -items[place].worth.unwrap_or(f64::MIN));
    let (winners, mut losers): (Vec<usize>, Vec<usize>) =
        order.into_iter().partition(|&place| items[place].is_funded);
    let (single, rest) = winners.split_at(winners.len().min(MOST));
    let mut costs: Vec<f64> = items.iter().map(|item| item.cost).collect();
    sort_by_number(&mut costs, |&cost| cost);
    let vast = VAST * budget.max(costs.get(costs.len().saturating_sub(1) / 2).copied().unwrap_or(0.0));
    let total = |places: &[usize], least: f64| -> f64 {
        places.iter().map(|&place| items[place].cost.min(vast).max(least)).sum()
    };

    let exact = span(budget, total(&losers, 0.0), winners.len(), shape);
    let sliver = held.unwrap_or(exact) * SLIVER.min(ALL_SLIVERS / items.len() as f64);
    // The knapsack grows by what the slivers add, so that a full one still looks exactly full.
    let room = budget + (total(single, sliver) - total(single, 0.0));
    let span = held.unwrap_or(exact.max(span(room, total(&losers, sliver), winners.len(), shape)));
    let wall = (room / span).min(1.0);
    let outside = if shape == Shape::Beside { wall + GAP } else { 0.0 };
    let width = |place: usize| items[place].cost.max(sliver) / span;

    let mut spots = Vec::new();
    let mut left = 0.0;
    for &place in single {
        let (width, height) = (width(place), height(place));
        spots.push(Spot { place: Some(place), is_funded: true, left, width, height, is_cut: false });
        left += width;
    }
    if !rest.is_empty() {
        let height = rest.iter().map(|&place| height(place)).sum::<f64>() / rest.len() as f64;
        let width = total(rest, 0.0) / span;
        spots.push(Spot { place: None, is_funded: true, left, width, height, is_cut: false });
    }

    // One that runs off the edge would hide all that follow it.
    let goes_last = |place: usize| items[place].cost > vast || passes_edge(outside + width(place));
    sort_by_number(&mut losers, |&place| f64::from(u8::from(goes_last(place))));
    let (mut left, mut undrawn) = (outside, losers.len());
    for &place in losers.iter().take(if shape == Shape::Alone { 0 } else { MOST }) {
        if left >= 1.0 - ROUNDING {
            break;
        }
        let (whole, height) = (width(place), height(place));
        let (width, is_cut) = (whole.min(1.0 - left), passes_edge(left + whole));
        spots.push(Spot { place: Some(place), is_funded: false, left, width, height, is_cut });
        (left, undrawn) = (left + whole, undrawn - 1);
    }
    Layout { span, wall, outside, spots, merged: rest.len(), undrawn }
}

fn passes_edge(right: f64) -> bool {
    right > 1.0 + ROUNDING
}

/// Enough for everything, unless the losers would squeeze the winners until they cannot be told apart.
fn span(budget: f64, lost: f64, winners: usize, shape: Shape) -> f64 {
    let squeezed = |each: f64, all: f64| match budget > 0.0 && winners > 0 {
        true => budget / all.min(each * winners as f64),
        false => f64::INFINITY,
    };
    let span = match shape {
        Shape::Beside => ((budget + lost) / (1.0 - GAP)).min(squeezed(0.025, 0.4)),
        Shape::Stacked => lost.min(squeezed(0.05, 0.6)).max(budget / WIDEST_KNAPSACK),
        Shape::Alone => budget,
    };
    if span > 0.0 { span } else { 1.0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn items(rows: &[(f64, f64, bool)]) -> Vec<Item> {
        rows.iter().map(|&(cost, worth, is_funded)| Item { cost, worth: Some(worth), is_funded }).collect()
    }

    /// Each spot's place, and its left, width and height in thousandths.
    fn drawn(layout: &Layout) -> Vec<(usize, [i64; 3])> {
        let sizes = |spot: &Spot| [spot.left, spot.width, spot.height].map(|it| (1e3 * it).round() as i64);
        layout.spots.iter().map(|spot| (spot.place.unwrap_or(usize::MAX), sizes(spot))).collect()
    }

    #[test]
    fn blocks_are_as_wide_as_their_cost_and_as_tall_as_their_worth() {
        let items = items(&[(20.0, 4.0, true), (37.0, 6.0, false), (30.0, 8.0, true)]);
        // The budget of 60 and the loser's 37 take 97%, so the width stands for 100.
        let beside = lay_out(&items, 60.0, Shape::Beside, None);
        assert_eq!(drawn(&beside), [(2, [0, 300, 1000]), (0, [300, 200, 500]), (1, [630, 370, 750])]);
        assert!((beside.wall - 0.6).abs() < 1e-12 && !beside.spots[2].is_cut);
        // A budget of 88 takes 88%.
        let stacked = lay_out(&items, 88.0, Shape::Stacked, None);
        assert_eq!(drawn(&stacked), [(2, [0, 300, 1000]), (0, [300, 200, 500]), (1, [0, 370, 750])]);
        let alone = lay_out(&items, 50.0, Shape::Alone, None);
        assert_eq!(drawn(&alone), [(2, [0, 600, 1000]), (0, [600, 400, 500])]);
        let held = lay_out(&items, 60.0, Shape::Beside, Some(200.0));
        assert_eq!(drawn(&held), [(2, [0, 150, 1000]), (0, [150, 100, 500]), (1, [330, 185, 750])]);
    }

    #[test]
    fn ties_keep_their_order_and_no_worth_is_flat() {
        let mut items = items(&[(1.0, 0.0, false), (1.0, -3.0, false), (1.0, 2.0, false), (1.0, 2.0, false)]);
        items[0].worth = None;
        assert_eq!(
            drawn(&lay_out(&items, 0.0, Shape::Stacked, None)),
            [(2, [0, 250, 1000]), (3, [250, 250, 1000]), (1, [500, 250, 0]), (0, [750, 250, 0])]
        );
    }

    #[test]
    fn a_free_project_shows_inside_a_full_knapsack() {
        let layout = lay_out(&items(&[(100.0, 2.0, true), (0.0, 1.0, true)]), 100.0, Shape::Alone, None);
        // 100 and a sliver of 0.6, out of 100.6.
        assert_eq!(drawn(&layout), [(0, [0, 994, 1000]), (1, [994, 6, 500])]);
    }

    #[test]
    fn a_vast_loser_goes_last_and_is_cut() {
        let items = items(&[(25.0, 1.0, true), (1e9, 4.0, false), (19.0, 2.0, false), (1e9, 3.0, false)]);
        // Each vast one counts as 75. Then 25 + 19 + 150 take 97%, so the width stands for 200.
        let layout = lay_out(&items, 25.0, Shape::Beside, None);
        assert_eq!(drawn(&layout), [(0, [0, 125, 250]), (2, [155, 95, 500]), (1, [250, 750, 1000])]);
        assert_eq!((layout.spots[1].is_cut, layout.spots[2].is_cut, layout.undrawn), (false, true, 1));
    }

    #[test]
    fn what_is_not_drawn_singly_is_counted() {
        let rows: Vec<_> = (0..1000).map(|place| (1.0, 1.0, place < 300)).collect();
        // The knapsack keeps 60%, so the width stands for 500.
        let layout = lay_out(&items(&rows), 300.0, Shape::Stacked, None);
        assert_eq!((layout.merged, layout.undrawn), (50, 450));
        assert_eq!(drawn(&layout)[MOST], (usize::MAX, [500, 100, 1000]));
    }

    #[test]
    fn every_block_stays_in_the_picture_and_only_winners_in_the_knapsack() {
        let costs = [0.0, 1e-6, 1.0, 7.0, 1e15];
        for case in 0..costs.len().pow(3) * 8 {
            let item = |place: u32| {
                (costs[case / 8 / costs.len().pow(place) % costs.len()], 1.0, case >> place & 1 == 1)
            };
            let items = items(&[item(0), item(1), item(2)]);
            let spent: f64 = items.iter().filter(|item| item.is_funded).map(|item| item.cost).sum();
            for (shape, left) in [(Shape::Beside, 0.0), (Shape::Beside, 5.0), (Shape::Stacked, 0.0)] {
                let layout = lay_out(&items, spent + left, shape, None);
                assert_eq!(layout.spots.len() + layout.undrawn, 3);
                for spot in &layout.spots {
                    let (from, to) = if spot.is_funded { (0.0, layout.wall) } else { (layout.outside, 1.0) };
                    assert!(spot.width > 0.0 && spot.left >= from, "{layout:?}");
                    assert!(spot.left + spot.width <= to + 1e-9, "{layout:?}");
                }
            }
        }
    }
}
