//! Every answer and run that the IDE's page asks for. It knows no disk, socket, thread or clock, so
//! the local server and the browser's workers are both thin doors onto it.
//!
//! Its questions and messages belong to the page and change with it, so nothing here is a promise
//! to embedders.

#![doc(hidden)]

mod advice;
mod answers;
mod problems;
mod project;
mod session;
mod wire;

pub use self::answers::{Reply, answer, languages};
pub use self::problems::{Cause, Refusal};
pub use self::project::{Project, text_of};
pub use self::session::{Activity, Display, Order, Painting, Screen, Session, Start};
pub use self::wire::locale;
