//! What the targets that read a scenario share.

use knapsack_engine::{Money, Rule, worths};
use knapsack_formats::{Opened, Options, ReadError, json};

/// A budget, without which most tables are refused.
pub fn options() -> Options {
    let mut options = Options::default();
    options.budget = Some(Money::whole(100));
    options
}

/// Either a refusal that can be shown, or a scenario that the engine accepts and that can be saved.
pub fn check(read: Result<Opened, ReadError>) {
    match read {
        Ok(Opened { scenario, notices, .. }) => {
            assert!(notices.iter().all(|notice| !notice.to_string().is_empty()));
            worths(&scenario, Rule::Mean).unwrap();
            assert_eq!(json::read(&json::write(&scenario)).unwrap().scenario, scenario);
        }
        Err(refusal) => assert!(!refusal.to_string().is_empty()),
    }
}
