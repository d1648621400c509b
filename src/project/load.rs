//! From text or a tree of values to a valid project, or to all that is wrong with it.

use super::problem::Place;
use super::schema::{FORMAT, PROJECT, check};
use super::{Node, Problems, Project, edit, yaml};

impl Project {
    /// Reads a project file's text; problems carry their lines.
    pub fn parse(text: &str) -> Result<Self, Problems> {
        Self::parse_with_progress(text, &|_| {})
    }

    pub fn parse_with_progress(text: &str, progress: &(dyn Fn(f64) + Sync)) -> Result<Self, Problems> {
        Self::from_node(yaml::parse_with_progress(text, progress)?, None).map_err(|mut problems| {
            let places: Vec<_> = problems.list.iter().map(|problem| problem.place.clone()).collect();
            for (problem, line) in problems.list.iter_mut().zip(yaml::lines(text, &places)) {
                problem.line = line;
            }
            problems.list.sort_by_key(|problem| problem.line);
            problems
        })
    }

    /// Whatever `root` shares with `earlier` is not read again.
    pub fn from_node(root: Node, earlier: Option<&Project>) -> Result<Self, Problems> {
        if !matches!(root, Node::Map(_)) {
            return Err("this is not an andal project; one starts with `format: 1` and a `name`. \
                `andal new FILE` writes one, and `andal import` reads spreadsheets"
                .to_string()
                .into());
        }
        if let Some(format) = root.at("format").as_number().filter(|format| *format > f64::from(FORMAT)) {
            let message = format!("format {format} is newer than this andal reads ({FORMAT}); install a newer andal");
            return Err(Place::Top.key("format").problem(message).into());
        }
        let mut problems = Vec::new();
        check(&root, &PROJECT, &Place::Top, &mut problems);
        let project = Self::assemble(root, earlier, &mut problems);
        project.check_links(&mut problems);
        project.check_jobs(earlier, &mut problems);
        edit::check_scenarios(project.root(), &mut problems);
        if problems.is_empty() {
            return Ok(project);
        }
        for problem in problems.iter_mut().take(Problems::MOST_SHOWN) {
            problem.missing = problem.missing.take().map(|place| edit::name_place(project.root(), &place));
            problem.subject = edit::describe_place(project.root(), &problem.place);
        }
        Err(problems.into())
    }
}
