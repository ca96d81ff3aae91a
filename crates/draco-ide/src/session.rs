//! One run or one debugging session, which lasts as long as its WebSocket.
//!
//! The program has a thread of its own, and so has its painting.

mod painter;
mod screen;

use std::rc::Rc;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, TryRecvError};

use axum::Router;
use axum::extract::State;
use axum::extract::ws::{Message, WebSocket, WebSocketUpgrade};
use axum::routing::get;
use draco_driver::{Options, Stop};
use draco_workbench::{Activity, Display, Order, Project, Session, Start};
use serde::de::DeserializeOwned;

use self::screen::SharedScreen;
use crate::project::DiskProject;

/// The longest message from the page, and so the longest line of input.
const MAX_MESSAGE_BYTES: usize = 4 << 20;

pub(crate) fn routes() -> Router<Arc<DiskProject>> {
    let open = async |State(project), upgrade: WebSocketUpgrade| {
        upgrade.max_message_size(MAX_MESSAGE_BYTES).on_upgrade(|socket| attend(socket, project))
    };
    Router::new().route("/session", get(open))
}

/// Ends the program however the session ends.
struct StopOnDrop(Stop);

impl Drop for StopOnDrop {
    fn drop(&mut self) {
        self.0.interrupt();
    }
}

async fn attend(mut socket: WebSocket, project: Arc<DiskProject>) {
    let Some(start) = receive::<Start>(&mut socket).await else { return };
    let (screen, stop) = (SharedScreen::default(), StopOnDrop(Stop::new()));
    let (orders, inbox) = mpsc::channel();
    let (locale, display) = (start.locale(), screen.clone());
    let limits = Options::default().with_stop(stop.0.clone());

    let program = async {
        let worker = tokio::task::spawn_blocking(move || {
            drive(
                Session::start(Project::clone(&project), start, limits, Rc::new(display)),
                &inbox,
            );
        });
        if worker.await.is_err() {
            screen.change(&mut |screen| screen.crash(locale));
        }
        screen.finish_drawing();
    };
    let everything = async {
        tokio::join!(program, painter::paint(&screen, &stop.0));
        screen.close();
        std::future::pending().await
    };
    tokio::select! {
        () = everything => {}
        _ = converse(&mut socket, &screen, &orders, &stop.0) => {}
    }
}

/// Ends when the session does, or the page goes away.
fn drive(mut session: Session, inbox: &Receiver<Order>) {
    loop {
        let order = match session.advance() {
            Activity::Busy => inbox.try_recv(),
            Activity::Waiting => inbox.recv().map_err(TryRecvError::from),
            Activity::Over => return,
        };
        match order {
            Ok(order) => session.obey(order),
            Err(TryRecvError::Empty) => {}
            Err(TryRecvError::Disconnected) => return,
        }
    }
}

/// Ends when the page goes away, or has been told everything.
async fn converse(
    socket: &mut WebSocket,
    screen: &SharedScreen,
    orders: &mpsc::Sender<Order>,
    stop: &Stop,
) -> Option<()> {
    let mut page_is_ready = true;
    loop {
        tokio::select! {
            order = receive(socket) => match order? {
                Order::Shown => page_is_ready = true,
                order => {
                    if matches!(order, Order::Stop) {
                        stop.interrupt();
                    }
                    // Once the program has ended, nobody is left to obey.
                    let _ = orders.send(order);
                }
            },
            changes = screen.changes(), if page_is_ready => {
                let Some((update, png)) = changes else {
                    return socket.send(Message::Close(None)).await.ok();
                };
                if let Some(png) = png {
                    socket.send(Message::binary(png)).await.ok()?;
                }
                socket.send(Message::text(update)).await.ok()?;
                page_is_ready = false;
            }
        }
    }
}

async fn receive<T: DeserializeOwned>(socket: &mut WebSocket) -> Option<T> {
    loop {
        if let Message::Text(text) = socket.recv().await?.ok()? {
            return serde_json::from_str(&text).ok();
        }
    }
}
