//! A plain HTTP client for a room on loopback, which sends just what it is given. The benchmark uses it too.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, SocketAddr, TcpStream};
use std::time::Duration;

use serde_json::Value;
use socket2::{Domain, Socket, Type};

pub struct Connection(pub BufReader<TcpStream>);

pub struct Response {
    pub status: u16,
    /// In small letters.
    pub head: String,
    pub body: Vec<u8>,
}

impl Connection {
    /// Each `device` has a loopback address of its own. Only Linux has them all without setting up.
    pub fn new(port: u16, device: u16) -> io::Result<Self> {
        let socket = Socket::new(Domain::IPV4, Type::STREAM, None)?;
        let own = Ipv4Addr::from_bits(Ipv4Addr::LOCALHOST.to_bits() + u32::from(device));
        socket.bind(&SocketAddr::from((own, 0)).into())?;
        socket.connect(&SocketAddr::from((Ipv4Addr::LOCALHOST, port)).into())?;
        socket.set_read_timeout(Some(Duration::from_secs(60)))?;
        Ok(Self(BufReader::new(socket.into())))
    }

    pub fn send(&mut self, request: &str) -> io::Result<()> {
        self.0.get_mut().write_all(request.as_bytes())
    }

    pub fn receive(&mut self) -> io::Result<Response> {
        let mut head = String::new();
        while !head.ends_with("\r\n\r\n") {
            if self.0.read_line(&mut head)? == 0 {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
        }
        let head = head.to_lowercase();
        let length = head.lines().find_map(|line| line.strip_prefix("content-length: "));
        let mut body = vec![0; length.map_or(0, |length| length.parse().unwrap())];
        self.0.read_exact(&mut body)?;
        Ok(Response { status: head[9..12].parse().unwrap(), head, body })
    }

    pub fn get(&mut self, path: &str) -> Response {
        self.send(&format!("GET {path} HTTP/1.1\r\nhost: room\r\naccept-encoding: gzip\r\n\r\n")).unwrap();
        self.receive().unwrap()
    }

    pub fn post(&mut self, call: &str, key: &str, body: &Value) -> io::Result<(u16, Value)> {
        let body = body.to_string();
        // A host that refuses a request may answer before it has read all of it.
        let sent = self.send(&(head(call, key, body.len()) + "\r\n" + &body));
        let response = self.receive().map_err(|error| sent.err().unwrap_or(error))?;
        Ok((response.status, serde_json::from_slice(&response.body)?))
    }
}

/// Without the blank line that ends it.
pub fn head(call: &str, key: &str, length: usize) -> String {
    format!("POST /api/{call} HTTP/1.1\r\nhost: room\r\nauthorization: Bearer {key}\r\ncontent-length: {length}\r\n")
}
