//! A client that sends just what it is given, which a library's would tidy or refuse.

use std::io::{self, Read, Write};
use std::net::TcpStream;
use std::time::Duration;

use serde_json::Value;

pub(crate) struct Request {
    port: u16,
    head: String,
    body: Vec<u8>,
}

impl Request {
    pub(crate) fn new(port: u16, method: &str, path: &str) -> Self {
        let head = format!("{method} {path} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n");
        Self { port, head, body: Vec::new() }
    }

    pub(crate) fn header(mut self, name: &str, value: &str) -> Self {
        self.head += &format!("{name}: {value}\r\n");
        self
    }

    pub(crate) fn key(self, key: &str) -> Self {
        self.header("Authorization", &format!("Bearer {key}"))
    }

    pub(crate) fn body(self, body: impl AsRef<[u8]>) -> Self {
        let length = body.as_ref().len();
        self.header("Content-Length", &length.to_string()).raw_body(body)
    }

    /// With no header to say how long it is.
    pub(crate) fn raw_body(self, body: impl AsRef<[u8]>) -> Self {
        Self { body: body.as_ref().to_vec(), ..self }
    }

    /// Sends it, and leaves the answer to be read.
    pub(crate) fn begin(self) -> io::Result<TcpStream> {
        let mut stream = TcpStream::connect(("127.0.0.1", self.port))?;
        stream.write_all(&[self.head.as_bytes(), b"\r\n", &self.body].concat())?;
        Ok(stream)
    }

    pub(crate) fn send(self) -> Answer {
        self.begin().and_then(Answer::read).unwrap()
    }
}

pub(crate) struct Answer {
    pub(crate) status: u16,
    headers: Vec<(String, String)>,
    pub(crate) body: Vec<u8>,
}

impl Answer {
    pub(crate) fn read(mut stream: TcpStream) -> io::Result<Self> {
        // Only so that a test which would hang fails.
        stream.set_read_timeout(Some(Duration::from_secs(90)))?;
        let mut bytes = Vec::new();
        stream.read_to_end(&mut bytes)?;
        let mut headers = [httparse::EMPTY_HEADER; 32];
        let mut head = httparse::Response::new(&mut headers);
        let Ok(httparse::Status::Complete(length)) = head.parse(&bytes) else {
            return Err(io::ErrorKind::UnexpectedEof.into());
        };
        let own =
            |header: &httparse::Header| (header.name.into(), String::from_utf8_lossy(header.value).into());
        let headers = head.headers.iter().map(own).collect();
        Ok(Self { status: head.code.unwrap(), headers, body: bytes[length..].to_vec() })
    }

    pub(crate) fn header(&self, name: &str) -> Option<&str> {
        self.headers.iter().find(|(found, _)| found == name).map(|(_, value)| value.as_str())
    }

    pub(crate) fn text(&self) -> &str {
        str::from_utf8(&self.body).unwrap()
    }

    pub(crate) fn json(&self) -> Value {
        serde_json::from_slice(&self.body).unwrap()
    }

    /// Such as `204` or `409 closed`.
    pub(crate) fn outcome(&self) -> String {
        if self.status < 400 {
            return self.status.to_string();
        }
        let error = self.json();
        assert!(error["message"].as_str().unwrap().ends_with('.'), "{error}");
        format!("{} {}", self.status, error["error"].as_str().unwrap())
    }

    #[track_caller]
    pub(crate) fn is(self, outcome: &str) -> Self {
        assert_eq!(self.outcome(), outcome, "{}", String::from_utf8_lossy(&self.body));
        self
    }
}
