//! A log of failures or work orders: a row is an event.

use super::Job;
use super::draft::{Draft, Id};
use super::nodes::{entry, put};
use crate::import::summary::{Notes, Outcome};
use crate::import::table::{Record, Section, label};
use crate::import::value::is_nothing;
use crate::import::vocabulary::WORDS;
use crate::import::workbook::Cell;
use crate::import::{Field, Options};
use crate::project::Node;
use crate::project::model::{EventKind, Keyword};
use crate::project::schema::Limits;
use crate::text::{quoted, same};
use compact_str::CompactString;
use foldhash::{HashMap, HashSet};
use jiff::civil::Date;

/// How the summary names a blank work type.
const NO_TYPE: &str = "(none)";

struct NewEvent {
    row: usize,
    asset: Id,
    date: Date,
    kind: EventKind,
    node: Node,
}

pub fn convert(job: &Job, draft: &mut Draft, notes: &mut Notes) {
    let mut events = Vec::new();
    for section in job.sections {
        let mut log = Log::new(section, job.options, notes);
        for row in &section.rows {
            job.report(row.number);
            events.extend(log.read(&mut Record::new(section, row, notes), draft));
        }
    }
    let mut seen = HashSet::default();
    for event in events.iter().filter(|event| !seen.insert(&event.node)) {
        notes.add(
            Outcome::Noted,
            event.row,
            "the same as an earlier row; delete it in the file if the work was done only once",
        );
    }
    if events.iter().any(|event| event.kind == EventKind::Repair) {
        let cure = job.options.medium.flag(" If corrective work renewed it, give --renewed.");
        notes.remark(format!("A repair counts toward MTBF but does not make the part new.{cure}"));
    }
    drop_known(&mut events, draft, notes);
    if !events.is_empty() {
        set_observed(&events, draft, notes);
        let all = draft.root.at("events").items().iter().cloned().chain(events.into_iter().map(|event| event.node));
        *entry(&mut draft.root, "events") = Node::list(all.collect::<Vec<_>>());
    }
}

struct Log<'a> {
    options: &'a Options,
    /// The kind of the rows that have no work type.
    untyped: EventKind,
    kinds: HashMap<CompactString, Option<EventKind>>,
    /// In a log grouped by item or by day, what a blank stands for.
    above: [(Field, Option<Cell>); 2],
}

impl<'a> Log<'a> {
    fn new(section: &'a Section, options: &'a Options, notes: &mut Notes) -> Self {
        let speaks_of_failure = |header: &str| {
            let is_failure_column = |meaning| ["failure_date", "downtime", "mode", "cause"].contains(&meaning);
            WORDS.columns.best(header).is_some_and(is_failure_column)
                || WORDS.life_states.best(header) == Some("failed")
        };
        let is_failure_log = !section.has(Field::WorkType)
            && section.columns.iter().any(|column| speaks_of_failure(&column.full_header));
        let untyped = if is_failure_log || (options.renewed && !section.has(Field::WorkType)) {
            EventKind::Repair
        } else {
            EventKind::Work
        };
        if !section.has(Field::WorkType) && options.kinds.is_empty() {
            let cure = options.medium.flag("; --kind-of '*=KIND' sets it for every row");
            notes.remark(format!("No column gives the type of work{cure}."));
        }
        // One order without an item must not be put down to the item above it.
        let is_grouped = |field| {
            section.column(field).is_some_and(|column| {
                let blanks = section.cells(column).filter(|cell| cell.is_empty()).count();
                let mut values = HashSet::default();
                let comes_once =
                    section.cells(column).filter(|cell| cell.is_typed()).all(|cell| values.insert(&cell.text));
                comes_once
                    && blanks * 4 >= section.rows.len()
                    && (field == Field::Tag || blanks * 2 >= section.rows.len())
            })
        };
        let above = [Field::Tag, Field::Date].map(|field| (field, is_grouped(field).then(Cell::default)));
        Self { options, untyped, kinds: HashMap::default(), above }
    }

