//! One HTML page with no scripts and nothing to fetch. The templates escape every value, and hold all the markup.

mod block;
mod curves;
mod plot;

use super::summary::{self, Fact, Masthead};
use super::{Scope, minutes, report};
use crate::tables::Results;
use block::Block;
use minijinja::value::Serde;
use minijinja::{Environment, UndefinedBehavior, syntax::SyntaxConfig};
use serde::Serialize;

const TEMPLATES: [(&str, &str); 4] = [
    ("page.html", include_str!("page.html")),
    ("block.html", include_str!("block.html")),
    ("plot.html", include_str!("plot.html")),
    ("style.css", include_str!("style.css")),
];

#[derive(Serialize)]
struct Page {
    title: String,
    facts: Vec<ShownFact>,
    /// Empty on a page of one table.
    totals: Vec<ShownFact>,
    totals_note: Option<String>,
    blocks: Vec<Block>,
    version: &'static str,
}

#[derive(Serialize)]
struct ShownFact {
    label: String,
    value: String,
}

fn shown(facts: Vec<Fact>) -> Vec<ShownFact> {
    facts.into_iter().map(|fact| ShownFact { value: fact.show(), label: fact.label }).collect()
}

fn fill(page: &Page) -> Result<String, minijinja::Error> {
    let mut templates = Environment::new();
    templates
        .set_syntax(SyntaxConfig::builder().trim_blocks(true).lstrip_blocks(true).keep_trailing_newline(true).build()?);
    templates.set_undefined_behavior(UndefinedBehavior::Strict);
    for (name, source) in TEMPLATES {
        templates.add_template(name, source)?;
    }
    templates.get_template("page.html")?.render(Serde(page))
}

pub fn page(results: &Results, scope: Scope) -> Result<String, String> {
    let (analysis, Masthead { title, facts }) = (&results.now, Masthead::of(results));
    let (totals, blocks) = match scope {
        Scope::Table(excerpt) => (Vec::new(), vec![Block::of(analysis, excerpt)]),
        Scope::Everything => {
            let mut blocks: Vec<_> = minutes::grids(results).into_iter().map(Block::plain).collect();
            blocks.extend(report::sections(results).iter().map(|section| Block::of(analysis, section.excerpt())));
            blocks.push(Block::plain(report::methods(analysis)));
            (summary::totals(analysis), blocks)
        }
    };
    let page = Page {
        title,
        facts: shown(facts),
        totals: shown(totals),
        totals_note: summary::totals_note(analysis),
        blocks,
        version: env!("CARGO_PKG_VERSION"),
    };
    fill(&page).map_err(|error| format!("the page could not be made: {error}; export Markdown instead"))
}
