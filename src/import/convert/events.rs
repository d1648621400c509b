//! A log of failures or work orders: a row is an event.

use super::Context;
use super::draft::{Draft, Id};
use super::nodes::{append, entry, number, put};
use crate::import::notes::{Notes, Outcome};
use crate::import::table::{Record, Section, label};
use crate::import::value::{is_nothing, truth};
use crate::import::vocabulary::WORDS;
use crate::import::workbook::{Cell, Origin};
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

pub fn convert(context: &Context, draft: &mut Draft, notes: &mut Notes) {
    let mut events = Vec::new();
    for section in context.sections {
        let (mut log, mut has_event_above) = (Log::new(section, context.options, notes), false);
        for row in &section.rows {
            context.report(row.number);
            let record = &mut Record::new(section, row, notes);
            if continues_above(record) {
                add_to_event(record, events.last_mut().filter(|_| has_event_above), draft);
            } else {
                let event = log.read(record, draft);
                has_event_above = event.is_some();
                events.extend(event);
            }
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
        let cure = context.options.medium.flag(" If corrective work renewed it, give --renewed.");
        notes.remark(format!("A repair counts toward MTBF but does not make the part new.{cure}"));
    }
    drop_known(&mut events, draft, notes);
    if !events.is_empty() {
        set_observed(&events, context.options.today, draft, notes);
        let all = draft.root.at("events").items().iter().cloned().chain(events.into_iter().map(|event| event.node));
        *entry(&mut draft.root, "events") = Node::list(all.collect::<Vec<_>>());
    }
}

/// The date and the item are merged over several rows, and this one says nothing that only an event could.
fn continues_above(record: &Record) -> bool {
    [Field::Date, Field::Tag].into_iter().all(|field| record.cell(field).origin == Origin::Above)
        && !record.has_typed(|field| matches!(field, Field::WorkType | Field::Downtime))
}

fn add_to_event(record: &mut Record, event: Option<&mut NewEvent>, draft: &mut Draft) {
    let Some(NewEvent { node, .. }) = event else {
        return record.note(Outcome::Skipped, "the lower part of a merged record that is skipped");
    };
    let has_cost = record.has_typed(|field| matches!(field, Field::Cost | Field::CostPart));
    if let Some(more) = has_cost.then(|| cost(record, draft)).flatten() {
        *entry(node, "cost") = number(node.at("cost").as_number().unwrap_or(0.0) + more);
    }
    record.prose(Field::Note).iter().for_each(|more| append(entry(node, "note"), more));
    for (header, more) in record.extra().unwrap_or_default().entries() {
        append(entry(entry(node, "extra"), header), &more.to_text());
    }
    record.note(Outcome::Noted, "the lower part of a merged record, added to the event above");
}

fn cost(record: &mut Record, draft: &mut Draft) -> Option<f64> {
    let cost = [Field::Cost, Field::CostPart]
        .into_iter()
        .find_map(|field| record.money(field, Limits::SIGNED, &mut draft.currency));
    record.section.columns_of(Field::CostPart).for_each(|column| record.keep_as_extra(column));
    cost
}

struct Log<'a> {
    options: &'a Options,
    /// The kind of the rows that have no work type.
    untyped: EventKind,
    kinds: HashMap<CompactString, Option<EventKind>>,
    /// The type of work is only a yes or no under a header such as `Failure`.
    is_flag: bool,
    /// In a log grouped by item or by day, what a blank stands for.
    above: [(Field, Option<Cell>); 2],
}

impl<'a> Log<'a> {
    fn new(section: &'a Section, options: &'a Options, notes: &mut Notes) -> Self {
        let speaks_of_failure = |header: &str| {
            let is_failure_column =
                |meaning| ["failure_date", "downtime", "mode", "cause", "breakdown"].contains(&meaning);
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
        let is_flag = section.column(Field::WorkType).is_some_and(|column| {
            speaks_of_failure(&column.full_header)
                && section.cells(column).all(|cell| cell.is_empty() || truth(cell).is_some())
        });
        Self { options, untyped, is_flag, kinds: HashMap::default(), above }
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
        let status = WORDS.marks.within(&record.cell(Field::Status).text);
        let status_is = |meaning| status.iter().any(|found| found.meaning == meaning);
        if status_is("cancelled") {
            record.note(Outcome::Skipped, "the order was cancelled");
            return None;
        }
        record.section.column(Field::Status).into_iter().for_each(|column| record.keep_as_extra(column));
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
        let kind = self.kind(record);
        // An open corrective order still tells of a breakdown, but a part that is yet to be changed is not new.
        if status_is("not_done") && matches!(kind, EventKind::Replacement | EventKind::Installed) {
            record.note(Outcome::Skipped, "the part has not been changed yet, by the order's status");
            return None;
        }
        let asset = draft.find(&label).unwrap_or_else(|| draft.tagged(&label));
        if let (Some(name), None) = (name, draft.assets[asset].get("name")) {
            draft.set_name(asset, &name);
        }
        let fields = [
            ("date", Some(Node::literal(day))),
            ("tag", Some(Node::Text(draft.tag(asset)))),
            ("kind", Some(Node::text(kind.word()))),
            ("downtime", record.duration(Field::Downtime, Limits::ZERO_OR_MORE)),
            ("cost", cost(record, draft).map(number)),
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
        let known = known.or_else(|| {
            let flag = truth(record.cell(Field::WorkType)).or(work_type.is_empty().then_some(false));
            flag.filter(|_| self.is_flag).map(|failed| if failed { EventKind::Repair } else { EventKind::Work })
        });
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
        _ if cover >= 0.8 => longest,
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
fn set_observed(events: &[NewEvent], today: Option<Date>, draft: &mut Draft, notes: &mut Notes) {
    let (to_come, events): (Vec<_>, Vec<_>) =
        events.iter().partition(|event| today.is_some_and(|today| event.date > today));
    for event in to_come {
        notes.add(Outcome::Noted, event.row, "dated after today, and so outside the period observed");
    }
    note_strays(&events, notes);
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

/// One mistyped year would stretch the period, and with it every MTBF.
fn note_strays(events: &[&NewEvent], notes: &mut Notes) {
    let mut events = events.to_vec();
    events.sort_unstable_by_key(|event| event.date);
    let [first, second, .., last_but_one, last] = events[..] else { return };
    let days = |from: &NewEvent, to: &NewEvent| (to.date - from.date).get_days();
    let usual = days(second, last_but_one).max(365);
    for (event, gap) in [(first, days(first, second)), (last, days(last_but_one, last))] {
        if events.len() >= 10 && gap > usual {
            let reason = "dated far from all the others, which lengthens the period observed; check the year";
            notes.add_with(Outcome::Noted, event.row, reason, || event.date.to_string());
        }
    }
}
