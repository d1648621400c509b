//! `andal schema`

use crate::project::Problems;
use crate::project::schema::json_schema;

pub fn run() -> Result<(), Problems> {
    super::output::print(format!("{:#}\n", json_schema()))
}
