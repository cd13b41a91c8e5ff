//! Opens the data file, for this server alone.

use std::fs::OpenOptions;
use std::io;
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, anyhow, bail};
use rusqlite::{Connection, ErrorCode, OptionalExtension, TransactionBehavior};

use crate::secrets;

/// "Knap", then the version of the tables. SQLite keeps both in the file's header.
const FORMAT: (i32, i32) = (0x4B6E_6170, 1);

pub(crate) fn open(path: &Path, max_megabytes: u32) -> anyhow::Result<Connection> {
    let name = path.display();
    create_private(path)
        .with_context(|| format!("Cannot write {name}. Give --data a file that you may write"))?;
    // SQLite reads some relative names, such as `:memory:`, as no file at all.
    let mut db = Connection::open(std::path::absolute(path)?)?;
    match prepare(&mut db, max_megabytes) {
        Ok(true) => {
            #[cfg(unix)]
            make_private(path);
            Ok(db)
        }
        Ok(false) => {
            bail!("{name} is another program's file, or a newer version's. Give --data another file.")
        }
        Err(error) if error.sqlite_error_code() == Some(ErrorCode::DatabaseBusy) => {
            bail!("Another server is using {name}. Stop that one, or give --data another file.")
        }
        Err(error) => {
            Err(anyhow!("Cannot use {name}: {error}. Check its disk, or give --data another file."))
        }
    }
}

/// SQLite gives its log the same permissions.
fn create_private(path: &Path) -> io::Result<()> {
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.append(true).create(true).open(path)?;
    Ok(())
}

/// A restored copy may have wider permissions. A file system that has none, as on a USB stick, is still usable.
#[cfg(unix)]
fn make_private(path: &Path) {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::PermissionsExt;

    for ending in ["", "-wal"] {
        let mut name = path.as_os_str().to_owned();
        name.push(ending);
        let _ = fs::set_permissions(name, Permissions::from_mode(0o600));
    }
}

/// False, with nothing changed, if the file is not ours.
fn prepare(db: &mut Connection, max_megabytes: u32) -> rusqlite::Result<bool> {
    // Long enough for a server that has just been stopped to let go.
    db.busy_timeout(Duration::from_secs(1))?;
    // The lock is held until the process ends, which is what keeps a second server out.
    db.pragma_update(None, "locking_mode", "EXCLUSIVE")?;
    let number = |pragma| db.pragma_query_value(None, pragma, |row| row.get::<_, i32>(0));
    let is_new = !db.prepare("SELECT 1 FROM sqlite_schema")?.exists([])?;
    if !is_new && (number("application_id")?, number("user_version")?) != FORMAT {
        return Ok(false);
    }
    let max_pages = i64::from(max_megabytes) * (1 << 20) / i64::from(number("page_size")?);
    // On macOS only `fullfsync` reaches the disk itself.
    db.execute_batch(&format!(
        "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON;
         PRAGMA secure_delete = ON; PRAGMA max_page_count = {max_pages};"
    ))?;
    // Each room has statements of its own, about ten.
    db.set_prepared_statement_cache_capacity(256);

    let transaction = db.transaction_with_behavior(TransactionBehavior::Exclusive)?;
    if is_new {
        transaction.pragma_update(None, "application_id", FORMAT.0)?;
        transaction.pragma_update(None, "user_version", FORMAT.1)?;
        transaction.execute_batch("CREATE TABLE keys (name TEXT PRIMARY KEY, key TEXT NOT NULL) STRICT")?;
        transaction.execute_batch(super::rooms::LIST)?;
    }
    transaction.commit()?;
    Ok(true)
}

/// A key of the server's own, made when it is first asked for.
pub(crate) fn kept_key(db: &Connection, name: &str) -> anyhow::Result<String> {
    let kept = db.query_row("SELECT key FROM keys WHERE name = ?", [name], |row| row.get(0)).optional()?;
    if let Some(key) = kept {
        return Ok(key);
    }
    let key = secrets::new_key().map_err(|error| anyhow!("The system gives no random numbers: {error}"))?;
    db.execute("INSERT INTO keys VALUES (?, ?)", [name, &key])
        .context("Cannot write the data file. Free some space on its disk")?;
    Ok(key)
}

/// Moves the write-ahead log into the file and empties it, as it still holds what has since been erased.
pub(crate) fn empty_log(db: &Connection) -> rusqlite::Result<()> {
    db.query_row("PRAGMA wal_checkpoint(TRUNCATE)", [], |_| Ok(()))
}
