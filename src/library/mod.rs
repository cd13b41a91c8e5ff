//! Opening, keeping, saving and sharing scenarios.

mod actions;
mod banners;
mod election;
mod examples;
mod keeper;
mod list;
mod opener;
mod preview;
mod record;
mod risk;
mod saving;
mod share;
mod shelf;

pub use actions::Actions;
pub use banners::Banners;
pub use keeper::Library;
pub use opener::Opener;
pub use risk::{BallotsAtRisk, NotStored, SaveStatus, UnsavedWork};

use crate::document::Store;

/// Opens the latest work, or the link in the address, and from then on keeps every edit on the device.
pub fn connect(store: Store) {
    Opener::provide(Library::provide(store));
}
