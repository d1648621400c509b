//! Waits for input, handles all that has queued up, and then draws once.

use super::app::{App, Errand, Surroundings};
use super::commands::{Keymap, files};
use super::config::Config;
use super::look::{Look, Role};
use super::terminal::{Input, Screen};
use super::widgets::text::{Line, Painter};
use super::{Options, Source};
use crate::project::session::Session;
use crate::project::units::Date;
use crate::project::{Problems, folders};
use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};

/// A frame waits this long for its numbers before it is drawn as "working".
const PATIENCE: Duration = Duration::from_millis(120);
const PROGRESS_STEP: Duration = Duration::from_millis(200);
/// How often the file is looked at for changes. Nothing is sent for it.
const WATCH_STEP: Duration = Duration::from_millis(500);

fn terminal_fault(error: std::io::Error) -> Problems {
    error.to_string().into()
}

pub fn run(source: &Source, options: &Options) -> Result<(), Problems> {
    let (config, mut warnings) = Config::load();
    let ascii = options.ascii || config.ascii;
    let look = match (&options.theme, Look::detect(options.theme.as_deref().or(config.theme.as_deref()), ascii)) {
        (None, Err(problems)) => {
            warnings.push(problems.to_string());
            Look::detect(None, ascii)?
        }
        (_, look) => look?,
    };
    let keymap = Keymap::new(&config.keys, &mut warnings);

    let mut early = VecDeque::new();
    let Some((mut screen, mut session)) = load(source, options.as_of.unwrap_or_else(super::today), &look, &mut early)?
    else {
        return Ok(());
    };
    session.switch_to(options.scenario.as_deref())?;
    let waker = screen.waker();
    let wake = Arc::new(move || waker.wake());
    let around = Surroundings {
        look,
        keymap,
        read_only: options.read_only,
        as_of: options.as_of,
        state_folder: folders::state(),
        wake,
    };
    let mut app = App::new(session, around);
    files::greet(&mut app, source);
    if !warnings.is_empty() {
        warnings.extend(app.session.document().reading_warning());
        app.warn(warnings.join(" "));
    }
    let outcome = serve(&mut app, &mut screen, early);
    app.session.journal().sync();
    drop(screen);
    // Freeing a whole fleet value by value would only delay the prompt.
    std::mem::forget(app);
    outcome
}

/// Reads the project on another thread. One that is read quickly, or is wrong, never shows a loading screen.
fn load(
    source: &Source,
    today: Date,
    look: &Look,
    early: &mut VecDeque<Input>,
) -> Result<Option<(Screen, Session)>, Problems> {
    let (percent, (sender, loaded)) = (Arc::new(AtomicU32::new(0)), channel());
    let (shared, source) = (percent.clone(), source.clone());
    std::thread::spawn(move || {
        let progress = |fraction: f64| shared.store((fraction * 100.0) as u32, Relaxed);
        sender.send(files::open_session(&source, today, folders::state().as_deref(), &progress)).ok();
    });
    let mut screen = None;
    loop {
        match loaded.recv_timeout(PATIENCE) {
            Ok(session) => {
                let session = session?;
                return Ok(Some((screen.map_or_else(Screen::open, Ok).map_err(terminal_fault)?, session)));
            }
            Err(RecvTimeoutError::Disconnected) => return Err("the project could not be read".to_string().into()),
            Err(RecvTimeoutError::Timeout) => {}
        }
        let open = screen.take().map_or_else(Screen::open, Ok).map_err(terminal_fault)?;
        let screen = screen.insert(open);
        early.extend(std::iter::from_fn(|| screen.try_next()));
        let interrupts = |input: &Input| matches!(input, Input::Key(key) if key.to_string() == "Ctrl-c");
        if early.iter().any(|input| matches!(input, Input::Quit) || interrupts(input)) {
            return Ok(None);
        }
        let line = Line::of(Role::Text, format!(" Reading… {}%", percent.load(Relaxed)));
        let draw = |buffer: &mut ratatui::buffer::Buffer| {
            let area = buffer.area;
            let mut painter = Painter { buffer, look };
            painter.clear(area);
            painter.line(area, &line);
            None
        };
        screen.draw(look, draw).map_err(terminal_fault)?;
    }
}

fn serve(app: &mut App, screen: &mut Screen, mut queued: VecDeque<Input>) -> Result<(), Problems> {
    let (mut draw_by, mut watched) = (Some(Instant::now() + PATIENCE), Instant::now());
    loop {
        while let Some(input) = queued.pop_front().or_else(|| screen.try_next()) {
            match input {
                Input::Quit => return Ok(()),
                Input::Key(key) => app.press(key),
                Input::FalseEscape => app.take_back_escape(),
                Input::Paste(text) => app.paste(&text),
                Input::Resize | Input::Wake => {}
            }
            draw_by.get_or_insert(Instant::now() + PATIENCE);
            for errand in std::mem::take(&mut app.errands) {
                match errand {
                    Errand::Quit => return Ok(()),
                    Errand::Suspend => screen.suspend(),
                    Errand::Repaint => screen.repaint(),
                    Errand::Copy(text) => screen.copy(&text).unwrap_or_else(|reason| app.warn(reason)),
                }
            }
        }
        if watched.elapsed() >= WATCH_STEP {
            watched = Instant::now();
            app.set_today(app.around.as_of.unwrap_or_else(super::today));
            files::watch(app);
        }
        app.attend();
        if app.errands.contains(&Errand::Quit) {
            return Ok(());
        }
        app.refresh(Duration::ZERO);

        let computing = app.listing_task.running().or(app.detail_task.running()).is_some();
        let patience =
            draw_by.filter(|_| computing).and_then(|deadline| deadline.checked_duration_since(Instant::now()));
        let idle = !computing && app.jobs.is_empty();
        if patience.is_none() && (draw_by.take().is_some() || !idle || app.message.is_some()) {
            let look = app.around.look.clone();
            let drawn = screen.draw(&look, |buffer| {
                app.fit_to(buffer.area);
                app.draw(buffer)
            });
            // A terminal that takes no more output is gone; the journal holds the edits.
            if drawn.is_err() {
                return Ok(());
            }
        }
        if !computing {
            app.work_ahead();
        }
        queued.extend(screen.next(Some(patience.unwrap_or(if idle { WATCH_STEP } else { PROGRESS_STEP }))));
    }
}
