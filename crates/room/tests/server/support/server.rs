//! Starts the program in a folder of its own, and ends it.

use std::fs;
use std::io::{BufRead, BufReader, Read};
use std::path::PathBuf;
use std::process::{Child, ChildStdout, Command, Stdio};

use tempfile::TempDir;

use super::{Request, Room};

const PROGRAM: &str = env!("CARGO_BIN_EXE_knapsack-room");

/// A folder with a small site, and later the data file.
pub(crate) struct Place(TempDir);

impl Place {
    pub(crate) fn new() -> Self {
        let place = Self(TempDir::new().unwrap());
        place.write("site/index.html", "<html><head><title>Vote</title></head><body></body></html>");
        place
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    /// `script` is for `sh`, where `$0` is the program.
    pub(crate) fn shell(&self, script: &str) -> Command {
        let mut command = Command::new("sh");
        command.args(["-c", script, PROGRAM]).current_dir(self.0.path()).env_remove("KNAPSACK_ROOM_KEY");
        command
    }

    pub(crate) fn start(&self, flags: &str) -> Server {
        self.start_after(":", flags)
    }

    /// `setting` is a shell command, such as `ulimit`.
    pub(crate) fn start_after(&self, setting: &str, flags: &str) -> Server {
        let script = format!("{setting}; exec \"$0\" --listen 127.0.0.1:0 --site site --data data {flags}");
        Server::start(self.shell(&script)).unwrap()
    }

    /// Changes the data file of a stopped server, to stand for what would take too long to do.
    pub(crate) fn edit(&self, sql: &str) {
        rusqlite::Connection::open(self.path("data")).unwrap().execute_batch(sql).unwrap();
    }

    /// Whether this text is anywhere in the data file or its log.
    pub(crate) fn holds(&self, text: &str) -> bool {
        let bytes = |name| fs::read(self.path(name)).unwrap_or_default();
        ["data", "data-wal"].iter().any(|name| String::from_utf8_lossy(&bytes(name)).contains(text))
    }
}

/// Dropping it is `kill -9`.
pub(crate) struct Server {
    process: Child,
    stdout: BufReader<ChildStdout>,
    pub(crate) greeting: String,
    pub(crate) port: u16,
    pub(crate) host_key: String,
}

impl Server {
    /// Fails with what it printed as it gave up.
    pub(crate) fn start(mut command: Command) -> Result<Self, String> {
        let mut process = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let stdout = BufReader::new(process.stdout.take().unwrap());
        let mut server = Self { process, stdout, greeting: String::new(), port: 0, host_key: String::new() };
        while !server.greeting.contains("Ctrl+C") {
            if server.stdout.read_line(&mut server.greeting).unwrap() == 0 {
                assert!(!server.process.wait().unwrap().success());
                return Err(server.output());
            }
        }
        let between = |start, end| server.greeting.split_once(start).unwrap().1.split_once(end).unwrap().0;
        server.port = between("Listening on 127.0.0.1:", ',').parse().unwrap();
        server.host_key = between("?host=", '\n').to_owned();
        Ok(server)
    }

    pub(crate) fn request(&self, method: &str, path: &str) -> Request {
        Request::new(self.port, method, path)
    }

    pub(crate) fn room(&self) -> Room {
        let made = self.request("POST", "/api/rooms").key(&self.host_key).send().is("201").json();
        let text = |name: &str| made[name].as_str().unwrap().to_owned();
        Room { port: self.port, code: text("room"), key: text("key") }
    }

    /// Asks it to stop, and gives all that it printed.
    pub(crate) fn stop(mut self) -> String {
        let kill = format!("kill {}", self.process.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        let output = self.output();
        assert!(self.process.wait().unwrap().success(), "{output}");
        output
    }

    fn output(&mut self) -> String {
        let mut output = self.greeting.clone();
        self.stdout.read_to_string(&mut output).unwrap();
        self.process.stderr.take().unwrap().read_to_string(&mut output).unwrap();
        output
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
