//! Adding an asset: its tag, name and place, and what sort of thing it is.

use super::asking::{Fields, interview};
use super::entries::add_record;
use crate::project::{Node, Path};
use crate::tables::Part;
use crate::tui::app::App;
use crate::tui::layers::{Form, Prompt, Suggestion};
use std::rc::Rc;

struct Sort {
    word: &'static str,
    meaning: &'static str,
    fields: &'static [(&'static str, &'static str)],
}

const STANDBY: &str = "standby machine";
const REPAIRED: (&str, &str) = ("repaired", "true");

#[rustfmt::skip]
const SORTS: [Sort; 9] = [
    Sort { word: "item", meaning: "A part that is replaced when it fails", fields: &[] },
    Sort { word: "machine", meaning: "It is repaired when it fails", fields: &[REPAIRED] },
    Sort { word: STANDBY, meaning: "It is idle until the duty machine fails", fields: &[REPAIRED, ("standby", "true")] },
    Sort { word: "emergency gear", meaning: "It is idle, so only a test shows that it has failed", fields: &[REPAIRED, ("hidden", "true")] },
    Sort { word: "duty and standby", meaning: "A group of machines, of which one must work", fields: &[("level", "function"), ("needs", "1")] },
    Sort { word: "system", meaning: "A group of items, such as fuel oil", fields: &[("level", "system")] },
    Sort { word: "function", meaning: "A group within a system, such as pumping", fields: &[("level", "function")] },
    Sort { word: "subfunction", meaning: "A group within a function", fields: &[("level", "subfunction")] },
    Sort { word: "plant", meaning: "A whole ship", fields: &[("level", "plant")] },
];

/// A new asset beside the selected item, or inside the selected grouping node.
pub fn add_asset(app: &mut App) {
    let selected = app.asset();
    let project = app.session.project();
    let parent =
        selected.and_then(|id| if project.assets[id].is_item() { project.tree.links(id).parent } else { Some(id) });
    let parent = parent.map(|parent| project.assets[parent].tag.to_string()).unwrap_or_default();
    let mut questions = vec![("tag", String::new()), ("name", String::new())];
    questions.extend((!project.assets.is_empty()).then_some(("parent", parent)));
    let finish = |app: &mut App, fields: Fields| {
        ask_sort(app, fields);
        Ok(())
    };
    interview(app, "asset", Path::of("assets"), questions, Vec::new(), Rc::new(finish));
}

/// Without this question, a new system would be counted as an unrated item, and a machine as a spare to carry.
fn ask_sort(app: &mut App, fields: Fields) {
    let (tag, answers) = (fields[0].1.to_text(), Node::map(fields.clone()));
    let parent = app.session.project().asset(&answers.at("parent").to_text());
    let is_in_group = parent.is_some_and(|parent| parent.node.get("needs").is_some());
    let sorts = SORTS.iter().filter(|sort| sort.word != STANDBY || is_in_group);
    let (title, listed) = (format!("New asset: what is {tag}?"), sorts.map(|it| Suggestion::new(it.word, it.meaning)));
    let accept = move |app: &mut App, word: &str| {
        let sort = SORTS.iter().find(|sort| sort.word == word).ok_or("choose one from the list")?;
        let own = sort.fields.iter().map(|&(key, value)| (key, Node::text(value)));
        add_record(app, "asset", &Path::of("assets"), fields.iter().cloned().chain(own).collect())?;
        if sort.fields.iter().any(|(key, _)| *key == "level") {
            // The other pages list only items.
            app.show("tree");
        } else {
            Form::open_at(app, Path::asset(&tag), "consequence");
        }
        app.select(&tag, Part::Whole);
        Ok(())
    };
    Prompt::new(title, "", accept).choosing(listed.collect()).open(app);
}
