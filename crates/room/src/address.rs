//! Where the room listens, and the addresses by which it is reached.

use std::io::{self, ErrorKind};
use std::net::{IpAddr, Ipv4Addr, SocketAddr, TcpListener};
use std::ops::RangeInclusive;

use axum::http::Uri;
use ndp::Problem;
use socket2::{Domain, Socket, Type};

use crate::limits;

const USUAL_PORTS: RangeInclusive<u16> = 4747..=4767;
/// How the names start of the interfaces that lead to containers, virtual machines and VPNs, and not to a classroom.
const VIRTUAL: [&str; 12] =
    ["docker", "br-", "veth", "virbr", "vmnet", "vboxnet", "vethernet", "tun", "utun", "tap", "wg", "tailscale"];

/// A room that is opened again takes the `earlier` address, unless it is told another.
pub fn listen(asked: Option<SocketAddr>, earlier: Option<SocketAddr>) -> Result<TcpListener, Problem> {
    let wanted = match (asked, earlier) {
        (Some(asked), Some(earlier)) if asked.port() == 0 => Some(SocketAddr::new(asked.ip(), earlier.port())),
        _ => asked.or(earlier),
    };
    let usual = USUAL_PORTS.map(|port| SocketAddr::new(Ipv4Addr::UNSPECIFIED.into(), port));
    let addresses: Vec<SocketAddr> = wanted.map_or_else(|| usual.collect(), |wanted| vec![wanted]);
    let listening = addresses[1..].iter().fold(bind(addresses[0]), |tried, &next| tried.or_else(|_| bind(next)));
    listening.map_err(|error| not_listening(addresses[0], &error))
}

/// As [`TcpListener::bind`], whose queue of 128 overflows when a class connects at once. Each that is dropped waits a second.
fn bind(address: SocketAddr) -> io::Result<TcpListener> {
    let socket = Socket::new(Domain::for_address(address), Type::STREAM, None)?;
    // So that a host can be restarted at once. On Windows it would instead let two programs share the port.
    socket.set_reuse_address(cfg!(unix))?;
    socket.bind(&address.into())?;
    socket.listen(limits::CONNECTIONS as i32)?;
    Ok(socket.into())
}

fn not_listening(address: SocketAddr, error: &io::Error) -> Problem {
    let cause = match error.kind() {
        ErrorKind::AddrInUse => "another program is using that port".to_owned(),
        ErrorKind::AddrNotAvailable => "this computer does not have that address".to_owned(),
        ErrorKind::PermissionDenied => "you do not have permission for that port".to_owned(),
        _ => error.to_string(),
    };
    Problem::new(format!("The room cannot listen at {address}: {cause}."))
}

/// Those by which a listener is reached, the likeliest first. There is at least one.
pub fn reachable(listening: SocketAddr, earlier: Option<IpAddr>) -> Vec<SocketAddr> {
    if !listening.ip().is_unspecified() {
        return vec![listening];
    }
    let mut interfaces = if_addrs::get_if_addrs().unwrap_or_default();
    interfaces.retain(|interface| interface.ip().is_ipv4() && !interface.is_loopback());
    interfaces.sort_by_key(|interface| {
        let is_virtual = VIRTUAL.iter().any(|start| interface.name.to_lowercase().starts_with(start));
        (!interface.is_oper_up(), is_virtual, Some(interface.ip()) != earlier, interface.is_link_local())
    });
    let alone = interfaces.is_empty().then_some(Ipv4Addr::LOCALHOST.into());
    let addresses = interfaces.iter().map(|interface| interface.ip()).chain(alone);
    addresses.map(|address| SocketAddr::new(address, listening.port())).collect()
}

/// A proxy's address for the room, with a slash at its end.
pub fn of_proxy(typed: &str) -> Result<String, Problem> {
    let typed = typed.trim().trim_end_matches('/');
    let is_web = |uri: Uri| matches!(uri.scheme_str(), Some("http" | "https"));
    if typed.contains(['?', '#']) || !typed.parse().is_ok_and(is_web) {
        let problem = Problem::new(format!("“{typed}” is not the address of a folder on a web server."));
        return Err(problem.with_hint("Write it as https://logic.example.edu/room/."));
    }
    Ok(format!("{typed}/"))
}
