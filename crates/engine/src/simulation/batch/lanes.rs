//! Vectors with one sample in each lane.
//!
//! Only operations that IEEE 754 defines to the last bit are used, and no NaN is compared, so SSE2, NEON and
//! SIMD128 give the same numbers. That rules out `mul_add`, `recip` and the library's `powf`.

pub(super) use wide::{f32x8 as Reals, i32x8 as Ints};

/// The samples in a batch.
pub(crate) const LANES: usize = 8;

/// The same bits as whole numbers. A comparison becomes −1 where it holds, and 0 elsewhere.
pub(super) fn bits(reals: Reals) -> Ints {
    bytemuck::cast(reals)
}

/// The same bits as real numbers.
pub(super) fn from_bits(ints: Ints) -> Reals {
    bytemuck::cast(ints)
}

/// The lanes whose bits are set.
pub(super) fn each_lane(mut mask: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lane = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(lane)
    })
}

pub(super) fn sum(terms: impl IntoIterator<Item = Reals>) -> Reals {
    terms.into_iter().fold(Reals::ZERO, |sum, term| sum + term)
}

/// Each lane to a power.
pub(super) fn raised(base: Reals, power: f32) -> Reals {
    match power {
        1.0 => base,
        2.0 => base * base,
        0.5 => base.sqrt(),
        _ => raised_slowly(base, power),
    }
}

#[inline(never)]
fn raised_slowly(base: Reals, power: f32) -> Reals {
    Reals::from(base.to_array().map(|base| libm::powf(base, power)))
}

/// The places to put in order, pair by pair, so that `count` numbers end up sorted: Batcher's merge exchange.
#[expect(clippy::cast_possible_truncation, reason = "at most 1,000 projects or members are sorted")]
pub(super) fn sorting_network(count: usize) -> Vec<(u16, u16)> {
    let half = count.next_power_of_two() / 2;
    let mut pairs = Vec::new();
    let mut stride = half;
    while stride > 0 {
        let (mut span, mut side, mut distance) = (half, 0, stride);
        while distance > 0 {
            let firsts = (0..count - distance).filter(|first| first & stride == side);
            pairs.extend(firsts.map(|first| (first as u16, (first + distance) as u16)));
            (distance, span, side) = (span - stride, span / 2, stride);
        }
        stride /= 2;
    }
    pairs
}

/// Sorts each lane, lowest first.
pub(super) fn sort(values: &mut [Reals], network: &[(u16, u16)]) {
    for &(first, second) in network {
        let (first, second) = (usize::from(first), usize::from(second));
        let (a, b) = (values[first], values[second]);
        (values[first], values[second]) = (a.fast_min(b), b.fast_max(a));
    }
}

/// Writes an index into a number's last bits, so that sorting the numbers carries the indices along.
#[derive(Clone, Copy)]
pub(super) struct Tags(i32);

#[expect(
    clippy::cast_possible_truncation,
    clippy::cast_possible_wrap,
    reason = "an index is that of one of at most 1,000 projects"
)]
impl Tags {
    pub(super) fn new(count: usize) -> Self {
        Self(count.next_power_of_two() as i32 - 1)
    }

    pub(super) fn tag(self, number: Reals, index: usize) -> Reals {
        from_bits(bits(self.number(number)) | Ints::splat(index as i32))
    }

    /// The number, rounded towards zero.
    pub(super) fn number(self, tagged: Reals) -> Reals {
        from_bits(bits(tagged) & Ints::splat(!self.0))
    }

    pub(super) fn index(self, tagged: f32) -> usize {
        (tagged.to_bits() & self.0.cast_unsigned()) as usize
    }
}
