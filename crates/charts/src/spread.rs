//! Keeps labels apart.

/// Centres for labels, given each one's wanted centre and size in rising order of centre: as near as can be to
/// those wanted, without overlap, and between `low` and `high` if there is room.
pub(crate) fn spread(labels: &[(f64, f64)], low: f64, high: f64) -> Vec<f64> {
    /// Labels that touch, and so move as one.
    struct Block {
        count: usize,
        size: f64,
        /// The sum, over its labels, of where each would have the block start.
        starts: f64,
    }
    let start = |block: &Block| (block.starts / block.count as f64).min(high - block.size).max(low);
    let mut blocks: Vec<Block> = Vec::new();
    for &(centre, size) in labels {
        let mut block = Block { count: 1, size, starts: centre - size / 2.0 };
        while let Some(before) = blocks.pop_if(|before| start(before) + before.size > start(&block)) {
            block = Block {
                count: before.count + block.count,
                size: before.size + block.size,
                starts: before.starts + block.starts - before.size * block.count as f64,
            };
        }
        blocks.push(block);
    }
    let mut sizes = labels.iter().map(|label| label.1);
    let mut centres = Vec::new();
    for block in &blocks {
        let mut edge = start(block);
        for size in sizes.by_ref().take(block.count) {
            centres.push(edge + size / 2.0);
            edge += size;
        }
    }
    centres
}

#[cfg(test)]
mod tests {
    use super::spread;

    #[test]
    fn labels_that_meet_move_apart_evenly_and_others_stay() {
        assert_eq!(spread(&[(20.0, 10.0), (50.0, 10.0), (50.0, 10.0)], 0.0, 100.0), [20.0, 45.0, 55.0]);
    }

    #[test]
    fn an_edge_pushes_a_label_into_its_neighbour() {
        assert_eq!(spread(&[(88.0, 10.0), (100.0, 10.0)], 0.0, 100.0), [85.0, 95.0]);
    }
}
