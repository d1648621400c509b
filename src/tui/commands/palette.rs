//! `:` runs any command by name, and completes paths and values for `set`.

use super::{asking, global};
use crate::project::edit::step_to;
use crate::project::schema::{Kind, PROJECT};
use crate::project::{Node, Path, Project};
use crate::text::{nearest, quoted};
use crate::tui::app::App;
use crate::tui::layers::{Prompt, Suggestion};
use crate::tui::look::theme_names;
use crate::typed::{self, Reading};

const MOST_COMPLETIONS: usize = 200;
/// Fewer letters than this would match too many commands' other words.
const SHORTEST_WORD: usize = 3;

pub fn open(app: &mut App, _: &str) {
    start(app, "");
}

fn start(app: &mut App, text: &str) {
    let doubt = |app: &App, line: &str| {
        let (path, value) = assignment(line)?;
        typed::future_warning(&path, value, app.today)
    };
    Prompt::new("Command", "", run).continuing(text).completing(complete).reading(read).doubting(doubt).open(app);
}

fn assignment(line: &str) -> Option<(Path, &str)> {
    Path::parse_assignment(line.trim_start().strip_prefix("set ")?).ok()
}

fn read(app: &App, line: &str) -> Vec<Reading> {
    let Some((path, value)) = assignment(line) else { return Vec::new() };
    let whole = |reading: Reading| Reading { value: format!("set {path}={}", reading.value), ..reading };
    typed::readings(&path, value, app.today).into_iter().map(whole).collect()
}

fn is_meant(command: &super::Command, word: &str) -> bool {
    word.len() >= SHORTEST_WORD && command.also.split(' ').any(|also| also.starts_with(&word.to_lowercase()))
}

fn run(app: &mut App, line: &str) -> Result<(), String> {
    let (name, argument) = line.trim().split_once(' ').unwrap_or((line.trim(), ""));
    let (commands, keymap) = (app.page().commands.iter().chain(global()), &app.around.keymap);
    let by_name = commands.clone().find(|command| command.name.eq_ignore_ascii_case(name));
    let by_key = || commands.clone().find(|command| keymap.label(command.name) == name);
    let by_start = || {
        Some(commands.clone().filter(|command| command.name.starts_with(name)).collect::<Vec<_>>())
            .filter(|all| all.len() == 1)
            .map(|only| only[0])
    };
    let by_word = || commands.clone().find(|command| is_meant(command, name));
    match by_name.or_else(by_key).or_else(by_start).or_else(by_word) {
        _ if name.is_empty() => {}
        // A value that is refused stays in the palette.
        Some(command) if command.name == "set" && !argument.is_empty() => return assign(app, argument),
        Some(command) => (command.run)(app, argument.trim()),
        None if name == "wq" => super::files::save_and_quit(app),
        None => {
            let cure = nearest(name, commands.map(|command| command.name))
                .map_or("clear the line to see them all".into(), |near| format!("did you mean `{near}`?"));
            return Err(format!("there is no command {}; {cure}", quoted(name)));
        }
    }
    Ok(())
}

fn assign(app: &mut App, assignment: &str) -> Result<(), String> {
    let (path, value) = Path::parse_assignment(assignment)?;
    app.set(&path, value)
}

pub fn set(app: &mut App, _: &str) {
    start(app, "set ");
}

fn complete(app: &App, typed: &str) -> Vec<Suggestion> {
    let within = |found: Suggestion| Suggestion { value: format!("set {}", found.value), ..found };
    match typed.trim_start().split_once(' ') {
        Some(("set", rest)) => {
            complete_path(app.session.project(), rest.trim_start()).into_iter().map(within).collect()
        }
        Some(_) => Vec::new(),
        None => {
            let suggest = |command: &super::Command| {
                let key =
                    app.around.keymap.keys(command.name).first().map(|key| format!(" ({key})")).unwrap_or_default();
                Suggestion::new(
                    if command.name == "set" { "set " } else { command.name },
                    format!("{}{key}", command.help),
                )
            };
            let (commands, word) = (app.page().commands.iter().chain(global()), typed.trim().to_lowercase());
            let by_name = Suggestion::matching(&Vec::from_iter(commands.clone().map(suggest)), typed);
            let (mut found, rest): (Vec<_>, _) = by_name.into_iter().partition(|it| it.value.starts_with(&word));
            for more in commands.filter(|command| is_meant(command, &word)).map(suggest).chain(rest) {
                if found.iter().all(|known| known.value != more.value) {
                    found.push(more);
                }
            }
            found
        }
    }
}

