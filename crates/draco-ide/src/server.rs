//! The server's life, from its port to its exit.

use std::io::{self, ErrorKind};
use std::net::{Ipv4Addr, TcpListener};
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use axum::routing::post;
use axum::serve::ListenerExt;
use axum::{Json, Router, middleware};
use draco_diagnostics::Locale;
use tokio::sync::watch;

use crate::guard::{self, Guard};
use crate::problems::{self, StartError};
use crate::project::DiskProject;
use crate::{api, page, session};

/// A browser keeps its preferences by port, so the same one is used whenever it is free.
const DEFAULT_PORT: u16 = 4720;

/// How long answers and saves that are under way may delay the exit.
const FAREWELL: Duration = Duration::from_secs(2);

/// The IDE for one folder, listening but not yet answering.
#[derive(Debug)]
pub struct Server {
    listener: TcpListener,
    guard: Guard,
    project: DiskProject,
    locale: Locale,
}

impl Server {
    /// Listens on a port of 127.0.0.1. `Some(0)` picks a free one; `None` does so only if the
    /// usual port is busy. The page starts in `locale`, until its user picks another.
    pub fn bind(folder: &Path, port: Option<u16>, locale: Locale) -> Result<Self, StartError> {
        if !page::is_bundled() {
            return Err(problems::no_page());
        }
        Self::bind_without_page(folder, port, locale)
    }

    /// [`bind`](Self::bind), even in a build that has no page, so that its tests need no Node.js.
    #[doc(hidden)]
    pub fn bind_without_page(
        folder: &Path,
        port: Option<u16>,
        locale: Locale,
    ) -> Result<Self, StartError> {
        let project =
            DiskProject::open(folder).map_err(|error| problems::bad_folder(folder, &error))?;
        let listen = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
        let listener = match port {
            None => listen(DEFAULT_PORT).or_else(|_| listen(0)).map_err(problems::cannot_serve),
            Some(port) => listen(port).map_err(|error| match error.kind() {
                ErrorKind::AddrInUse => problems::busy_port(port),
                _ => problems::bad_port(port, &error),
            }),
        }?;
        let guard = listener.local_addr().and_then(|address| Guard::new(address.port()));
        Ok(Self { listener, guard: guard.map_err(problems::cannot_serve)?, project, locale })
    }

    /// The address of the page. Whoever knows it can read and write the folder.
    pub fn url(&self) -> String {
        self.guard.url()
    }

    /// Serves until the user chooses Exit in the page.
    pub fn run(self) -> Result<(), StartError> {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build();
        let runtime = runtime.map_err(problems::cannot_serve)?;
        let served = runtime.block_on(self.serve());
        runtime.shutdown_timeout(FAREWELL);
        served.map_err(problems::cannot_serve)
    }

    async fn serve(self) -> io::Result<()> {
        let (exit, mut is_leaving) = watch::channel(());
        let leave = async move || {
            exit.send_replace(());
            Json(())
        };
        let router = Router::new()
            .merge(page::routes(self.locale))
            .nest("/{token}/api", api::routes().merge(session::routes()))
            .route("/{token}/api/exit", post(leave))
            .with_state(Arc::new(self.project))
            .layer(middleware::from_fn_with_state(Arc::new(self.guard), guard::check));

        self.listener.set_nonblocking(true)?;
        // A debugger's steps are small messages, which must not wait to fill a packet.
        let listener = tokio::net::TcpListener::from_std(self.listener)?
            .tap_io(|stream| drop(stream.set_nodelay(true)));
        let mut signal = is_leaving.clone();
        let serving = axum::serve(listener, router).with_graceful_shutdown(async move {
            let _ = signal.changed().await;
        });
        let deadline = async {
            let _ = is_leaving.changed().await;
            tokio::time::sleep(FAREWELL).await;
        };
        tokio::select! {
            served = serving => served,
            () = deadline => Ok(()),
        }
    }
}

/// Shows `url` in the user's browser, if there is one. It does not wait for the browser.
pub fn open_browser(url: &str) {
    // Without a desktop, the address that the caller printed is all that can be offered.
    let _ = open::that_detached(url);
}
