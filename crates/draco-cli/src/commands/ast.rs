//! `draco ast`

use anyhow::Result;
use clap::{ArgMatches, Command};

use crate::arguments::Builder;
use crate::exit::Exit;
use crate::terminal::Terminal;

pub(super) fn define(builder: Builder) -> Command {
    builder.command("ast", ["", ""], ["ast", "ast"], &[])
}

pub(super) fn execute(_: &ArgMatches, _: Terminal) -> Result<Exit> {
    Ok(Exit::Usage)
}
