//! The plan as iCalendar (RFC 5545): an all-day event for each job, on the day that it is to be done.

use super::grid::readable;
use super::{Excerpt, Revisions, Scope};
use crate::project::model::job::REPLACE;
use crate::project::units::{Date, date_of};
use crate::tables::{Column, Results, Table, Value};
use crate::text::{count, fold};
use foldhash::HashMap;
use icalendar::{Calendar, Component, Event, Property};

/// FNV-1a. Calendars keep these ids, so the hash must never change with a library's version.
fn fingerprint(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3))
}

/// An id for each row: the project, the tag, the job, and which of its coming times it is. No date enters it, so a
/// calendar that reads a later export moves the job rather than adding a second one.
fn ids(project: &str, plan: &Table) -> Vec<String> {
    let mut times_so_far = HashMap::<_, usize>::default();
    let id = |row| {
        let [tag, job] = ["tag", "job"].map(|key| fold(&cell(plan, key, row)));
        // Calendars already hold replacements by the tag alone.
        let job = if job == fold(REPLACE) { String::new() } else { format!("\n{job}") };
        let item = fingerprint(&format!("{}\n{tag}{job}", fold(project)));
        let nth = times_so_far.entry(item).and_modify(|nth| *nth += 1).or_insert(1);
        format!("{item:016x}-{nth}@andal")
    };
    (0..plan.rows).map(id).collect()
}

fn cell(plan: &Table, key: &str, row: usize) -> String {
    plan.column(key).map(|column| column.show(row)).unwrap_or_default()
}

/// "Clean bowl: PUR1 Purifier".
fn title(plan: &Table, row: usize) -> String {
    let [job, tag, name] = ["job", "tag", "name"].map(|key| readable(&cell(plan, key, row)));
    format!("{job}{} {tag} {name}", if job == REPLACE { "" } else { ":" }).trim_end().into()
}

fn day(key: &str, date: Date) -> Property {
    Property::new(key, date.strftime("%Y%m%d").to_string()).add_parameter("VALUE", "DATE").done()
}

fn event(summary: &str, lines: &[String], date: Date, today: Date) -> Event {
    Event::new()
        .summary(summary)
        .description(&lines.join("\n"))
        .append_property(day("DTSTART", date))
        .append_property(date.tomorrow().map_or(Property::new("DURATION", "P1D"), |end| day("DTEND", end)))
        .add_property("DTSTAMP", today.strftime("%Y%m%dT000000Z").to_string())
        .add_property("TRANSP", "TRANSPARENT")
        .done()
}

fn details(columns: &[&Column], row: usize) -> Vec<String> {
    let known = columns
        .iter()
        .filter(|column| column.value(row) != Value::Unknown && !matches!(column.key, "tag" | "name" | "job"));
    known.map(|column| format!("{}: {}", readable(&column.title), readable(&column.show(row)))).collect()
}

/// One repeating event for the daily routines, and one for the others of each week.
fn routines(results: &Results, plan: &Table, rows: &[usize]) -> Vec<Event> {
    let (analysis, today) = (&results.now, results.now.today);
    let is_daily =
        |row: &&usize| plan.column("interval_days").and_then(|every| every.value(**row).number()) < Some(2.0);
    let (daily, weekly): (Vec<&usize>, Vec<&usize>) = rows.iter().partition(is_daily);
    let summed = |(rows, word): (Vec<&usize>, &str)| {
        let lines: Vec<_> = rows
            .iter()
            .map(|&&row| format!("{} (every {})", title(plan, row), cell(plan, "interval_days", row)))
            .collect();
        let id = fingerprint(&format!("{}\n\n{word}", fold(&analysis.settings().name)));
        let rule =
            format!("FREQ={};UNTIL={}", word.to_uppercase(), date_of(analysis.plan().last_day).strftime("%Y%m%d"));
        let mut event = event(&format!("{word} routines: {}", count(rows.len(), "job")), &lines, today, today);
        event.add_property("RRULE", rule).uid(&format!("{id:016x}@andal")).done()
    };
    [(daily, "Daily"), (weekly, "Weekly")].into_iter().filter(|(rows, _)| !rows.is_empty()).map(summed).collect()
}

fn calendar(results: &Results, Excerpt { table, rows }: Excerpt, revisions: &Revisions) -> Result<String, String> {
    let (Some(times), Some(days), "plan") = (table.column("times"), table.column("planned"), table.name) else {
        return Err("a calendar holds only the plan; export the plan or everything, or choose another format".into());
    };
    let (project, today) = (&results.now.settings().name, results.now.today);
    let (ids, columns) = (ids(project, table), table.main_columns(rows));
    let mut calendar = Calendar::empty();
    calendar.append_property(("VERSION", "2.0")).append_property(("PRODID", "-//andal//Maintenance plan//EN"));
    calendar.append_property(Property::new("X-WR-CALNAME", readable(project)));
    if !table.notes.is_empty() {
        calendar.description(&readable(&table.notes.join(" ")));
    }
    let (repeating, single): (Vec<usize>, Vec<usize>) =
        rows.iter().partition(|&&row| times.value(row) != Value::Unknown);
    let dated = |row: usize| match days.value(row) {
        Value::Date(date) => {
            Some(event(&title(table, row), &details(&columns, row), date, today).uid(&ids[row]).done())
        }
        _ => None,
    };
    let events: Vec<_> =
        routines(results, table, &repeating).into_iter().chain(single.into_iter().filter_map(dated)).collect();
    if events.is_empty() {
        let cure = match rows.len() {
            0 if table.rows > 0 => "widen the filter",
            0 => "give an item a job or an interval that falls due within `method.horizon`",
            _ => "log when each job was last done",
        };
        return Err(format!("no job in the plan has a date, so the calendar would be empty; {cure}"));
    }
    let mut exported = revisions.of(fingerprint(&fold(project)), today);
    for mut event in events {
        let content: Vec<_> = event.properties().values().map(Property::value).collect();
        let sequence = exported.sequence(event.get_uid().unwrap_or_default(), fingerprint(&content.join("\n")));
        calendar.push(event.add_property("SEQUENCE", sequence.to_string()).done());
    }
    exported.remember();
    Ok(calendar.to_string())
}

pub fn plan(results: &Results, scope: Scope, revisions: &Revisions) -> Result<String, String> {
    match scope {
        Scope::Table(excerpt) => calendar(results, excerpt, revisions),
        Scope::Everything => {
            let table = results.table("plan").ok_or("there is no plan to put in a calendar")?;
            calendar(results, Excerpt { table: &table, rows: &table.all_rows() }, revisions)
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_fingerprint_matches_the_published_fnv_vector() {
        assert_eq!(super::fingerprint("foobar"), 0x8594_4171_f739_67e8);
    }
}
