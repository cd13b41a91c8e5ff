//! Parts that several pages use.

mod dialog;
mod footer;
mod header;
mod menu;
mod notices;
mod paper;
mod retry;
mod stage;

pub use dialog::Dialog;
pub use footer::Footer;
pub use header::Header;
pub use menu::Menu;
pub use notices::{NoticeBoard, Notices};
pub use paper::{Paper, print_soon};
pub use retry::retry;
pub use stage::Stage;
