//! Entering a mode's severity, occurrence and detection.

use super::asking::ask_as;
use crate::project::model::Scores;
use crate::project::{Edit, Node, Path};
use crate::tui::app::App;
use crate::tui::layers::{Prompt, Suggestion};
use crate::tui::naming::short_name;

/// One set of scores to ask for.
#[derive(Clone)]
pub struct Scoring {
    /// Names the set in prompts and in the list of changes.
    shown: Path,
    /// Where the answers go: one rating, or every expert's.
    ratings: Vec<Path>,
}

impl Scoring {
    pub fn of(rating: Path) -> Self {
        Self { ratings: vec![rating.clone()], shown: rating }
    }
}

/// Whether `path` is a score in a rating that has none yet. One score alone would give no RPN.
pub fn is_first_score(app: &App, path: &Path) -> bool {
    let depth = match (path.key_at(2), path.key_at(4)) {
        (Some("modes"), Some("rating")) => 5,
        (Some("modes"), Some("ratings")) => 6,
        _ => return false,
    };
    path.0.len() == depth + 1 && app.session.project().get(&path.parent()).is_none_or(|set| set.entries().is_empty())
}

/// Asks for each set in turn. Each is one step, so Esc keeps those that are complete.
pub fn ask_scores(app: &mut App, sets: Vec<Scoring>) {
    ask_next(app, sets, Vec::new());
}

fn ask_next(app: &mut App, sets: Vec<Scoring>, given: Vec<String>) {
    let Some(set) = sets.first().cloned() else { return };
    let key = Scores::KEYS[given.len()];
    let title = short_name(app.session.project(), &set.shown.clone().key(key));
    ask_as(app, title, &set.shown.clone().key(key), "", move |app, score| {
        let given = [&given[..], &[score.into()]].concat();
        if given.len() < Scores::KEYS.len() {
            ask_next(app, sets.clone(), given);
            return Ok(());
        }
        let scored = || Scores::KEYS.iter().zip(&given).filter(|(_, score)| !score.is_empty());
        let edits: Vec<_> = (set.ratings.iter())
            .flat_map(|rating| scored().map(|(key, score)| Edit::assign(rating.clone().key(key), score)))
            .collect::<Result<_, _>>()?;
        if !edits.is_empty() {
            let scores: Vec<_> = scored().map(|(key, score)| format!("{} {score}", key.to_uppercase())).collect();
            app.change(format!("{}: {}", short_name(app.session.project(), &set.shown), scores.join(", ")), edits)?;
        }
        ask_scores(app, sets[1..].to_vec());
        Ok(())
    });
}

/// For the mean of several scores at `path`, asks whose to change. `each` is every expert's name and own path.
pub fn choose_expert(app: &mut App, path: Path, each: Vec<(String, Path)>, edit: fn(&mut App, Path)) {
    const EVERYONE: &str = "all experts";
    let project = app.session.project();
    let score = |path| project.get(path).map_or("not scored".into(), |score| format!("now {}", Node::show(score)));
    let listed = each.iter().map(|(name, path)| Suggestion::new(name, score(path)));
    let listed = [Suggestion::new(EVERYONE, "one agreed score")].into_iter().chain(listed).collect();
    let help = short_name(project, &path).replace(" by every expert", "");
    let accept = move |app: &mut App, chosen: &str| {
        match each.iter().find(|(name, _)| name == chosen) {
            Some((_, own)) => edit(app, own.clone()),
            None if chosen != EVERYONE => return Err("choose one from the list".into()),
            None if each.iter().all(|(_, own)| is_first_score(app, own)) => {
                let ratings = each.iter().map(|(_, own)| own.parent()).collect();
                ask_scores(app, vec![Scoring { shown: path.parent(), ratings }]);
            }
            None => {
                let (name, each) = (short_name(app.session.project(), &path), each.clone());
                ask_as(app, name.clone(), &path, "", move |app, score| {
                    let edits =
                        each.iter().map(|(_, path)| Edit::assign(path.clone(), score)).collect::<Result<_, _>>()?;
                    app.change(format!("{name} → {score}"), edits)
                });
            }
        }
        Ok(())
    };
    Prompt::new("Whose score?", help, accept).choosing(listed).open(app);
}
