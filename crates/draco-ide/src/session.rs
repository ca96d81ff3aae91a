//! One run or one debugging session, which lasts as long as its WebSocket.
//!
//! The program has a thread of its own and never waits for the page: it writes to a [`Screen`] of
//! bounded size. The page is sent the screen's changes, and no more until it has shown those.

mod debug;
mod desk_check;
mod messages;
mod painter;
mod queries;
mod run;
mod screen;
mod transcript;
mod work;

use std::sync::{Arc, mpsc};

use axum::Router;
use axum::extract::State;
use axum::extract::ws::{Message, WebSocket, WebSocketUpgrade};
use axum::routing::get;
use draco_driver::Stop;
use serde::de::DeserializeOwned;

use self::messages::{Event, Mode, Order, Start};
use self::screen::Screen;
use self::work::Work;
use crate::project::Project;
use crate::{problems, wire};

/// The longest message from the page, and so the longest line of input.
const MAX_MESSAGE_BYTES: usize = 4 << 20;

pub(crate) fn routes() -> Router<Arc<Project>> {
    let open = async |State(project), upgrade: WebSocketUpgrade| {
        upgrade.max_message_size(MAX_MESSAGE_BYTES).on_upgrade(|socket| attend(socket, project))
    };
    Router::new().route("/session", get(open))
}

/// Ends the program however the session ends.
struct Leash(Stop);

impl Drop for Leash {
    fn drop(&mut self) {
        self.0.interrupt();
    }
}

async fn attend(mut socket: WebSocket, project: Arc<Project>) {
    let Some(start) = receive::<Start>(&mut socket).await else { return };
    let (screen, leash) = (Arc::new(Screen::default()), Leash(Stop::new()));
    let (orders, inbox) = mpsc::channel();
    let locale = wire::locale(&start.locale);
    let (arguments, stop) = (start.arguments, leash.0.clone());
    let work = Work { project, locale, arguments, screen: Arc::clone(&screen), inbox, stop };

    let program = async {
        let worker = tokio::task::spawn_blocking(move || match start.mode {
            Mode::Run => run::run(&work, &start.path),
            Mode::Debug => debug::debug(&work, &start.path, start.breakpoints),
        });
        if worker.await.is_err() {
            let message = problems::crashed().message.get(locale).to_owned();
            screen.tell(Event::Crashed { message });
        }
        screen.finish_drawing();
    };
    let everything = async {
        tokio::join!(program, painter::paint(&screen, &leash.0));
        screen.close();
        std::future::pending().await
    };
    tokio::select! {
        () = everything => {}
        _ = converse(&mut socket, &screen, &orders, &leash.0) => {}
    }
}

/// Ends when the page goes away, or has been told everything.
async fn converse(
    socket: &mut WebSocket,
    screen: &Screen,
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
                socket.send(Message::text(serde_json::to_string(&update).ok()?)).await.ok()?;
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
