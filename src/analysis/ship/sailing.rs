//! Getting ready for the next voyage: what to order, what to do first, and what to carry.

use super::due::JobId;
use super::stores::Need;
use super::usage::Period;
use crate::analysis::Analysis;
use crate::analysis::item::firmness::Firmness;
use crate::analysis::item::jobs::Status;
use crate::project::model::{AssetId, PartId};
use std::sync::Arc;

/// In the order listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Step {
    /// A part to carry, of which there are too few on board.
    Order,
    DoFirst,
    Carry,
    /// A job that has only just been done, and comes round again.
    DoAtSea,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum What {
    Job(JobId),
    /// Making new an item that is not due, but is too worn for the voyage.
    Renewal(AssetId),
    Part(PartId),
    /// A spare of an item that has no part in the store.
    Spare(AssetId),
}

#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub step: Step,
    pub what: What,
    /// When the job falls due, or the last day to order.
    pub day: Option<i64>,
    pub need: Option<Need>,
    pub firmness: Option<Firmness>,
}

pub struct Sailing {
    pub entries: Arc<Vec<Entry>>,
    /// Jobs that come round every week or oftener, and go on at sea.
    pub routines: usize,
    pub no_start: usize,
}

impl Step {
    pub fn word(self) -> &'static str {
        ["order", "do first", "carry", "do at sea"][self as usize]
    }
}

impl Sailing {
    pub fn of(analysis: &Analysis) -> Self {
        let (voyage, mut entries, mut routines, mut no_start) = (analysis.voyage(), Vec::new(), 0, 0);
        for id in analysis.all_jobs() {
            let (item, job) = (analysis.of(id.asset), analysis.job(id));
            let timing = voyage.trip.timing(item, job, voyage.duties[id.asset].hours_per_day);
            let step = match timing {
                Some(timing) if timing.is_done_first => Some(Step::DoFirst),
                _ => timing.filter(|_| !job.is_routine()).map(|_| Step::DoAtSea),
            };
            routines += usize::from(job.is_routine() && !job.is_proposed());
            no_start += usize::from(job.status == Status::NoStart && !job.is_routine());
            let day = timing.map(|timing| timing.due);
            entries.extend(step.map(|step| Entry { step, what: What::Job(id), day, need: None, firmness: None }));
        }
        for (id, holding) in analysis.stores().holdings.iter().enumerate() {
            let (need, is_short) = (holding.voyage.filter(|need| need.stock > 0.0), holding.short_for_voyage() > 0.0);
            let (step, day) = if is_short { (Step::Order, holding.order_by) } else { (Step::Carry, None) };
            entries.extend(need.map(|_| Entry { step, what: What::Part(id), day, need, firmness: holding.firmness }));
        }
        for id in analysis.spared() {
            let passage = voyage.passages[id].as_ref();
            let firmness = Some(passage.map_or(Firmness::Stated, |passage| passage.outlook.firmness));
            if passage.is_some_and(|passage| passage.is_replaced() && !passage.is_due()) {
                entries.push(Entry { step: Step::DoFirst, what: What::Renewal(id), day: None, need: None, firmness });
            }
            if analysis.project.assets[id].part.is_none() && !analysis.is_machine(id) {
                let need = analysis.need(&[id], None, Period::Voyage, None).filter(|need| need.stock > 0.0);
                entries.extend(need.map(|_| Entry {
                    step: Step::Carry,
                    what: What::Spare(id),
                    day: None,
                    need,
                    firmness,
                }));
            }
        }
        // Positive floats order as their bits do.
        let demand = |entry: &Entry| std::cmp::Reverse(entry.need.map(|need| need.demand.to_bits()));
        let is_spare = |entry: &Entry| matches!(entry.what, What::Spare(_));
        entries.sort_by_key(|entry| (entry.step, entry.day.unwrap_or(i64::MAX), is_spare(entry), demand(entry)));
        Self { entries: entries.into(), routines, no_start }
    }

    pub fn at(&self, step: Step) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(move |entry| entry.step == step)
    }
}
