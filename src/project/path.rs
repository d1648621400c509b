//! Where a value stands in a project: `assets[K11].modes[#2].ratings[ship].s`.

use crate::text::quoted;
use compact_str::CompactString;
use std::fmt;
use std::str::FromStr;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Step {
    /// `.key`
    Key(CompactString),
    /// `[name]`: an entry of a list by its tag or name, or of a map by its key.
    Name(CompactString),
    /// `[#n]`, held from zero and shown from one.
    Position(usize),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Path(pub Vec<Step>);

impl Path {
    /// A path of keys alone: `Path::of("method.policy")`.
    pub fn of(keys: &str) -> Self {
        Self::default().key(keys)
    }

    pub fn asset(tag: &str) -> Self {
        Self::of("assets").name(tag)
    }

    /// Adds a key, or several joined by dots.
    pub fn key(mut self, keys: &str) -> Self {
        self.0.extend(keys.split('.').map(|key| Step::Key(key.into())));
        self
    }

    pub fn name(self, name: &str) -> Self {
        self.then(Step::Name(name.into()))
    }

    pub fn position(self, index: usize) -> Self {
        self.then(Step::Position(index))
    }

    pub fn then(mut self, step: Step) -> Self {
        self.0.push(step);
        self
    }

    /// The first `steps` steps.
    pub fn start(&self, steps: usize) -> Self {
        Self(self.0.iter().take(steps).cloned().collect())
    }

    pub fn parent(&self) -> Self {
        self.start(self.0.len().saturating_sub(1))
    }

    /// The key at `depth`, if that step is one.
    pub fn key_at(&self, depth: usize) -> Option<&str> {
        match self.0.get(depth)? {
            Step::Key(key) => Some(key),
            _ => None,
        }
    }

    /// The tag of the asset that this path leads into.
    pub fn tag(&self) -> Option<&str> {
        match (self.key_at(0)?, self.0.get(1)?) {
            ("assets", Step::Name(tag)) => Some(tag),
            _ => None,
        }
    }

    /// Splits `PATH=VALUE` at the first `=` outside brackets.
    pub fn parse_assignment(text: &str) -> Result<(Self, &str), String> {
        let (path, rest) = Self::parse_start(text)?;
        match rest.trim_start().strip_prefix('=') {
            Some(value) => Ok((path, value.trim())),
            None => Err(format!("{} is not PATH=VALUE; write it like assets[K11].interval=120 d", quoted(text))),
        }
    }

    fn parse_start(text: &str) -> Result<(Self, &str), String> {
        let fault = |cause: &str| format!("the path {} {cause}; write it like assets[K11].life.shape", quoted(text));
        let (mut steps, mut rest) = (Vec::new(), text.trim_start());
        loop {
            let end = rest.find(['.', '[', ']', '=']).unwrap_or(rest.len());
            let key = rest[..end].trim();
            if key.is_empty() {
                return Err(fault("has an empty step"));
            }
            steps.push(Step::Key(key.into()));
            rest = &rest[end..];
            while let Some(inside) = rest.strip_prefix('[') {
                let (step, after) = bracketed(inside).map_err(fault)?;
                steps.push(step);
                rest = after;
            }
            match rest.strip_prefix('.') {
                Some(after) => rest = after,
                None => return Ok((Self(steps), rest)),
            }
        }
    }
}

/// Reads what follows a `[`, through its `]`.
fn bracketed(text: &str) -> Result<(Step, &str), &'static str> {
    if let Some(body) = text.trim_start().strip_prefix('"') {
        let (mut name, mut characters) = (CompactString::default(), body.chars());
        loop {
            match characters.next().ok_or("has no closing quote")? {
                '"' => break,
                '\\' if characters.as_str().starts_with(['"', '\\']) => name.extend(characters.next()),
                other => name.push(other),
            }
        }
        let rest = characters.as_str().trim_start().strip_prefix(']').ok_or("has no `]` after its quote")?;
        return Ok((Step::Name(name), rest));
    }
    let (name, rest) = text.split_once(']').ok_or("has no closing `]`")?;
    let step = match name.trim().strip_prefix('#').map(str::parse::<usize>) {
        Some(Ok(number @ 1..)) => Step::Position(number - 1),
        Some(_) => return Err("needs a position from #1 up (a name that starts with # goes in double quotes)"),
        None if name.trim().is_empty() => return Err("has empty brackets"),
        None => Step::Name(name.trim().into()),
    };
    Ok((step, rest))
}

impl FromStr for Path {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match Self::parse_start(text)? {
            (path, rest) if rest.trim().is_empty() => Ok(path),
            (_, rest) => Err(format!("the path {} should end before {}", quoted(text), quoted(rest))),
        }
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for (depth, step) in self.0.iter().enumerate() {
            match step {
                Step::Key(key) if depth == 0 => write!(f, "{key}")?,
                Step::Key(key) => write!(f, ".{key}")?,
                Step::Position(index) => write!(f, "[#{}]", index + 1)?,
                Step::Name(name)
                    if name.is_empty() || name.contains(']') || name.starts_with(['#', '"']) || name.trim() != name =>
                {
                    write!(f, "[\"{}\"]", name.replace('\\', "\\\\").replace('"', "\\\""))?;
                }
                Step::Name(name) => write!(f, "[{name}]")?,
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_positions_and_quotes_read_and_print_alike() {
        let cases = [
            ("assets[601.010].modes[#2].rating.s", Path::asset("601.010").key("modes").position(1).key("rating.s")),
            (r##"assets["#1 [aft]"].name"##, Path::asset("#1 [aft]").key("name")),
            (r#"assets["\"a\\"]"#, Path::asset("\"a\\")),
            (r#"assets[2" valve]"#, Path::asset("2\" valve")),
        ];
        for (text, path) in cases {
            assert_eq!(text.parse(), Ok(path.clone()));
            assert_eq!(path.to_string(), text);
        }
    }

    #[test]
    fn an_assignment_splits_outside_brackets() {
        assert_eq!(Path::parse_assignment("assets[a=b].name = x=y"), Ok((Path::asset("a=b").key("name"), "x=y")));
    }

    #[test]
    fn broken_paths_are_refused() {
        for text in ["", "a..b", "a[", "a[]", "a[#0]", "a[#x]", "a[\"b]", "a[b]c", "a]"] {
            assert!(text.parse::<Path>().is_err(), "{text}");
        }
    }
}
