//! `andal licences`
#![allow(unexpected_cfgs, reason = "`packaging/build` sets `andal_notices`")]

use super::output;
use crate::project::Problems;

const OWN: &str = include_str!("../../LICENSE");

/// `packaging/build` gathers them, and names their file.
#[cfg(andal_notices)]
const NOTICES: &str = include_str!(env!("ANDAL_NOTICES"));
#[cfg(not(andal_notices))]
const NOTICES: &str = "This copy was built straight from the source, where `packaging/notices` prints the licences of its \
    libraries.\nTo pass a copy on, build it with `packaging/build`, which puts them in.\n";

pub fn run() -> Result<(), Problems> {
    output::print(format!("andal\n\n{OWN}\n{NOTICES}"))
}
