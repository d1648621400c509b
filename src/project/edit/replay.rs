//! Edits that remember what they found, so that they can be made again on a file that has changed.

use super::draft::Draft;
use super::locate::list_and_place;
use super::{Edit, Recorded, difference, follow};
use crate::project::{Node, Path, Problem, Problems, Project, Step};
use foldhash::HashMap;
use std::sync::Arc;

/// What the user did in one step.
#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    pub label: String,
    pub edits: Vec<Recorded>,
    /// The edits spell out all their effects, so nothing follows from them.
    pub exact: bool,
}

/// An edit that cannot be made again without asking.
#[derive(Clone, Debug)]
pub struct Clash {
    /// The key of its ruling.
    pub path: Path,
    pub mine: String,
    /// The other value, or why the edit no longer applies.
    pub theirs: Result<String, String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Keep {
    Mine,
    Theirs,
}

#[derive(Clone, Debug, Default)]
pub struct Rulings {
    pub by_path: HashMap<Path, Keep>,
    /// For values that differ and have no ruling of their own.
    pub otherwise: Option<Keep>,
}

impl Change {
    pub fn record(project: &Project, label: String, edits: &[Edit]) -> Result<(Self, Project), Problems> {
        let mut draft = Draft::new(project);
        let start = draft.with_root(draft.root.clone());
        let recorded = edits.iter().map(|edit| make(&mut draft, edit.clone(), false)).collect::<Result<_, _>>()?;
        follow::follow(&start, edits, &mut draft);
        Ok((Self { label, edits: recorded, exact: false }, Project::from_node(draft.root, Some(project))?))
    }

