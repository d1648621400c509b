//! The plan as iCalendar (RFC 5545): an all-day event for each job, on the day that it is to be done.

use super::grid::readable;
use super::{Excerpt, Scope};
use crate::project::units::{Date, day_number};
use crate::tables::{Column, Results, Table, Value};
use crate::text::fold;
use foldhash::HashMap;
use icalendar::{Calendar, Component, Event, Property};

/// FNV-1a. Calendars keep these ids, so the hash must never change with a library's version.
fn fingerprint(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3))
}

/// An id for each row: the project, the tag, and which of that item's coming jobs it is. No date enters it, so a
/// calendar that reads a later export moves the job rather than adding a second one.
fn ids(project: &str, plan: &Table, tags: &Column) -> Vec<String> {
    let mut jobs_so_far = HashMap::<_, usize>::default();
    let id = |row| {
        let tag = fold(&tags.show(row));
        let item = fingerprint(&format!("{}\n{tag}", fold(project)));
        let nth = jobs_so_far.entry(tag).and_modify(|nth| *nth += 1).or_insert(1);
        format!("{item:016x}-{nth}@andal")
    };
    (0..plan.rows).map(id).collect()
}

fn day(key: &str, date: Date) -> Property {
    Property::new(key, date.strftime("%Y%m%d").to_string()).add_parameter("VALUE", "DATE").done()
}

fn event(columns: &[&Column], row: usize, date: Date, today: Date) -> Event {
    let known = || columns.iter().filter(|column| column.value(row) != Value::Unknown);
    let is_name = |column: &&&Column| matches!(column.key, "tag" | "name");
    let item: Vec<_> = known().filter(is_name).map(|column| readable(&column.show(row))).collect();
    let line = |column: &&Column| format!("{}: {}", readable(&column.title), readable(&column.show(row)));
    let details: Vec<_> = known().filter(|column| !is_name(column)).map(line).collect();
    Event::new()
        .summary(&format!("Replace {}", item.join(" ")))
        .description(&details.join("\n"))
        .append_property(day("DTSTART", date))
        .append_property(date.tomorrow().map_or(Property::new("DURATION", "P1D"), |end| day("DTEND", end)))
        .add_property("DTSTAMP", today.strftime("%Y%m%dT000000Z").to_string())
        // A calendar takes a changed event only if this has risen.
        .add_property("SEQUENCE", day_number(today).max(0).to_string())
        .add_property("TRANSP", "TRANSPARENT")
        .done()
}

fn calendar(results: &Results, Excerpt { table, rows }: Excerpt) -> Result<String, String> {
    let (Some(tags), Some(days), "plan") = (table.column("tag"), table.column("planned"), table.name) else {
        return Err("a calendar holds only the plan; export the plan or everything, or choose another format".into());
    };
    let (project, today) = (&results.now.settings().name, results.now.today);
    let (ids, columns) = (ids(project, table, tags), table.main_columns(rows));
    let mut calendar = Calendar::empty();
    calendar.append_property(("VERSION", "2.0")).append_property(("PRODID", "-//andal//Maintenance plan//EN"));
    calendar.append_property(Property::new("X-WR-CALNAME", readable(project)));
    if !table.notes.is_empty() {
        calendar.description(&readable(&table.notes.join(" ")));
    }
    for &row in rows {
        if let Value::Date(date) = days.value(row) {
            calendar.push(event(&columns, row, date, today).uid(&ids[row]).done());
        }
    }
    Ok(calendar.to_string())
}

pub fn plan(results: &Results, scope: Scope) -> Result<String, String> {
    match scope {
        Scope::Table(excerpt) => calendar(results, excerpt),
        Scope::Everything => {
            let table = results.table("plan").ok_or("there is no plan to put in a calendar")?;
            calendar(results, Excerpt { table: &table, rows: &table.all_rows() })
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
