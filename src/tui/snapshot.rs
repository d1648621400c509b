//! One moment of a session, for other threads to compute from. Its results are worked out once, when first needed.

use crate::analysis::Analysis;
use crate::project::Project;
use crate::project::edit::Change;
use crate::project::session::Session;
use crate::project::units::Date;
use crate::tables::{Results, Table};
use foldhash::HashMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

pub struct State {
    pub project: Project,
    today: Date,
    /// The latest analysis of any state, which spares repeating what an edit did not touch.
    earlier: Mutex<Option<Arc<Analysis>>>,
    analysis: OnceLock<Arc<Analysis>>,
    tables: Mutex<HashMap<&'static str, Arc<Table>>>,
}

pub struct Snapshot {
    pub revision: u64,
    pub now: Arc<State>,
    pub baseline: Arc<State>,
    /// Without the scenario in view.
    pub current: Project,
    pub scenario: Option<String>,
    pub pending: Vec<Arc<Change>>,
}

impl State {
    pub fn new(project: &Project, today: Date, earlier: Option<&State>) -> Arc<Self> {
        let latest = |state: &State| {
            state
                .analysis
                .get()
                .cloned()
                .or_else(|| state.earlier.lock().unwrap_or_else(PoisonError::into_inner).clone())
        };
        Arc::new(Self {
            project: project.clone(),
            today,
            earlier: Mutex::new(earlier.and_then(latest)),
            analysis: OnceLock::new(),
            tables: Mutex::default(),
        })
    }

    pub fn analysis(&self) -> &Arc<Analysis> {
        let earlier = || self.earlier.lock().unwrap_or_else(PoisonError::into_inner);
        let analysis = self.analysis.get_or_init(|| {
            let latest = earlier().clone();
            Analysis::new(&self.project, self.today, latest.as_deref())
        });
        *earlier() = None;
        analysis
    }

    pub fn table(&self, page: &'static str, build: impl FnOnce() -> Table) -> Arc<Table> {
        let tables = || self.tables.lock().unwrap_or_else(PoisonError::into_inner);
        let known = tables().get(page).cloned();
        known.unwrap_or_else(|| {
            let table = Arc::new(build());
            tables().insert(page, table.clone());
            table
        })
    }
}

impl Snapshot {
    pub fn of(session: &Session, today: Date, earlier: Option<&Snapshot>) -> Arc<Self> {
        let state = |project: &Project, fresh: Option<&Arc<State>>| {
            let mut known = earlier.into_iter().flat_map(|earlier| [&earlier.now, &earlier.baseline]).chain(fresh);
            let same = known.find(|state| state.today == today && state.project.root().is_shared_with(project.root()));
            same.cloned().unwrap_or_else(|| State::new(project, today, earlier.map(|earlier| &*earlier.now)))
        };
        let baseline = state(session.baseline(), None);
        Arc::new(Self {
            revision: earlier.map_or(0, |earlier| earlier.revision + 1),
            now: state(session.project(), Some(&baseline)),
            baseline,
            current: session.current().clone(),
            scenario: session.scenario().map(Into::into),
            pending: session.pending().to_vec(),
        })
    }

    /// The state that changes are marked against, if anything has changed.
    pub fn before(&self) -> Option<&Arc<State>> {
        Some(&self.baseline).filter(|baseline| !Arc::ptr_eq(baseline, &self.now))
    }

    pub fn results(&self) -> Results {
        let before = self.before().map(|before| before.analysis().clone());
        Results { now: self.now.analysis().clone(), before, scenario: self.scenario.clone() }
    }
}