    /// The field's cell, or the one above that a blank stands for.
    fn carried(&mut self, record: &mut Record, field: Field) -> Cell {
        let cell = record.cell(field);
        let Some((_, Some(above))) = self.above.iter_mut().find(|(carried, _)| *carried == field) else {
            return cell.clone();
        };
        if !cell.is_empty() {
            *above = cell.clone();
        } else if !above.is_empty() {
            record.note(Outcome::Noted, &format!("a blank {} is taken as the one above", field.key()));
        }
        above.clone()
    }

    fn read(&mut self, record: &mut Record, draft: &mut Draft) -> Option<NewEvent> {
        let (tag, date) = (self.carried(record, Field::Tag), self.carried(record, Field::Date));
        let Some(day) = record.date(&date) else {
            match is_nothing(&date) {
                true => record.note(Outcome::Skipped, "no date"),
                false => {
                    record.note_with(Outcome::Skipped, "the date cannot be read, or is not in the calendar", || {
                        quoted(&date.text)
                    })
                }
            }
            return None;
        };
        if let Some(column) = record.section.column(Field::Status) {
            if WORDS.marks.within(&record.at(column).text).iter().any(|found| found.meaning == "cancelled") {
                record.note(Outcome::Skipped, "the order was cancelled");
                return None;
            }
            record.keep_as_extra(column);
        }
        let name = record.label(Field::Name);
        let Some(label) = label(&tag)
            .or(self.options.tag.as_ref().map(|tag| tag.trim().into()))
            .or(name.clone().filter(|_| !record.section.has(Field::Tag)))
        else {
            record.note(
                Outcome::Skipped,
                self.options.medium.either("no item; --tag names one for such rows", "no item"),
            );
            return None;
        };
        let asset = draft.find(&label).unwrap_or_else(|| draft.tagged(&label));
        if let (Some(name), None) = (name, draft.assets[asset].get("name")) {
            draft.set_name(asset, &name);
        }
        let kind = self.kind(record);
        let fields = [
            ("date", Some(Node::literal(day))),
            ("tag", Some(Node::Text(draft.tag(asset)))),
            ("kind", Some(Node::text(kind.word()))),
            ("downtime", record.duration(Field::Downtime, Limits::ZERO_OR_MORE)),
            ("cost", record.money(Field::Cost, Limits::SIGNED, &mut draft.currency)),
            ("note", record.prose(Field::Note).map(Node::Text)),
            ("extra", record.extra()),
        ];
        let node = Node::map(fields.into_iter().filter_map(|(key, value)| Some((key, value?))));
        Some(NewEvent { row: record.number(), asset, date: day, kind, node })
    }

    fn kind(&mut self, record: &mut Record) -> EventKind {
        let work_type = record.label(Field::WorkType).unwrap_or_default();
        let given =
            |name: &str| self.options.kinds.iter().rev().find(|(known, _)| same(known, name)).map(|(_, kind)| *kind);
        let known = *self.kinds.entry(work_type.clone()).or_insert_with(|| kind_of(&work_type));
        let (stated, fallback) = (given(if work_type.is_empty() { NO_TYPE } else { &work_type }), given("*"));
        let kind = stated.or(known).or(fallback).unwrap_or(self.untyped);
        let kind = match (kind, record.truth(Field::Renewed)) {
            (EventKind::Repair, Some(true)) => EventKind::Failure,
            (EventKind::Repair, None) if self.options.renewed && stated.is_none() => EventKind::Failure,
            (EventKind::Failure, Some(false)) => EventKind::Repair,
            (EventKind::Work | EventKind::Inspection, Some(true)) => EventKind::Replacement,
            _ => kind,
        };
        let is_unknown = stated.or(known).or(fallback).is_none() && !work_type.is_empty();
        let to = if is_unknown { &format!("{} (type not known)", kind.word()) } else { kind.word() };
        record.notes.map(Field::WorkType, if work_type.is_empty() { NO_TYPE } else { &work_type }, to);
        // Several types make one kind, so the file's own word is worth keeping.
        if let Some(column) = record.section.column(Field::WorkType).filter(|_| !same(&work_type, kind.word())) {
            record.keep_as_extra(column);
        }
        kind
    }
}

