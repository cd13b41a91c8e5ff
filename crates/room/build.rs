//! Puts the site inside the program, if `KNAPSACK_ROOM_SITE` names its folder.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

#[path = "src/site/folder.rs"]
mod folder;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed=KNAPSACK_ROOM_SITE");
    let mut entries = String::new();
    if let Some(site) = env::var_os("KNAPSACK_ROOM_SITE") {
        let site = Path::new(&site).canonicalize()?;
        println!("cargo::rerun-if-changed={}", site.display());
        for (name, path) in folder::list(&site)? {
            writeln!(entries, "({name:?}, include_bytes!({path:?})),")?;
        }
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("site.rs"), format!("&[{entries}]"))?)
}
