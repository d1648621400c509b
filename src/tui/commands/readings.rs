//! Entering counter readings, one after another down a list.

use super::asking::{ask_past_day, read_counter};
use crate::analysis::item::counter::{Counter, Reading};
use crate::project::Node;
use crate::project::model::EventKind;
use crate::project::units::{Date, day_number, days_between, parse_number};
use crate::tables::Part;
use crate::text::count;
use crate::text::number::{amount, grouped, significant};
use crate::tui::app::App;
use crate::tui::layers::Prompt;
use crate::tui::widgets::text::Line;
use compact_str::CompactString;

/// Asks for the day, and then for each of these assets' counters.
pub fn ask(app: &mut App, tags: Vec<CompactString>) {
    ask_past_day(app, "The counters were read on".into(), &app.today.to_string(), move |app, date| {
        ask_next(app, tags.clone(), date);
        Ok(())
    });
}

/// The number, and whether "new" stands before it.
fn read(text: &str) -> Result<(f64, bool), String> {
    let text = text.trim().to_lowercase();
    Ok((parse_number(text.strip_prefix("new").unwrap_or(&text))?, text.starts_with("new")))
}

fn recall(counter: &Counter, date: Date) -> String {
    let (last, expected) = (counter.last(), counter.shown(counter.hours_on(day_number(date))));
    let rate = significant(counter.hours_per_day, 3);
    format!("Last {} h on {}. At {rate} h a day, expect about {}.", amount(last.shown), last.date, grouped(expected))
}

fn gain(last: Reading, date: Date, text: &str) -> Option<String> {
    let ((shown, false), days @ 1.0..) = (read(text).ok()?, days_between(last.date, date)) else { return None };
    let (run, span) = (Some(shown - last.shown).filter(|run| *run >= 0.0)?, count(days as usize, "day"));
    Some(format!("That is {} h in {span}: {} h a day.", amount(run), significant(run / days, 3)))
}

pub fn ask_next(app: &mut App, tags: Vec<CompactString>, date: Date) {
    let Some(tag) = tags.first().cloned() else { return };
    app.select(&tag, Part::Whole);
    app.take_snapshot();
    let analysis = app.snapshot.now.analysis().clone();
    let Some(item) = analysis.project.tree.find(&tag).map(|id| analysis.of(id)) else { return };
    let (title, counter) = (format!("{tag} {}: hours on {date}", item.asset.name), item.own_counter());
    let (known, last) =
        (counter.map_or("This is its first reading.".into(), |it| recall(it, date)), counter.map(|it| *it.last()));
    let comment = move |_: &App, text: &str| {
        let keys = || "Enter alone skips it, and Esc stops. For a new meter, type: new 0".into();
        vec![Line::from(known.as_str()), Line::from(last.and_then(|last| gain(last, date, text)).unwrap_or_else(keys))]
    };
    let accept = move |app: &mut App, text: &str| {
        if !text.trim().is_empty() {
            let (shown, is_new) = read(text)?;
            let details: Vec<_> = [("counter", Node::text(shown.to_string()))]
                .into_iter()
                .chain(is_new.then(|| ("new_meter", Node::literal(true))))
                .collect();
            let event = app.session.project().log_event(&tag, EventKind::Reading, date, &details);
            app.change(format!("{tag} read {} h on {date}", amount(shown)), vec![event])?;
            // The next prompt stands where the message would.
            app.message = app.message.take().filter(|_| tags.len() == 1);
        }
        ask_next(app, tags[1..].to_vec(), date);
        Ok(())
    };
    Prompt::new(title, "", accept).reading(read_counter).commenting(comment).open(app);
}
