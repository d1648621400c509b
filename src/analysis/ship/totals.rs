//! What a meeting compares states of a project by.

use crate::analysis::Analysis;
use crate::analysis::IntervalChoice;
use crate::analysis::item::concerns::Concern;
use crate::analysis::item::jobs::Status;
use crate::project::model::Risk;

/// For one ship's items.
#[derive(Debug, Default)]
pub struct Totals {
    pub items: usize,
    pub high: usize,
    /// Of those, the ones that no job lowers, and the ones accepted with a reason.
    pub high_unanswered: usize,
    pub high_accepted: usize,
    /// High even with the jobs in force.
    pub high_with_jobs: usize,
    pub medium: usize,
    pub low: usize,
    pub unrated: usize,
    pub modes: usize,
    pub critical_modes: usize,
    pub below_target: usize,
    /// Under the intervals in force, over the items that have a life or an MTBF.
    pub failures_per_year: Option<f64>,
    /// Likewise, over those of them that have costs.
    pub cost_per_year: Option<f64>,
    pub costed: usize,
    /// What the jobs in force spend if nothing fails.
    pub planned_cost_per_year: Option<f64>,
    /// The jobs in force on critical items and their parts, and on the rest.
    pub critical_jobs: JobCount,
    pub other_jobs: JobCount,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct JobCount {
    pub all: usize,
    pub overdue: usize,
    pub deferred: usize,
}

impl Totals {
    pub fn of(analysis: &Analysis) -> Self {
        let mut totals = Self::default();
        for (id, assessment) in analysis.assessments.iter().enumerate() {
            totals.modes += assessment.priorities.len();
            totals.critical_modes += assessment.priorities.iter().filter(|mode| mode.critical).count();
            totals.below_target +=
                usize::from(assessment.replacement.as_ref().is_some_and(|replacement| replacement.is_below_target()));
            if assessment.asset.is_item() {
                totals.items += 1;
                if assessment.criticality.risk == Some(Risk::High) {
                    totals.high_unanswered += usize::from(assessment.concerns.contains(&Concern::HighRiskUnplanned));
                    totals.high_accepted += usize::from(assessment.accepted().is_some());
                    totals.high_with_jobs +=
                        usize::from(assessment.risk_with_jobs(analysis.settings()) == Some(Risk::High));
                }
                *match assessment.criticality.risk {
                    Some(Risk::High) => &mut totals.high,
                    Some(Risk::Medium) => &mut totals.medium,
                    Some(Risk::Low) => &mut totals.low,
                    None => &mut totals.unrated,
                } += 1;
            }
            if let Some(yearly) = assessment.yearly(IntervalChoice::InForce) {
                *totals.failures_per_year.get_or_insert(0.0) += yearly.failures;
            }
            if let Some(cost) = assessment.cost_per_year(IntervalChoice::InForce) {
                *totals.cost_per_year.get_or_insert(0.0) += cost;
                totals.costed += 1;
            }
            if let Some(cost) = assessment.planned_cost_per_year(IntervalChoice::InForce) {
                *totals.planned_cost_per_year.get_or_insert(0.0) += cost;
            }
            for job in assessment.jobs.iter().filter(|job| job.status < Status::Proposed) {
                let share = if assessment.critical || analysis.of(analysis.project.tree.links(id).machine).critical {
                    &mut totals.critical_jobs
                } else {
                    &mut totals.other_jobs
                };
                share.all += 1;
                share.overdue += usize::from(job.status == Status::Overdue);
                share.deferred += usize::from(job.status == Status::Deferred);
            }
        }
        totals
    }
}