/// What follows a finished step of this kind.
fn opener(kind: &Kind) -> &'static str {
    match kind {
        Kind::Record(_) => ".",
        Kind::List(Kind::Record(_)) | Kind::Dictionary { .. } => "[",
        _ => "=",
    }
}

/// The ways to go on with a partly typed `PATH=VALUE`.
pub fn complete_path(project: &Project, typed: &str) -> Vec<Suggestion> {
    let extend = |done: &str, all: Vec<Suggestion>, part: &str| {
        Suggestion::matching(&all, part)
            .into_iter()
            .take(MOST_COMPLETIONS)
            .map(|found| Suggestion { value: format!("{done}{}", found.value), ..found })
            .collect()
    };
    if let Ok((path, value)) = Path::parse_assignment(typed) {
        return extend(&format!("{path}="), asking::choices(project, &path), value);
    }
    let open_bracket = typed.rfind('[').filter(|&at| !typed[at..].contains(']'));
    let Some(split) = open_bracket.or(typed.rfind('.').filter(|&at| !typed[at..].contains(']'))) else {
        return extend("", fields(&PROJECT, project.root()), typed);
    };
    let Some((path, kind)) =
        typed[..split].parse::<Path>().ok().and_then(|path| Some((path.clone(), Kind::at(&path).ok()?)))
    else {
        return Vec::new();
    };
    let (node, part) = (project.get(&path).unwrap_or(&Node::Null), &typed[split + 1..]);
    let Some(entry) = kind.entry().filter(|_| open_bracket.is_some()) else {
        return extend(&typed[..=split], fields(kind, node), part);
    };
    let suggest = |step, note: &Node| {
        Suggestion::new(format!("{}{}", &Path(vec![step]).to_string()[1..], opener(entry)), note.at("name").show())
    };
    // A fleet is narrowed by its tags and names first, since spelling out a path for each asset is slow.
    let candidates = if path == Path::of("assets") {
        let texts = project.assets.iter().map(|asset| (&*asset.tag, &*asset.name));
        Suggestion::ranked(texts, part.trim_start_matches('"')).into_iter().take(MOST_COMPLETIONS).collect()
    } else {
        Vec::from_iter(0..node.items().len())
    };
    let listed = candidates.into_iter().map(|at| suggest(step_to(node.items(), entry, at), &node.items()[at]));
    let keyed = node.entries().iter().map(|(key, value)| suggest(crate::project::Step::Name(key.clone()), value));
    extend(&typed[..=split], listed.chain(keyed).collect(), part)
}

fn fields(kind: &Kind, node: &Node) -> Vec<Suggestion> {
    let suggest = |field: &crate::project::schema::Field| {
        let note = node.at(field.key).as_str().map_or(field.help.into(), |value| format!("now {value}"));
        Suggestion::new(format!("{}{}", field.key, opener(&field.kind)), note)
    };
    kind.fields().iter().filter(|field| field.key != "format").map(suggest).collect()
}

pub fn theme(app: &mut App, name: &str) {
    let use_theme = |app: &mut App, name: &str| {
        app.around.look = app.around.look.with_theme(name).map_err(|problems| problems.to_string())?;
        Ok(())
    };
    if !name.is_empty() {
        let outcome = use_theme(app, name);
        app.or_warn(outcome);
        return;
    }
    let names = theme_names().into_iter().map(|name| Suggestion::new(name, "")).collect();
    Prompt::new("Theme", "To keep one, name it in settings.yaml.", use_theme)
        .offering(app.around.look.theme_name())
        .choosing(names)
        .open(app);
}
