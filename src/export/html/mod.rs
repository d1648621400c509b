//! One HTML page with no scripts and nothing to fetch. The templates escape every value, and hold all the markup.

mod block;
mod curves;
mod plot;

use super::grid::{Grid, readable};
use super::report::{self, Section};
use super::summary::{self, Fact, Masthead};
use super::{Excerpt, Scope, minutes};
use crate::analysis::Analysis;
use crate::tables::{Format, Results};
use crate::text::number::grouped;
use block::Block;
use minijinja::value::Serde;
use minijinja::{Environment, UndefinedBehavior, syntax::SyntaxConfig};
use serde::Serialize;

/// More recommendations than this would push the signatures onto a second page.
const MOST_ON_THE_COVER: usize = 10;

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
    /// `None` on a page of one table.
    cover: Option<Cover>,
    blocks: Vec<Block>,
    version: &'static str,
}

/// The one page that an owner reads and signs.
#[derive(Serialize)]
struct Cover {
    totals: Vec<ShownFact>,
    totals_note: Option<String>,
    recommendations: Block,
    prepared_by: String,
}

impl Cover {
    fn of(analysis: &Analysis, recommendations: Option<&Section>) -> Self {
        let first = |section: &Section| {
            let rows = &section.rows[..section.rows.len().min(MOST_ON_THE_COVER)];
            let more = section.table.rows - rows.len();
            let more = (more > 0).then(|| format!("The annexes have {} more.", grouped(more as f64)));
            Grid::of(Excerpt { table: &section.table, rows }).with_notes(more)
        };
        let nothing =
            || Grid::new("Recommendations", [("", Format::Text)], [["The figures call for no change.".into()]]);
        Self {
            totals: shown(summary::headline(analysis)),
            totals_note: summary::totals_note(analysis),
            recommendations: Block::plain(recommendations.map_or_else(nothing, first)),
            prepared_by: readable(&analysis.project.root().at("prepared_by").to_text()),
        }
    }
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
    let (cover, blocks) = match scope {
        Scope::Table(excerpt) => (None, vec![Block::of(analysis, excerpt)]),
        Scope::Everything => {
            let (sections, is_advice) = (report::sections(results), |it: &Section| it.table.name == "recommendations");
            let annexes = sections.iter().filter(|it| !is_advice(it) || it.table.rows > MOST_ON_THE_COVER);
            let mut blocks = vec![Block::plain(report::totals(analysis))];
            blocks.extend(minutes::grids(results).into_iter().map(Block::plain));
            blocks.extend(annexes.map(|section| Block::of(analysis, section.excerpt())));
            blocks.push(Block::plain(report::methods(analysis)));
            (Some(Cover::of(analysis, sections.iter().find(|it| is_advice(it)))), blocks)
        }
    };
    let page = Page { title, facts: shown(facts), cover, blocks, version: env!("CARGO_PKG_VERSION") };
    fill(&page).map_err(|error| format!("the page could not be made: {error}; export Markdown instead"))
}