fn kind_of(work_type: &str) -> Option<EventKind> {
    let meanings: Vec<_> = WORDS
        .work_types
        .within(work_type)
        .into_iter()
        .filter_map(|found| Some((EventKind::parse(found.meaning).ok()?, found.cover)))
        .collect();
    let has = |kind| meanings.iter().any(|(found, _)| *found == kind);
    let (longest, cover) = *meanings.first()?;
    Some(match longest {
        _ if cover == 1.0 => longest,
        _ if has(EventKind::Repair) && has(EventKind::Replacement) && !has(EventKind::Work) => EventKind::Failure,
        // `Corrective work` is a repair, and `Planned inspection` an inspection.
        _ => [EventKind::Repair, EventKind::Inspection].into_iter().find(|&kind| has(kind)).unwrap_or(longest),
    })
}

/// Each event that the project has accounts for one row. Its kind may have been corrected since it was imported.
fn drop_known(events: &mut Vec<NewEvent>, draft: &Draft, notes: &mut Notes) {
    let log = &draft.project.log;
    let mut unmatched = HashMap::<(Id, Date), Vec<usize>>::default();
    log.events
        .iter()
        .enumerate()
        .rev()
        .for_each(|(id, event)| unmatched.entry((log.owners[id], event.date)).or_default().push(id));
    type Test = fn(&NewEvent, &crate::project::model::Event) -> bool;
    let tests: [Test; 2] = [
        |new, old| new.node == old.node,
        |new, old| {
            let agree = |key| new.node.get(key).zip(old.node.get(key)).map(|(new, old)| new == old);
            let is_alike = new.kind == old.kind || (new.kind.is_breakdown() && old.kind.is_breakdown());
            let evidence = [agree("note"), agree("extra"), agree("cost"), agree("downtime")];
            let contradictions = evidence.iter().filter(|agrees| **agrees == Some(false)).count();
            let confirmations = evidence.iter().filter(|agrees| **agrees == Some(true)).count();
            if agree("note") == Some(true) {
                contradictions < 2
            } else {
                is_alike && (contradictions == 0 || confirmations > contradictions)
            }
        },
    ];
    for is_same in tests {
        events.retain(|event| {
            let Some(candidates) = unmatched.get_mut(&(event.asset, event.date)) else { return true };
            let twin =
                candidates.iter().rposition(|&id| is_same(event, &log.events[id])).map(|at| candidates.remove(at));
            twin.inspect(|_| notes.add(Outcome::Known, event.row, "the project already has the event")).is_none()
        });
    }
}

/// The period only ever widens. One that runs up to today stays open.
fn set_observed(events: &[NewEvent], draft: &mut Draft, notes: &mut Notes) {
    let (old, log) = (draft.project.settings.observed, &draft.project.log);
    let dates = || events.iter().map(|event| event.date);
    let logged = || log.events.iter().map(|event| event.date);
    let from = dates().chain(old.from.or(logged().min())).min();
    let is_open = old.to.is_none() && (old.from.is_some() || !log.events.is_empty());
    let to = dates().chain(old.to).max().filter(|_| !is_open);
    put(&mut draft.root, "observed.from", from.filter(|_| from != old.from).map(Node::literal));
    put(&mut draft.root, "observed.to", to.filter(|_| to != old.to).map(Node::literal));
    if let Some(from) = from.filter(|_| (from, to) != (old.from, old.to)) {
        let to = to.map_or("today".into(), |to| to.to_string());
        notes.remark(format!(
            "The log now covers {from} to {to} for every asset; set `observed` if it was kept for longer."
        ));
    }
}
