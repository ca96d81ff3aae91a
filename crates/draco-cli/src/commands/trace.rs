//! `draco trace`

use anyhow::Result;
use clap::{ArgMatches, Command};

use crate::arguments::Builder;
use crate::exit::Exit;
use crate::terminal::Terminal;

pub(super) fn define(builder: Builder) -> Command {
    builder.command("trace", ["", ""], ["trace", "trace"], &[])
}

pub(super) fn execute(_: &ArgMatches, _: Terminal) -> Result<Exit> {
    Ok(Exit::Usage)
}
