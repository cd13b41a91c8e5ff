//! Opening, keeping, saving and sharing scenarios.

mod actions;
mod banners;
mod device;
mod election;
mod examples;
mod journal;
mod list;
mod migration;
mod opener;
mod preview;
mod record;
mod risk;
mod saving;
mod scenarios;
mod share;
mod slot;
mod stored;

pub use actions::Actions;
pub use banners::Banners;
pub use opener::{Opener, open_scenario};
pub use risk::{BallotsAtRisk, NotStored, SaveStatus, UnsavedWork};
pub use scenarios::Library;

use crate::document::Store;

/// Opens the latest work, or the link in the address, and from then on keeps every edit on the device.
pub fn connect(store: Store) {
    Opener::provide(Library::provide(store));
}