    pub fn between(label: String, from: &Project, to: &Project) -> Self {
        Self { label, edits: difference(from, to), exact: true }
    }
}

fn make(draft: &mut Draft, edit: Edit, exact: bool) -> Result<Recorded, Problem> {
    let path = subject(&edit);
    let (mut before, mut seen) = (Node::Null, Vec::new());
    if let Ok(found) = draft.locate(&path) {
        let positions = path.0.iter().zip(&found.nodes[1..]).filter(|(step, _)| matches!(step, Step::Position(_)));
        seen = positions.map(|(_, entry)| (*entry).clone()).collect();
        before = found.value().filter(|_| overwrites(&edit)).cloned().unwrap_or_default();
    }
    let entries = |draft: &Draft| draft.root.at("assets").items().len() + draft.root.at("events").items().len();
    let earlier = entries(draft);
    if exact { draft.apply_exactly(&edit) } else { draft.apply(&edit) }.map_err(Problem::new)?;
    Ok(Recorded { edit, before, seen, removed: earlier.saturating_sub(entries(draft)) })
}

/// The path that must exist for an edit to apply.
fn subject(edit: &Edit) -> Path {
    match edit {
        Edit::Add { path, .. } => list_and_place(path).0,
        _ => edit.path().clone(),
    }
}

fn overwrites(edit: &Edit) -> bool {
    matches!(edit, Edit::Set { .. } | Edit::Remove { .. })
}

/// Makes `changes` again on `base`. `similar` is a project like the result, which spares reading it all again.
pub fn replay(
    base: &Project,
    changes: &[Arc<Change>],
    rulings: &Rulings,
    similar: &Project,
) -> Result<(Project, Vec<Arc<Change>>), Clash> {
    let mut draft = Draft::new(base);
    let made = changes.iter().map(|change| replay_one(&mut draft, change, rulings)).collect::<Result<Vec<_>, _>>()?;
    if let Ok(project) = Project::from_node(draft.root, Some(similar)) {
        return Ok((project, made));
    }
    // Together they break a rule, so they are made one at a time to find which.
    let (mut project, mut made) = (base.clone(), Vec::new());
    for (number, change) in changes.iter().enumerate() {
        let (mut draft, path) = (Draft::new(&project), Path::default().position(number));
        let again = replay_one(&mut draft, change, rulings)?;
        made.push(match Project::from_node(draft.root, Some(&project)) {
            Ok(next) => {
                project = next;
                again
            }
            Err(_) if rulings.by_path.contains_key(&path) => {
                Arc::new(Change { edits: Vec::new(), ..(**change).clone() })
            }
            Err(problems) => return Err(Clash { path, mine: change.label.clone(), theirs: Err(problems.summary()) }),
        });
    }
    Ok((project, made))
}

fn replay_one(draft: &mut Draft, change: &Arc<Change>, rulings: &Rulings) -> Result<Arc<Change>, Clash> {
    // Holding the earlier tree makes the draft copy its lists, so it is held only if scenarios may need it.
    let start = (!change.exact && draft.root.get("scenarios").is_some()).then(|| draft.with_root(draft.root.clone()));
    let mut edits = Vec::with_capacity(change.edits.len());
    draft.renamings.clear();
    for recorded in &change.edits {
        let ruling = rulings.by_path.get(recorded.edit.path()).copied();
        let clash = |theirs| Clash { path: recorded.edit.path().clone(), mine: recorded.edit.to_string(), theirs };
        let mut again = || {
            let edit = recorded.edit.with_path(relocate(draft, recorded).map_err(|cause| clash(Err(cause)))?);
            let found = draft.get(edit.path()).filter(|_| overwrites(&edit)).unwrap_or(&Node::Null);
            let wanted = if let Edit::Set { value, .. } = &edit { value } else { &Node::Null };
            // Deleting an asset must not take, unasked, what someone else has since put under it.
            let trial = (recorded.removed > 0 && edit.path().tag().is_some() && !change.exact)
                .then(|| make(&mut draft.with_root(draft.root.clone()), edit.clone(), false).ok());
            let added = trial.flatten().map_or(0, |trial| trial.removed.saturating_sub(recorded.removed));
            if *found != recorded.before || added > 0 {
                match ruling.or(rulings.otherwise) {
                    _ if found == wanted => return Ok(None),
                    Some(Keep::Theirs) => return Ok(None),
                    Some(Keep::Mine) => {}
                    None if added > 0 => return Err(clash(Ok(format!("{added} more of its parts or events")))),
                    None => return Err(clash(Ok(found.show()))),
                }
            }
            make(draft, edit, change.exact).map(Some).map_err(|problem| clash(Err(problem.message)))
        };
        match again() {
            Ok(made) => edits.extend(made),
            Err(_) if ruling == Some(Keep::Theirs) => {}
            Err(clash) => return Err(clash),
        }
    }
    if let Some(start) = start {
        follow::follow(&start, &edits.iter().map(|recorded| recorded.edit.clone()).collect::<Vec<_>>(), draft);
    }
    Ok(if edits == change.edits {
        change.clone()
    } else {
        Arc::new(Change { edits, label: change.label.clone(), exact: change.exact })
    })
}

/// The edit's path, with each position moved to where its entry now stands.
fn relocate(draft: &Draft, recorded: &Recorded) -> Result<Path, String> {
    let mut path = recorded.edit.path().clone();
    let depths: Vec<_> = (0..path.0.len()).filter(|&depth| matches!(path.0[depth], Step::Position(_))).collect();
    for (depth, seen) in depths.into_iter().zip(&recorded.seen) {
        let Step::Position(was) = path.0[depth] else { continue };
        let entries = draft.get(&path.start(depth)).map(Node::items).unwrap_or_default();
        let was = was.min(entries.len());
        let nearest_first = (0..=entries.len()).flat_map(|offset| [was.checked_sub(offset), Some(was + offset)]);
        let same = nearest_first.flatten().find(|&at| entries.get(at) == Some(seen));
        let at = same.or_else(|| only_relative(entries, seen));
        path.0[depth] = Step::Position(at.ok_or_else(|| format!("{} was changed or removed", path.start(depth + 1)))?);
    }
    if draft.implied_job(&path).is_none() {
        draft.locate(&subject(&recorded.edit.with_path(path.clone())))?;
    }
    Ok(path)
}

/// The one entry that is `seen` with other details: the same mode and cause, or the same event.
fn only_relative(entries: &[Node], seen: &Node) -> Option<usize> {
    let identity: Vec<_> =
        ["tag", "name", "cause", "date", "kind"].into_iter().map(|key| (key, seen.get(key))).collect();
    let mut relatives =
        (0..entries.len()).filter(|&at| identity.iter().all(|(key, value)| entries[at].get(key) == *value));
    relatives.next().filter(|_| relatives.next().is_none() && identity.iter().any(|(_, value)| value.is_some()))
}
