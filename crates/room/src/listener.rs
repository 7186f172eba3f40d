//! Taking connections. `axum::serve` puts no limit on their number or their time, so hyper is driven from here.

use std::net::SocketAddr;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use hyper::server::conn::http1;
use hyper::service::{Service, service_fn};
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use tokio::net::{TcpListener, TcpStream};
use tokio::select;
use tokio::sync::{Semaphore, watch};
use tokio::time::{sleep, timeout};

use crate::limits;
use crate::routes::{Server, router};

/// After closing: for tablets that are between two tries to come for the news, and then for the last replies to arrive.
const LAST_CALLS: Duration = Duration::from_secs(2);
const LAST_REPLIES: Duration = Duration::from_secs(5);

/// Returns once the room is over.
pub async fn serve(listener: TcpListener, server: Arc<Server>) {
    let (router, places) = (router(Arc::clone(&server)), Arc::new(Semaphore::new(limits::CONNECTIONS)));
    let (ending, mut is_over) = (watch::Sender::new(()), server.room.is_over.subscribe());
    let accept = async {
        loop {
            let Ok((stream, peer)) = listener.accept().await else {
                // The process may have no file left to open, until a connection ends.
                sleep(Duration::from_millis(50)).await;
                continue;
            };
            let Ok(place) = Arc::clone(&places).try_acquire_owned() else { continue };
            let (visitor, is_proxy) = (server.visitors.at(peer.ip()), server.is_behind_proxy);
            let (router, ending) = (router.clone(), ending.subscribe());
            tokio::spawn(async move {
                let (_place, own_place) = (place, visitor.connections.try_acquire());
                if is_proxy || own_place.is_ok() {
                    connection(stream, peer, router, ending).await;
                }
            });
        }
    };
    let over = async {
        _ = is_over.wait_for(|is_over| *is_over).await;
        if server.room.record().is_closed {
            sleep(LAST_CALLS).await;
        }
    };
    select! { () = accept => {}, () = over => {} }
    drop(listener);
    ending.send_replace(());
    if server.room.record().is_closed {
        _ = timeout(LAST_REPLIES, ending.closed()).await;
    }
}

async fn connection(stream: TcpStream, peer: SocketAddr, router: Router, mut ending: watch::Receiver<()>) {
    _ = stream.set_nodelay(true);
    let router = TowerToHyperService::new(router);
    let service = service_fn(move |mut request: hyper::Request<_>| {
        request.extensions_mut().insert(peer);
        router.call(request)
    });
    let mut builder = http1::Builder::new();
    builder.timer(TokioTimer::new()).header_read_timeout(limits::PATIENCE).max_buf_size(limits::SMALL_REQUEST_BYTES);
    let mut connection = pin!(builder.serve_connection(TokioIo::new(stream), service));
    select! {
        _ = &mut connection => return,
        _ = ending.changed() => {}
        () = sleep(limits::CONNECTION_LIFE) => {}
    }
    connection.as_mut().graceful_shutdown();
    _ = timeout(limits::CONNECTION_LIFE, connection).await;
}
