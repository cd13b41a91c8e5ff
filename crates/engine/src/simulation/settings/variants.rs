//! The points of a chart: each combination of the listed settings, at each value of the horizontal axis.

use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

use super::{AXES, Axis, Settings};
use crate::Method;

/// How a group makes one score of its members'.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Inner {
    Mean,
    Median,
    /// It does not: the rule runs over all the members.
    None,
}

impl Inner {
    pub(crate) const ALL: [Self; 3] = [Self::Mean, Self::Median, Self::None];

    pub(crate) const fn id(self) -> &'static str {
        match self {
            Self::Mean => "mean",
            Self::Median => "median",
            Self::None => "none",
        }
    }
}

/// One value for each setting that can hold a list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Point {
    values: [f64; AXES],
    pub(crate) inner: Inner,
}

impl Index<Axis> for Point {
    type Output = f64;

    fn index(&self, axis: Axis) -> &f64 {
        &self.values[axis as usize]
    }
}

impl IndexMut<Axis> for Point {
    fn index_mut(&mut self, axis: Axis) -> &mut f64 {
        &mut self.values[axis as usize]
    }
}

impl Settings {
    /// The budget at a point as a share of all costs, with what the groups add.
    pub(crate) fn budget_share(&self, point: Point) -> f64 {
        let per_group = if self.exact { 0.0 } else { self.budget_per_group };
        (point[Axis::Budget] + per_group * point[Axis::Groups]).min(1.0)
    }

    /// The axes that tell the variants apart.
    pub(crate) fn varied(&self) -> impl DoubleEndedIterator<Item = Axis> {
        let varies = |axis| self.values(axis).len() > 1 && self.uses(Axis::id(axis));
        Axis::ALL.iter().copied().filter(move |&axis| axis != self.x && varies(axis))
    }

    /// The inner rules that have curves of their own. With one member they would all be the same.
    pub(crate) fn inner_rules(&self) -> &[Inner] {
        if self.is_in_play(Axis::Members) { &self.inner } else { &self.inner[..1] }
    }

    pub(crate) fn variant_count(&self) -> usize {
        let count = self.inner_rules().len();
        self.varied().fold(count, |count, axis| count.saturating_mul(self.values(axis).len()))
    }

    pub(crate) fn point(&self, mut variant: usize, x: f64) -> Point {
        let inner = self.inner_rules();
        let values = std::array::from_fn(|axis| self.lists[axis][0]);
        let mut point = Point { values, inner: inner[variant % inner.len()] };
        variant /= inner.len();
        for axis in self.varied().rev() {
            let values = self.values(axis);
            point[axis] = values[variant % values.len()];
            variant /= values.len();
        }
        point[self.x] = self.x.bounds().nearest(x);
        if self.exact {
            (point[Axis::Projects], point[Axis::Budget], point[Axis::Members]) = (2.0, 0.5, 1.0);
        }
        point
    }

    /// An axis's value in a variant, at `x` on the horizontal one.
    #[doc(hidden)]
    pub fn value_at(&self, variant: usize, x: f64, axis: Axis) -> f64 {
        self.point(variant, x)[axis]
    }

    /// The variant that differs from this one only in having the value at `place` in an axis's list.
    #[doc(hidden)]
    pub fn variant_with(&self, variant: usize, axis: Axis, place: usize) -> usize {
        let mut wanted = self.point(variant, 0.0);
        wanted[axis] = self.values(axis).get(place).copied().unwrap_or(wanted[axis]);
        (0..self.variant_count()).find(|&other| self.point(other, 0.0) == wanted).unwrap_or(variant)
    }

    /// Whether a method has a curve in a variant.
    pub(crate) fn draws(&self, method: Method, variant: usize) -> bool {
        let compared = |method: &Method| self.compared.as_ref().is_none_or(|some| some.contains(method));
        variant == 0 || self.map.is_some() || compared(&method) || !self.methods.iter().any(compared)
    }
}
