mod patching;
mod properties;
mod random;
mod reading;
mod writing;

use crate::project::Node;

fn tree(text: &str) -> Node {
    super::parse(text).unwrap_or_else(|problems| panic!("{problems}\n{text}"))
}
