//! `knapsack simulate`.

use std::io::Write;

#[derive(clap::Args)]
pub(crate) struct Args {}

pub(crate) fn run(_args: &Args, _out: &mut dyn Write) -> Result<(), crate::Failure> {
    Err("simulate is not built yet".into())
}
